import { forgive } from "../attempt.ts";
import { spend } from "../budget.ts";
import { EvaluationError } from "../errors.ts";
import { largest } from "../linear/matrix.ts";

export type Equations = (x: readonly number[]) => readonly Sides[];

/** `size` is that of the largest term on either side, where terms may cancel. */
type Sides = readonly [left: number, right: number, size?: number];

export interface Guess {
  start: number;
  /** With it, the root must lie between `start` and `end`. */
  end?: number;
}

/** How far the equations are from holding at one point. */
export interface Residuals {
  /** Left side minus right side. */
  values: number[];
  /** How much of each value may be the rounding of its terms. */
  noise: number[];
}

/** Equations that can be tried anywhere. */
export interface Problem {
  /** Undefined where the equations have no value. */
  at(x: readonly number[]): Residuals | undefined;
  /** The error for a search that failed. If the equations had no value anywhere, it gives their own reason instead. */
  failure(message: string): EvaluationError;
}

export function pose(equations: Equations): Problem {
  let reason = "the equations have no finite value";
  let evaluated = false;
  return {
    at(x) {
      spend(20 + 5 * x.length);
      try {
        const sides = equations(x);
        const residuals: Residuals = { values: [], noise: [] };
        for (const side of sides) {
          if (!Number.isFinite(side[0] - side[1])) return undefined;
          residuals.values.push(side[0] - side[1]);
          residuals.noise.push(4 * Number.EPSILON * (side[2] ?? Math.abs(side[0])));
        }
        evaluated = true;
        return residuals;
      } catch (error) {
        forgive(error);
        reason = error.message;
        return undefined;
      }
    },
    failure: (message) => new EvaluationError(evaluated ? message : `no solution can be sought, because ${reason}`),
  };
}

/** The nearest value inside the bracket, if there is one. */
export function confine(value: number, { start, end }: Guess): number {
  return end === undefined ? value : Math.max(Math.min(start, end), Math.min(Math.max(start, end), value));
}

/**
 * Whether the equations clearly stop holding when any one unknown moves either way by a few hundredths of its `reach`.
 * They do not along an asymptote, where the difference of the sides merely rounds to zero.
 */
export function isIsolated(problem: Problem, x: readonly number[], reach: readonly number[]): boolean {
  return x.every((value, j) => {
    const shifted = (share: number): Residuals | undefined => problem.at(x.with(j, value + share * reach[j]));
    // The last digits of the unknown show rounding that is hidden inside one side.
    const close = [-47, -29, -17, -7, -1, 1, 3, 11, 19, 31, 43].map((units) => shifted(1e-15 * units));
    const blur = x.map((_, i) => largest(close.map((residuals) => residuals?.values[i] ?? 0)));
    const breaksAt = (share: number): boolean => {
      const moved = shifted(share);
      return !moved || moved.values.some((residual, i) => Math.abs(residual) > 4 * moved.noise[i] + 30 * blur[i]);
    };
    return [-1, 1].every((side) => breaksAt(0.0471 * side) && (breaksAt(0.0113 * side) || breaksAt(0.0293 * side)));
  });
}
