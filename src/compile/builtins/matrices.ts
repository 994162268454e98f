import { Problem } from "../../language/diagnostic.ts";
import { EvaluationError } from "../../numerics/errors.ts";
import { determinant, invert, linsolve } from "../../numerics/linear/solve.ts";
import { modes } from "../../numerics/linear/modes.ts";
import { divide, multiply, NONE, raise, RATE } from "../../units/dimension.ts";
import { mismatch } from "../expressions/context.ts";
import { allocate, lengthsDiffer } from "../expressions/elementwise.ts";
import { asMatrix, asNumber, asVector, ofDimension, varying, type Numeric } from "../expressions/kinds.ts";
import { typeOfProduct } from "../expressions/product.ts";
import { NO_SPIN } from "../expressions/spin.ts";
import { describeType, numberType, type NumberType, type Rank } from "../type.ts";
import type { Data } from "../value.ts";
import { builtin, type Builtin, type Site } from "./entry.ts";
import { dot, fill } from "./vectors.ts";

type Numbers = readonly number[];
type Matrix = readonly Numbers[];

export function matrixFunctions(): Builtin[] {
  return [
    builtin("diag(v)", "The matrix with this diagonal; of a matrix, its diagonal.", (site) => {
      const { type, evaluate } = asArray(site, 0);
      if (type.rank === 2) {
        return {
          type: varying(type, 1),
          evaluate: (frame) => square(evaluate(frame) as Matrix).map((row, i) => row[i]),
        };
      }
      return {
        type: varying(type, 2),
        evaluate: (frame) => {
          const values = evaluate(frame) as Numbers;
          return grid(values.length, values.length, (i, j) => (i === j ? values[i] : 0));
        },
      };
    }),
    builtin("transpose(M)", "Rows turned into columns. A vector stays as it is.", (site) => {
      const { type, evaluate } = asArray(site, 0);
      return { type, evaluate: type.rank === 2 ? (frame) => transpose(evaluate(frame) as Matrix) : evaluate };
    }),
    builtin("matmul(A, B)", "Product of matrices, or of a matrix and a vector.", (site) => {
      const [a, b] = [asArray(site, 0), asArray(site, 1)];
      const rank = (a.type.rank + b.type.rank - 2) as Rank;
      const type = varying(typeOfProduct(a.type, b.type, 1, site.node, site.context), rank);
      if (a.type.rank === 2 && b.type.rank === 1)
        return { type, evaluate: (frame) => transform(a.evaluate(frame) as Matrix, b.evaluate(frame) as Numbers) };
      return {
        type,
        evaluate: (frame) => {
          const [left, right] = [a.evaluate(frame), b.evaluate(frame)];
          const columns = b.type.rank === 2 ? transpose(right as Matrix) : undefined;
          const times = (row: Numbers): Data =>
            columns ? columns.map((each) => dot(row, each)) : dot(row, right as Numbers);
          allocate((a.type.rank === 2 ? (left as Matrix).length : 1) * (columns?.length ?? 1));
          return a.type.rank === 2 ? (left as Matrix).map(times) : times(left as Numbers);
        },
      };
    }),
    builtin("inverse(M)", "Inverse of a square matrix.", ({ args, name }) => {
      const { type, evaluate } = asMatrix(args[0], name);
      return { type: numberType(divide(NONE, type.dimension), 2), evaluate: (frame) => invert(evaluate(frame)) };
    }),
    builtin(
      "det(M)",
      "Determinant of a matrix of plain numbers, or of one written out with a unit.",
      ({ args, name }) => {
        const matrix = asMatrix(args[0], name);
        const { type, node, evaluate } = matrix;
        if (node.type !== "vector") ofDimension(matrix, NONE, name);
        const size = node.type === "vector" ? node.elements.length : 1;
        return {
          type: numberType(raise(type.dimension, [size, 1])),
          evaluate: (frame) => determinant(evaluate(frame)),
        };
      },
    ),
    builtin("linsolve(A, b)", "The vector x for which A x = b.", ({ args, name }) => {
      const [a, b] = [asMatrix(args[0], name), asVector(args[1], name)];
      const type = numberType(divide(b.type.dimension, a.type.dimension), 1);
      return { type, evaluate: (frame) => linsolve(a.evaluate(frame), b.evaluate(frame)) };
    }),
    builtin(
      "chain_matrix(k)",
      "Stiffness matrix of a free chain, from the springs between its masses.",
      ({ args, name }) => {
        const { type, evaluate } = asVector(args[0], name);
        return {
          type: varying(type, 2),
          evaluate: (frame) => {
            const k = evaluate(frame);
            return assemble(
              k.map((_, i) => i + 1),
              k.map((_, i) => i + 2),
              k,
            );
          },
        };
      },
    ),
    builtin(
      "spring_matrix(first, second, k)",
      "Stiffness matrix of springs between masses numbered from 1; 0 is the ground.",
      ({ args, name }) => {
        const [first, second, k] = args.map((argument) => asVector(argument, name));
        for (const ends of [first, second]) ofDimension(ends, NONE, "the number of a mass");
        return {
          type: varying(k.type, 2),
          evaluate: (frame) => assemble(first.evaluate(frame), second.evaluate(frame), k.evaluate(frame)),
        };
      },
    ),
    vibration(
      "natural_frequencies",
      "Angular natural frequencies, rising; that of a rigid-body mode is 0.",
      "frequencies",
      {
        ...numberType(RATE, 1),
        spin: { ...NO_SPIN, root: 1 },
      },
    ),
    vibration("mode_shapes", "Row i is the shape of mode i, with its largest entry 1.", "shapes", numberType(NONE, 2)),
  ];
}

function vibration(name: string, help: string, part: "frequencies" | "shapes", type: NumberType): Builtin {
  return builtin(`${name}(M, K)`, help, ({ args }) => {
    const [mass, stiffness] = args.map((argument) => asMatrix(argument, name));
    if (divide(stiffness.type.dimension, mass.type.dimension) !== multiply(RATE, RATE)) {
      const given = `${describeType(mass.type)} and ${describeType(stiffness.type)}`;
      throw mismatch(
        `${name} needs masses, then stiffnesses that match them, not ${given}: check their order and units`,
        mass,
        stiffness,
      );
    }
    return { type, evaluate: (frame) => modes(mass.evaluate(frame), stiffness.evaluate(frame))[part] };
  });
}

function asArray({ args, name }: Site, index: number): Numeric {
  const array = asNumber(args[index], name);
  if (array.type.rank === 0) throw new Problem(`${name} needs a vector or a matrix: write it in [ ]`, array.node);
  return array;
}

function assemble(first: Numbers, second: Numbers, k: Numbers): Matrix {
  for (const ends of [first, second]) if (ends.length !== k.length) throw lengthsDiffer(ends.length, k.length);
  const ends = [...first, ...second];
  if (!ends.every((end) => Number.isInteger(end) && end >= 0) || first.some((end, spring) => end === second[spring])) {
    throw new EvaluationError("a spring joins two different masses: number them from 1, with 0 for the ground");
  }
  const size = ends.reduce((a, b) => Math.max(a, b), 0);
  const matrix = grid(size, size, () => 0);
  k.forEach((stiffness, spring) => {
    const joined = [first[spring] - 1, second[spring] - 1].filter((mass) => mass >= 0);
    for (const i of joined) for (const j of joined) matrix[i][j] += i === j ? stiffness : -stiffness;
  });
  return matrix;
}

function transform(matrix: Matrix, vector: Numbers): Numbers {
  allocate(matrix.length);
  const product = new Array<number>(matrix.length);
  for (let row = 0; row < matrix.length; row++) product[row] = dot(matrix[row], vector);
  return product;
}

function square(matrix: Matrix): Matrix {
  if (matrix.length === matrix[0]?.length) return matrix;
  throw new EvaluationError("this matrix is not square: give it as many rows as columns");
}

function transpose(matrix: Matrix): Matrix {
  return grid(matrix[0]?.length ?? 0, matrix.length, (i, j) => matrix[j][i]);
}

function grid(rows: number, columns: number, make: (i: number, j: number) => number): number[][] {
  allocate(rows * columns);
  return fill(rows, (i) => Array.from({ length: columns }, (_, j) => make(i, j)));
}
