import { requireFinite } from "../attempt.ts";
import { spend } from "../budget.ts";
import { cholesky } from "./cholesky.ts";
import { EvaluationError } from "../errors.ts";
import { addMultiple, dot, largest, type Matrix, requireSquare, transpose } from "./matrix.ts";

export interface Modes {
  /** In rad/s, ascending; exactly 0 for a rigid-body mode. */
  frequencies: number[];
  /** Row i is mode i, scaled so that its largest entry is +1. */
  shapes: number[][];
}

/**
 * Solves K·x = ω²·M·x. The frequencies are the singular values of K's Cholesky factor in coordinates where M is the
 * identity. Jacobi's method finds each to its own relative accuracy, however far apart they are (Demmel and Veselić).
 */
export function modes(M: Matrix, K: Matrix): Modes {
  const masses = symmetric(M, "the mass matrix");
  const springs = symmetric(K, "the stiffness matrix");
  if (M.length !== K.length) {
    throw new EvaluationError(
      `the mass matrix has ${M.length} rows and the stiffness matrix ${K.length}: give both one row for each coordinate`,
    );
  }
  const diagonal = masses.map((row, i) => row[i]);
  const mass = cholesky(masses, diagonal);
  if (!mass || mass.nullSpace.length > 0) {
    throw new EvaluationError(
      "the mass matrix is not positive definite: give every coordinate a mass or an inertia above zero",
    );
  }
  const stiffness = cholesky(springs, diagonal);
  if (!stiffness) {
    throw new EvaluationError(
      "the stiffness matrix is indefinite, so the system is unstable: check the signs, and that each diagonal entry is the sum of its springs",
    );
  }

  spend(M.length ** 3 / 2);
  const columns = stiffness.factors.map((factor) => mass.basis.map((vector) => dot(vector, factor)));
  orthogonalise(columns);
  const toCoordinates = transpose(mass.basis);
  const all = [
    ...massOrthogonal(stiffness.nullSpace, masses).map((shape) => ({ frequency: 0, shape })),
    ...columns.map((column) => ({
      frequency: Math.sqrt(dot(column, column)),
      shape: toCoordinates.map((row) => dot(row, column)),
    })),
  ].sort((a, b) => a.frequency - b.frequency);
  const frequencies = all.map((mode) => mode.frequency);
  requireFinite(frequencies, "a natural frequency");
  return { frequencies, shapes: all.map((mode) => normalise(mode.shape)) };
}

function symmetric(matrix: Matrix, name: string): number[][] {
  requireSquare(matrix, name);
  spend(2 * matrix.length ** 2);
  return matrix.map((row, i) =>
    row.map((entry, j) => {
      const mirror = matrix[j][i];
      const allowed = 1e-12 * Math.abs(entry) + 1e-14 * Math.sqrt(Math.abs(row[i] * matrix[j][j]));
      if (Math.abs(entry - mirror) <= allowed) return (entry + mirror) / 2;
      throw new EvaluationError(
        `${name} is not symmetric: make row ${i + 1}, column ${j + 1} equal to row ${j + 1}, column ${i + 1}`,
      );
    }),
  );
}

/** One-sided Jacobi: rotates pairs of vectors, in place, until all are at right angles. */
function orthogonalise(vectors: number[][]): void {
  for (let rotated = true; rotated;) {
    rotated = false;
    for (let i = 1; i < vectors.length; i++) {
      spend(i * (5 + vectors[i].length / 2));
      for (let j = 0; j < i; j++) rotated = rotate(vectors[i], vectors[j]) || rotated;
    }
  }
}

function rotate(a: number[], b: number[]): boolean {
  const aa = dot(a, a);
  const bb = dot(b, b);
  const ab = dot(a, b);
  if (!(Math.abs(ab) > Number.EPSILON * Math.sqrt(4 * a.length * aa) * Math.sqrt(bb))) return false;
  const cotangent = (bb - aa) / (2 * ab);
  const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
  const cosine = 1 / Math.hypot(1, tangent);
  for (let k = 0; k < a.length; k++) {
    const old = a[k];
    a[k] = cosine * (old - tangent * b[k]);
    b[k] = cosine * (b[k] + tangent * old);
  }
  return true;
}

function massOrthogonal(vectors: number[][], M: Matrix): number[][] {
  vectors.forEach((vector, i) => {
    const momentum = M.map((row) => dot(row, vector));
    const energy = dot(vector, momentum);
    for (const later of vectors.slice(i + 1)) addMultiple(later, -dot(later, momentum) / energy, vector);
  });
  return vectors;
}

/** Of entries that are equally large the first becomes +1, so that rounding does not choose the sign. */
function normalise(shape: number[]): number[] {
  const size = largest(shape);
  const unit = shape.find((entry) => Math.abs(entry) >= size * (1 - 1e-12)) ?? size;
  return shape.map((entry) => (Math.abs(entry) < 1e-15 * size ? 0 : Math.max(-1, Math.min(1, entry / unit))));
}
