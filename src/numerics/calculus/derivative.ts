import { attempt, insist, type RealFunction } from "../attempt.ts";
import { spend } from "../budget.ts";
import { EvaluationError } from "../errors.ts";

/** Not 2, so that neither a period nor the binary rounding inside a function keeps in time with the steps. */
const SHRINK = 2.13;
/** How many difference quotients are extrapolated together. */
const WINDOW = 6;

interface Quotient {
  step: number;
  slope: number;
  /** How much of the slope may be rounding. */
  noise: number;
}

interface Estimate {
  value: number;
  error: number;
}

interface Side {
  /** The longest step at which the function has a value. */
  reach: number;
  /** Missing where the quotients have no limit. */
  estimate?: Estimate;
}

/** The limits of the difference quotients from the left and from the right, which must agree where both exist. */
export function differentiate(f: RealFunction, x: number): number {
  const value = insist(f, x);
  const both = [fromSide(f, x, value, -1), fromSide(f, x, value, 1)];
  const longest = Math.max(both[0].reach, both[1].reach);
  // A side that reaches only as far as a table's allowance for rounding is no side.
  const estimates = both.filter((side) => side.reach > 1e-8 * longest).map((side) => side.estimate);
  if (estimates.length === 0) {
    throw new EvaluationError("the function has no values beside this point, so no derivative: choose another point");
  }
  const [left, right] = [estimates[0], estimates.at(-1)];
  if (!left || !right) {
    throw new EvaluationError(
      "the function jumps, is infinitely steep or is too rough at this point, so it has no derivative: choose a point to one side",
    );
  }
  if (Math.abs(left.value - right.value) > 10 * (left.error + right.error) + 1e-5 * Math.abs(left.value)) {
    throw new EvaluationError(
      "the function has a kink at this point, so it has no derivative: choose a point to one side",
    );
  }
  const best = left.error < right.error ? left : right;
  return Math.abs(best.value) <= best.error ? 0 : best.value;
}

/** Shortens the step from far too long to as short as doubles allow, since the function's own scale is unknown. */
function fromSide(f: RealFunction, x: number, value: number, direction: number): Side {
  const usual = Math.max(Math.abs(x), 1) / 8;
  const shortest = Math.max(4 * Number.EPSILON * Math.abs(x), 1e-40);
  let h = usual;
  while (h < 1e30 * usual && Math.abs(attempt(f, x + direction * h) - value) < 1e-3 * Math.abs(value)) h *= 16;

  const side: Side = { reach: 0 };
  let quotients: Quotient[] = [];
  let previous: number | undefined;
  let offset = 0;
  let steady = 0;
  for (; h > shortest; h /= SHRINK) {
    const step = x + direction * h - x;
    const beside = attempt(f, x + step);
    if (Number.isNaN(beside)) {
      if (side.estimate) break;
      quotients = [];
      continue;
    }
    side.reach ||= Math.min(h, usual);
    const slope = (beside - value) / step;
    const noise = (Number.EPSILON * (Math.abs(value) + Math.abs(beside))) / h;
    if (quotients.push({ step, slope, noise }) < WINDOW) continue;
    const estimate = extrapolate(quotients.slice(-WINDOW));
    // One window can agree with itself by chance, but hardly with the one before as well.
    const drift = previous === undefined ? 100 * estimate.error : Math.abs(estimate.value - previous) / 100;
    previous = estimate.value;
    // An error that grows exactly as 1/h is not noise: the function leaves its trend nearer to x than this step.
    steady = estimate.error > 100 * noise && Math.abs(estimate.error * h - offset) < 0.03 * offset ? steady + 1 : 0;
    offset = estimate.error * h;
    if (steady >= 3) side.estimate = undefined;
    else if (side.estimate && steady === 0 && estimate.error > 16 * side.estimate.error) break;
    else if (isSettled(estimate, drift, slope, noise) && estimate.error < (side.estimate?.error ?? Infinity)) {
      side.estimate = estimate;
    }
  }
  side.estimate ??= flatLimit(quotients);
  return side;
}

function isSettled({ value, error }: Estimate, drift: number, slope: number, noise: number): boolean {
  return Math.max(error, drift) < (error < 20 * noise ? 1e-3 : 1e-5) * Math.max(Math.abs(value), Math.abs(slope));
}

/** Neville's scheme, for the polynomial through the quotients at a step of zero. */
function extrapolate(quotients: Quotient[]): Estimate {
  spend(20);
  const table = quotients.map((quotient) => quotient.slope);
  let error = 0;
  for (let order = 1; order < WINDOW; order++) {
    error = Math.abs(table[1] - table[0]);
    for (let i = 0; i + order < WINDOW; i++) {
      const near = quotients[i + order].step;
      table[i] = table[i + 1] + ((table[i + 1] - table[i]) * near) / (quotients[i].step - near);
    }
  }
  return { value: table[0], error: error + 2 * quotients[WINDOW - 1].noise };
}

/** A slope of zero that no polynomial finds: the function is level beside x, or leaves it as a power such as 1.5. */
function flatLimit(quotients: Quotient[]): Estimate | undefined {
  if (quotients.length < WINDOW) return undefined;
  const last = quotients.findLastIndex(({ slope, noise }) => Math.abs(slope) > 100 * noise);
  if (last < 0) return { value: 0, error: quotients[0].noise };
  const { slope, noise } = quotients[last];
  const next = quotients.at(last + 1);
  if (next && Math.abs(next.slope) <= next.noise && Math.abs(slope) > 1e4 * noise)
    return { value: 0, error: next.noise };
  const earlier = quotients[Math.max(0, last - 2 * WINDOW)].slope;
  return Math.abs(slope) < 0.2 * Math.abs(earlier) ? { value: 0, error: Math.abs(slope) } : undefined;
}
