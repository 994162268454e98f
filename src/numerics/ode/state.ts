import { spend } from "../budget.ts";
import { EvaluationError } from "../errors.ts";
import { createRandom } from "../random.ts";

export type Rates = (t: number, y: Float64Array, out: Float64Array) => void;

/** The polynomial of one step is y + θ(c₀ + (1 − θ)(c₁ + θ(c₂ + …))), with this many coefficients for each state. */
export const TERMS = 7;

/** A state is held to the tolerance of its own size, until it falls below this share of its peak. */
export const FLOOR = 1e-5;

/** An integration under way, which the two methods hand to each other. */
export interface State {
  rates: Rates;
  t: number;
  y: Float64Array;
  /** The rates at `t`. */
  slope: Float64Array;
  /** The largest size of each state so far. */
  peak: Float64Array;
  /** The least size against which the error of each state is judged. */
  floor: Float64Array;
  /** How much of each rate may be rounding. */
  noise: Float64Array;
  /** Of the step being tried: the states and rates at its end, its error, and coefficient k of state i at k·n + i. */
  next: Float64Array;
  nextSlope: Float64Array;
  error: Float64Array;
  terms: Float64Array;
}

export interface Method {
  /** The error of a step grows as this power of its length. */
  power: number;
  /** The longest step, as a share of the span, whose samples are less than a thousandth of the span apart. */
  longest: number;
  /** Fills in `next` and `error`. Returns the error over what is allowed, or Infinity if there is no result. */
  attempt(h: number): number;
  /** Fills in `nextSlope` and `terms` for a step that is to be kept. */
  complete(h: number): void;
  /** The fastest rate of decay or oscillation in the system, as of the last step. */
  fastestRate(): number;
}

export function createState(rates: Rates, y0: readonly number[], t: number): State {
  const vector = (length = y0.length): Float64Array => new Float64Array(length);
  const y = Float64Array.from(y0);
  const slope = vector();
  rates(t, y, slope);
  if (!slope.every(Number.isFinite)) {
    throw new EvaluationError("the rates have no finite value at the start: check the equations and the start values");
  }
  const peak = y.map(Math.abs);
  return {
    rates,
    t,
    y,
    slope,
    peak,
    floor: peak.map((size) => FLOOR * size),
    noise: vector(),
    next: vector(),
    nextSlope: vector(),
    error: vector(),
    terms: vector(TERMS * y0.length),
  };
}

/** The size against which an error in state i is judged. It is never zero. */
export function sizeOf({ y, next, floor }: State, i: number): number {
  return Math.max(Math.abs(y[i]), Math.abs(next[i]), floor[i], 1e-280);
}

/** The error in state i that no shorter step would remove: from the rounding of its rate, and of the time itself. */
export function roundingOf({ t, slope, noise }: State, i: number, h: number): number {
  return 10 * h * noise[i] + Number.EPSILON * Math.abs(t * slope[i]);
}

const random = /* @__PURE__ */ createRandom(1);
/** Irregular factors between 0.5 and 1.5, of either sign, so that no symmetry of a model cancels a disturbance. */
export const JITTER = /* @__PURE__ */ Array.from({ length: 61 }, (_, i) => (i % 2 ? -1 : 1) * (0.5 + random.uniform()));

/** A rate that is the difference of equal terms is all rounding, and no step is short enough to follow that. */
export function measureNoise(state: State): void {
  spend(50 + 4 * state.y.length);
  // A jump can lie to one side, but rounding is on both.
  const [above, below] = [roughness(state, 1e-14), roughness(state, -1e-14)];
  state.noise.forEach((known, i) => (state.noise[i] = Math.max(known, Math.min(above[i], below[i]) || 0)));
}

/** How far three close values of each rate are from a line, and what rounding the states would change. */
function roughness({ rates, t, y }: State, share: number): number[] {
  const [moved, out] = [y.slice(), y.slice()];
  const [a, b, c] = [1, 2, 3].map((k) => {
    for (let i = 0; i < y.length; i++) moved[i] = y[i] * (1 + k * share * JITTER[i % JITTER.length]);
    rates(t * (1 + k * share), moved, out);
    return Array.from(out);
  });
  return a.map((_, i) => Math.abs(a[i] - 2 * b[i] + c[i]) + 0.01 * Math.abs(c[i] - a[i]));
}
