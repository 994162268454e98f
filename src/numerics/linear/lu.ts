import { spend } from "../budget.ts";
import { mathjs } from "../mathjs.ts";
import { identity, largest, type Matrix, transpose } from "./matrix.ts";

/** The LU factors of a square matrix whose rows and columns were first brought to one size. */
export interface Factors {
  L: number[][];
  U: number[][];
  /** Row i of the matrix is row `p[i]` of L·U. */
  p: number[];
  /** The powers of two by which the rows, and the columns, were multiplied. */
  rows: number[];
  columns: number[];
  /** The 1-norm of the scaled matrix. */
  norm: number;
}

export function factorise(matrix: Matrix, columnGuess: readonly number[] = matrix.map(() => 1)): Factors {
  const n = matrix.length;
  spend(300 + 12 * n * n + n ** 3 / 12);
  const rows = matrix.map((row) => reciprocalPower(largest(row.map((entry, j) => entry * columnGuess[j]))));
  const columns = matrix.map((_, j) => reciprocalPower(largest(matrix.map((row, i) => row[j] * rows[i]))));
  const scaled = matrix.map((row, i) => row.map((entry, j) => entry * rows[i] * columns[j]));
  return { ...mathjs().lup(scaled), rows, columns, norm: largest(transpose(scaled).map(sumOfSizes)) };
}

/** Factors with their condition number, which is infinite for a singular matrix and does not depend on units. */
export function factoriseWithCondition(matrix: Matrix): Factors & { condition: number } {
  const plain = withCondition(factorise(matrix));
  if (plain.condition < 1e4) return plain;
  const balanced = withCondition(factorise(matrix, geometricColumnScales(matrix)));
  return balanced.condition < plain.condition ? balanced : plain;
}

/** Solves for one right side. A singular matrix gives entries that are not finite. */
export function substitute({ L, U, p, rows, columns }: Factors, b: ArrayLike<number>): number[] {
  const n = p.length;
  spend(5 + n + (n * n) / 6);
  const x = rows.slice();
  for (let i = 0; i < n; i++) x[p[i]] = b[i] * rows[i];
  for (let i = 0; i < n; i++) {
    const row = L[i];
    let sum = x[i];
    for (let j = 0; j < i; j++) sum -= row[j] * x[j];
    x[i] = sum;
  }
  for (let i = n - 1; i >= 0; i--) {
    const row = U[i];
    let sum = x[i];
    for (let j = i + 1; j < n; j++) sum -= row[j] * x[j];
    x[i] = sum / row[i];
  }
  for (let i = 0; i < n; i++) x[i] *= columns[i];
  return x;
}

function withCondition(factors: Factors): Factors & { condition: number } {
  const ones = factors.p.map(() => 1);
  const unscaled = { ...factors, rows: ones, columns: ones };
  const condition = factors.norm * largest(identity(ones.length).map((unit) => sumOfSizes(substitute(unscaled, unit))));
  return { ...factors, condition: Number.isNaN(condition) ? Infinity : condition };
}

/** Scaling by largest entries can leave a sparse matrix lopsided; geometric means undo any choice of units. */
function geometricColumnScales(matrix: Matrix): number[] {
  const sweeps = 30;
  spend(sweeps * matrix.length ** 2);
  const byRow = matrix.map((row) => row.map((entry) => Math.log2(Math.abs(entry))));
  const byColumn = transpose(byRow);
  let columns = matrix.map(() => 0);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const rows = byRow.map((logs) => centring(logs, columns));
    columns = byColumn.map((logs) => centring(logs, rows));
  }
  return columns.map((log) => 2 ** log);
}

function centring(logs: number[], shifts: number[]): number {
  let sum = 0;
  let count = 0;
  for (let i = 0; i < logs.length; i++) {
    if (logs[i] === -Infinity) continue;
    sum += logs[i] + shifts[i];
    count++;
  }
  return count && -sum / count;
}

function reciprocalPower(size: number): number {
  return size > 0 ? 2 ** -Math.max(-1000, Math.round(Math.log2(size))) : 1;
}

function sumOfSizes(values: number[]): number {
  return values.reduce((sum, value) => sum + Math.abs(value), 0);
}
