import { spend } from "./budget.ts";
import { EvaluationError } from "./errors.ts";

export type RealFunction = (x: number) => number;

/** Making and catching an error takes as long as this much arithmetic. */
const THROW_COST = 600;

/** The value of `f`, or NaN where it has none, so that a search can step back. */
export function attempt(f: RealFunction, x: number): number {
  spend(3);
  try {
    const value = f(x);
    return Number.isFinite(value) ? value : NaN;
  } catch (error) {
    forgive(error);
    return NaN;
  }
}

/** The value of `f` at a point that cannot be avoided. Its own error says best what is wrong there. */
export function insist(f: RealFunction, x: number): number {
  const value = f(x);
  if (Number.isFinite(value)) return value;
  throw new EvaluationError("the function has no finite value at a point that is needed: check where it is defined");
}

/** Throws again anything but an error that a search may step back from. */
export function forgive(error: unknown): asserts error is EvaluationError {
  if (!(error instanceof EvaluationError)) throw error;
  spend(THROW_COST);
}

export function requireFinite(values: readonly number[], what: string): void {
  if (!values.every(Number.isFinite)) {
    throw new EvaluationError(`${what} would be too large to hold: check the sizes and units of the inputs`);
  }
}
