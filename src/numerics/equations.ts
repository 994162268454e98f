import { forgive } from "./attempt.ts";
import { spend } from "./budget.ts";
import { EvaluationError } from "./errors.ts";

export type Equations = (x: readonly number[]) => readonly (readonly [left: number, right: number])[];

export interface Guess {
  start: number;
  /** With it, the root must lie between `start` and `end`. */
  end?: number;
}

/** How far the equations are from holding at one point. */
export interface Residuals {
  /** Left side minus right side. */
  values: number[];
  /** How much of each value may be the rounding of its two sides. */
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
      spend(10 + 3 * x.length);
      try {
        const sides = equations(x);
        const values = sides.map((side) => side[0] - side[1]);
        if (!values.every(Number.isFinite)) return undefined;
        evaluated = true;
        return { values, noise: sides.map((side) => 4 * Number.EPSILON * Math.abs(side[0])) };
      } catch (error) {
        forgive(error);
        reason = error.message;
        return undefined;
      }
    },
    failure: (message) => new EvaluationError(evaluated ? message : `no solution can be sought, because ${reason}`),
  };
}

/**
 * Whether the equations stop holding when any one unknown moves either way. They do not along an asymptote, where the
 * difference of the sides merely rounds to zero. `scales` are the sizes to assume for unknowns that are near zero.
 */
export function isIsolated(problem: Problem, x: readonly number[], scales: readonly number[]): boolean {
  const breaksAt = (j: number, shift: number): boolean => {
    const moved = problem.at(x.with(j, x[j] + shift));
    return !moved || moved.values.some((value, i) => Math.abs(value) > 4 * moved.noise[i]);
  };
  return x.every((value, j) => {
    const reach = Math.abs(value) < 1e-3 * scales[j] ? scales[j] : Math.abs(value);
    return [-reach, reach].every(
      (side) => breaksAt(j, 0.0471 * side) && (breaksAt(j, 0.0113 * side) || breaksAt(j, 0.0293 * side)),
    );
  });
}
