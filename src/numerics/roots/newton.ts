import type { Problem, Residuals } from "./equations.ts";
import { type Jacobian, jacobian } from "./jacobian.ts";
import { type Factors, factoriseWithCondition, substitute } from "../linear/lu.ts";

export interface System extends Problem {
  /** The size to assume for each unknown while it is near zero. */
  scales: number[];
  /** The nearest point inside the brackets. */
  confine(x: number[]): number[];
}

export interface Outcome {
  /** Missing if the iteration did not converge. */
  root?: number[];
  /** Of the last Jacobian. */
  condition: number;
}

interface Iterate {
  x: number[];
  residuals: Residuals;
  /** The share of Newton's step that led here. */
  share: number;
}

const MOST_ITERATIONS = 120;
export const SINGULAR = 1e14;

/** Newton's method. `damped` keeps it on the path to a near root; undamped, it can cross a narrow curved valley. */
export function newton(system: System, start: number[], damped: boolean): Outcome {
  let here = evaluate(system, start, 1);
  let condition = 0;
  let thorough = false;
  let crawling = 0;
  for (let iteration = 0; here && iteration < MOST_ITERATIONS; iteration++) {
    const { x, residuals }: Iterate = here;
    const slopes = jacobian(system, x, residuals, system.scales, thorough);
    const factors = factoriseWithCondition(slopes.matrix);
    condition = factors.condition;
    const zeroed = withZeros(system, x, slopes);
    if (zeroed) return { root: zeroed, condition };
    const close = residuals.values.every((value, i) => Math.abs(value) <= slopes.tolerances[i]);
    const next: Iterate | undefined = condition < SINGULAR ? advance(system, here, factors, damped, close) : undefined;
    const isRounding = residuals.values.every((value, i) => Math.abs(value) <= 1e-6 * slopes.tolerances[i]);
    const isLast = iteration === MOST_ITERATIONS - 1;
    if (close && (next ? isLast && isRounding : thorough || isRounding)) return { root: x, condition };
    if (next && next.share < 1e-3) crawling++;
    if ((!next && thorough) || crawling > 8) break;
    thorough = !next;
    here = next ?? here;
  }
  return { condition };
}

/**
 * Deuflhard's test: the correction that the same Jacobian gives at the new point must be near what a linear system
 * would give. It does not depend on the sizes of the equations. Once `close`, only a full step is worth trying.
 */
function advance(
  system: System,
  here: Iterate,
  factors: Factors,
  damped: boolean,
  close: boolean,
): Iterate | undefined {
  const step = substitute(factors, here.residuals.values);
  const sizes = here.x.map((value, j) => Math.max(Math.abs(value), Math.abs(step[j])) || Infinity);
  const norm = (vector: number[]): number => Math.hypot(...vector.map((entry, j) => entry / sizes[j]));
  const length = norm(step);
  for (let share = 1; share >= (close ? 1 : 1e-30); share /= share > 1e-3 ? 2 : 8) {
    const x = system.confine(here.x.map((value, j) => value - share * step[j]));
    if (x.every((value, j) => value === here.x[j])) break;
    const next = evaluate(system, x, share);
    if (!next) continue;
    if (!damped && !close) return next;
    const correction = substitute(factors, next.residuals.values);
    if (norm(correction.map((entry, j) => entry - (1 - share) * step[j])) <= (close ? 0.9 : 0.5) * share * length)
      return next;
  }
  return undefined;
}

/** An unknown whose root is zero never settles in its leading digits, so zero itself is tried. */
function withZeros(system: System, x: number[], { matrix }: Jacobian): number[] | undefined {
  const zeroed = system.confine(x.map((value, j) => (Math.abs(value) < 1e-9 * system.scales[j] ? 0 : value)));
  if (zeroed.every((value, j) => value === x[j])) return undefined;
  const residuals = system.at(zeroed);
  const holds = residuals?.values.every((value, i) => {
    const terms = matrix[i].reduce((sum, slope, j) => sum + Math.abs(slope * zeroed[j]), 0);
    return Math.abs(value) <= residuals.noise[i] + Number.EPSILON * terms;
  });
  return holds ? zeroed : undefined;
}

function evaluate(system: System, x: number[], share: number): Iterate | undefined {
  const residuals = x.every(Number.isFinite) ? system.at(x) : undefined;
  return residuals && { x, residuals, share };
}
