import { requireFinite } from "../attempt.ts";
import { spend } from "../budget.ts";
import { EvaluationError } from "../errors.ts";
import { type Factors, factoriseWithCondition, substitute } from "./lu.ts";
import { addMultiple, identity, type Matrix, requireSquare, transpose } from "./matrix.ts";
import { subtractProduct, type Wide } from "./wide.ts";

/** Past this condition number, the rounding of the entries leaves fewer than three digits of a solution. */
const ILL_CONDITIONED = 1e13;
/** Past this, not even the sign of the determinant is known. */
const SINGULAR = 1e15;

export function linsolve(A: Matrix, b: readonly number[]): number[] {
  requireSquare(A, "the matrix");
  if (b.length !== A.length) {
    throw new EvaluationError(
      `the matrix has ${A.length} rows, but the right side has ${b.length} elements: give one element a row`,
    );
  }
  return solveRefined(A, regularFactors(A), b);
}

export function invert(A: Matrix): number[][] {
  requireSquare(A, "the matrix");
  const factors = regularFactors(A);
  return transpose(identity(A.length).map((unit) => solveRefined(A, factors, unit)));
}

/** Exactly 0 for a matrix that is singular within rounding. */
export function determinant(A: Matrix): number {
  requireSquare(A, "the matrix");
  const { U, p, rows, columns, condition } = factoriseWithCondition(A);
  if (condition > SINGULAR) return 0;
  // The exponent is kept apart, since a partial product may overflow where the whole does not.
  let mantissa = 1;
  let exponent = 0;
  for (let i = 0; i < A.length; i++) {
    for (let j = 0; j < i; j++) if (p[j] > p[i]) mantissa = -mantissa;
    const shift = Math.round(Math.log2(Math.abs(mantissa * U[i][i])));
    mantissa *= U[i][i] / 2 ** shift;
    exponent += shift - Math.round(Math.log2(rows[i]) + Math.log2(columns[i]));
  }
  const value = mantissa * 2 ** exponent;
  requireFinite([value], "the determinant");
  return value;
}

function regularFactors(A: Matrix): Factors {
  const factors = factoriseWithCondition(A);
  if (factors.condition <= ILL_CONDITIONED) return factors;
  throw new EvaluationError(
    "the matrix is singular, or too nearly so for a reliable answer: look for a row that follows from the others, or a missing support",
  );
}

/** One round of refinement, with the residual in double length, wins back the digits that elimination lost. */
function solveRefined(A: Matrix, factors: Factors, b: readonly number[]): number[] {
  spend(2 * A.length ** 2);
  const x = substitute(factors, b);
  const residual = A.map(
    (row, i) => row.reduce<Wide>((rest, entry, j) => subtractProduct(rest, [entry, 0], [x[j], 0]), [b[i], 0])[0],
  );
  addMultiple(x, 1, substitute(factors, residual));
  requireFinite(x, "the solution");
  return x.map((value) => value + 0);
}
