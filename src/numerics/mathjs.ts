import * as library from "mathjs";

export interface Mathjs {
  erf(x: number): number;
  /** Row i of the matrix is row `p[i]` of L·U. */
  lup(matrix: number[][]): { L: number[][]; U: number[][]; p: number[] };
}

/** mathjs documents its factories for custom bundles, but declares no types for them. */
type Factories = Record<string, <T>(dependencies: object) => T>;

let instance: Mathjs | undefined;

/** The only way to mathjs, so that an export that needs none of it can leave it out. */
export function mathjs(): Mathjs {
  return (instance ??= assemble());
}

/**
 * The ready-made `lupDependencies` bring complex, decimal and fraction arithmetic with them, and choose pivots by a
 * comparison that takes anything under 1e-15 as zero. Arithmetic on plain numbers avoids both.
 */
function assemble(): Mathjs {
  const Matrix = (library as unknown as Factories).createMatrixClass({});
  const DenseMatrix = (library as unknown as Factories).createDenseMatrixClass<new (data: unknown) => unknown>({
    Matrix,
    config: {},
  });
  const typed = (library as unknown as Factories).createTyped({ DenseMatrix });
  return {
    erf: (library as unknown as Factories).createErf({ typed }),
    lup: (library as unknown as Factories).createLup({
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
