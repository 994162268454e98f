import { requireFinite } from "../attempt.ts";
import { EvaluationError } from "../errors.ts";

export type Matrix = readonly (readonly number[])[];

export function requireSquare(matrix: Matrix, name: string): void {
  const odd = matrix.find((row) => row.length !== matrix.length);
  if (odd || matrix.length === 0) {
    throw new EvaluationError(
      `${name} is ${matrix.length} by ${odd?.length ?? 0}, but must be square: give it as many rows as columns`,
    );
  }
  for (const row of matrix) requireFinite(row, `an entry of ${name}`);
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `factor` times `source` to `target`, in place. */
export function addMultiple(target: number[], factor: number, source: readonly number[]): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

export function largest(values: readonly number[]): number {
  let most = 0;
  for (const value of values) most = Math.max(most, Math.abs(value));
  return most;
}

export function transpose(matrix: Matrix): number[][] {
  return matrix[0].map((_, j) => matrix.map((row) => row[j]));
}

export function identity(size: number): number[][] {
  return Array.from({ length: size }, (_, i) => new Array<number>(size).fill(0).with(i, 1));
}
