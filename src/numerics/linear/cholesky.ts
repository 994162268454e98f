import { spend } from "../budget.ts";
import { addMultiple, identity, type Matrix } from "./matrix.ts";
import { divide, subtractProduct, type Wide } from "./wide.ts";

/** A symmetric matrix A with no negative eigenvalue, taken apart. */
export interface Cholesky {
  /** Vectors g whose products g·gᵀ add up to A: as many as its rank. */
  factors: number[][];
  /** Vectors v with vᵀ·A·v = 1, and 0 between any two. */
  basis: number[][];
  /** Vectors v with A·v = 0, within the rounding of A's entries. */
  nullSpace: number[][];
}

/**
 * Cholesky's method with pivoting, or undefined if the matrix is indefinite. A soft spring beside a stiff one is the
 * small difference of large entries, so the elimination is done in double length. `weights` only order the pivots.
 */
export function cholesky(A: Matrix, weights: readonly number[]): Cholesky | undefined {
  const n = A.length;
  spend(10 * n * n + n ** 3);
  const rest = A.map((row) => row.map((entry): Wide => [entry, 0]));
  const vectors = identity(n);
  const result: Cholesky = { factors: [], basis: [], nullSpace: [] };
  const open = new Set(A.keys());

  /** How far the rounding of A's entries can move the diagonal entry i of what is left. */
  function noise(i: number): number {
    return 4 * Number.EPSILON * vectors[i].reduce((sum, v, j) => sum + v * v * Math.abs(A[j][j]), 0);
  }

  for (;;) {
    const candidates = [...open].filter((i) => rest[i][i][0] > noise(i));
    if (candidates.length === 0) break;
    const k = candidates.reduce((a, b) => (rest[b][b][0] / weights[b] > rest[a][a][0] / weights[a] ? b : a));
    const root = Math.sqrt(rest[k][k][0]);
    result.factors.push(rest[k].map(([entry], j) => (open.has(j) ? entry / root : 0)));
    result.basis.push(vectors[k].map((v) => v / root));
    open.delete(k);
    for (const i of open) {
      if (rest[i][k][0] === 0) continue;
      const multiplier = divide(rest[i][k], rest[k][k]);
      for (const j of open) if (j <= i) rest[i][j] = rest[j][i] = subtractProduct(rest[i][j], multiplier, rest[k][j]);
      addMultiple(vectors[i], -multiplier[0], vectors[k]);
    }
  }

  const allowed = A.map((_, i) => 4 * Math.sqrt(noise(i)));
  for (const i of open) {
    for (const j of open) if (!(Math.abs(rest[i][j][0]) <= allowed[i] * allowed[j])) return undefined;
    result.nullSpace.push(vectors[i]);
  }
  return result;
}
