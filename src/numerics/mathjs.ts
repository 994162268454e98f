import { EvaluationError } from "./errors.ts";
import { factories } from "./mathjs-factories.ts";

export interface Mathjs {
  erf(x: number): number;
  /** Row i of the matrix is row `p[i]` of L·U. */
  lup(matrix: number[][]): { L: number[][]; U: number[][]; p: number[] };
}

let instance: Mathjs | undefined;

export function mathjs(): Mathjs {
  return (instance ??= assemble());
}

/**
 * The ready-made `lupDependencies` bring complex, decimal and fraction arithmetic with them, and choose pivots by a
 * comparison that takes anything under 1e-15 as zero. Arithmetic on plain numbers avoids both.
 */
function assemble(): Mathjs {
  if (!factories) throw new EvaluationError("this exported file was made without that function: type its value");
  const Matrix = factories.createMatrixClass({});
  const DenseMatrix = factories.createDenseMatrixClass<new (data: unknown) => unknown>({
    Matrix,
    config: {},
  });
  const typed = factories.createTyped({ DenseMatrix });
  return {
    erf: factories.createErf({ typed }),
    lup: factories.createLup({
      typed,
      DenseMatrix,
      SparseMatrix: null,
      Spa: null,
      matrix: (data: number[][]) => new DenseMatrix({ data, size: [data.length, data.length] }),
      abs: Math.abs,
      addScalar: (a: number, b: number) => a + b,
      subtractScalar: (a: number, b: number) => a - b,
      multiplyScalar: (a: number, b: number) => a * b,
      divideScalar: (a: number, b: number) => a / b,
      unaryMinus: (a: number) => -a,
      larger: (a: number, b: number) => a > b,
      isZero: (a: number) => a === 0,
    }),
  };
}
