import { spend } from "./budget.ts";
import { EvaluationError } from "./errors.ts";

/** Linear interpolation in a table whose `xs` rise or fall. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (xs.length !== ys.length) {
    throw new EvaluationError(
      `cannot interpolate ${ys.length} values over ${xs.length} points: give one value a point`,
    );
  }
  if (xs.length < 2) throw new EvaluationError("cannot interpolate in fewer than two points: add rows to the table");
  spend(5 + xs.length / 4);
  const last = xs.length - 1;
  const direction = xs[last] < xs[0] ? -1 : 1;
  let row = 0;
  for (let i = 0; i < last; i++) {
    if (!(direction * (xs[i + 1] - xs[i]) > 0)) {
      throw new EvaluationError(
        `point ${i + 2} is repeated or outside the order of the others: sort the table so that its points only rise or only fall`,
      );
    }
    if (direction * (x - xs[i]) >= 0) row = i;
  }
  const share = (x - xs[row]) / (xs[row + 1] - xs[row]);
  if (share > 0 && share < 1) return ys[row] + share * (ys[row + 1] - ys[row]);
  const nearest = share <= 0 ? row : row + 1;
  if (Math.abs(x - xs[nearest]) <= 1e-12 * Math.max(Math.abs(xs[row]), Math.abs(xs[row + 1]))) return ys[nearest];
  throw new EvaluationError(
    `the value is outside the table, ${x < xs[nearest] ? "below its least" : "above its greatest"} point: extend the table, or limit the value with min or max`,
  );
}
