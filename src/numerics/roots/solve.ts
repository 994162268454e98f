import { requireFinite } from "../attempt.ts";
import type { Equations, Guess } from "./equations.ts";
import { EvaluationError } from "../errors.ts";
import { solveOne } from "./search.ts";
import { solveSystem } from "./system.ts";

/** The values of the unknowns at which the two sides of every equation are equal. */
export function solve(equations: Equations, guesses: readonly Guess[]): number[] {
  for (const { start, end } of guesses) requireFinite([start - (end ?? 0)], "the start of the search for a root");
  const counted: Equations = (x) => {
    const sides = equations(x);
    if (sides.length === x.length) return sides;
    throw new EvaluationError(
      `a single solution needs as many equations as unknowns, and there are ${sides.length} for ${x.length}: add or remove one`,
    );
  };
  return guesses.length === 1 ? [solveOne(counted, guesses[0]) + 0] : solveSystem(counted, guesses).map((x) => x + 0);
}
