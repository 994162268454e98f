import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { determinant, invert, linsolve } from "../../src/numerics/linear/solve.ts";
import { modes } from "../../src/numerics/linear/modes.ts";
import { between, expectClose, expectFailure, forAll, magnitude } from "./support.ts";

const { PI, sin, sqrt } = Math;
const square = (n, entry) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
const diagonal = (values) => square(values.length, (i, j) => (i === j ? values[i] : 0));
const list = (n, arbitrary) => fc.array(arbitrary, { minLength: n, maxLength: n });
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const times = (A, x) => A.map((row) => dot(row, x));
/** Springs in a row; the first and the last go to the ground. */
const chain = (k) =>
  square(k.length - 1, (i, j) => (i === j ? k[i] + k[i + 1] : Math.abs(i - j) === 1 ? -k[Math.max(i, j)] : 0));

describe("linear systems", () => {
  test("small systems come out exactly", () => {
    expect(
      linsolve(
        [
          [1, 2],
          [3, 4],
        ],
        [5, 6],
      ),
    ).toEqual([-4, 4.5]);
    expect(
      invert([
        [1, 2],
        [3, 4],
      ]),
    ).toEqual([
      [-2, 1],
      [1.5, -0.5],
    ]);
    expect(
      linsolve(
        [
          [0, 1, 0],
          [0, 0, 1],
          [1, 0, 0],
        ],
        [1, 2, 3],
      ),
    ).toEqual([3, 1, 2]);
    expect(linsolve([[4]], [2])).toEqual([0.5]);
  });

  test("determinants", () => {
    expectClose(
      determinant([
        [1, 2],
        [3, 4],
      ]),
      -2,
    );
    expectClose(
      determinant([
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ]),
      1,
    );
    expectClose(determinant(square(5, (i, j) => (i + 1) ** j)), 288, 1e-12);
    expectClose(determinant(diagonal([1e200, 1e200, 1e-200, 1e-190])), 1e10);
    expect(determinant(square(3, (i, j) => (3 * i + j + 1) / 10))).toBe(0);
    expectFailure(() => determinant(diagonal([1e200, 1e200])), /too large/);
  });

  test.each([
    [
      "a repeated row",
      [
        [1, 2],
        [2, 4],
      ],
    ],
    [
      "zeros",
      [
        [0, 0],
        [0, 0],
      ],
    ],
    ["a dependence blurred by rounding", square(3, (i, j) => (3 * i + j + 1) / 10)],
    ["a free shaft", chain([0, 0.1, 7e8, 0.3, 0])],
    ["Hilbert's matrix", square(13, (i, j) => 1 / (i + j + 1))],
  ])("%s is singular", (_, A) => {
    expectFailure(() => linsolve(A, A[0]), /singular/);
    expectFailure(() => invert(A), /singular/);
  });

  test("shapes must fit", () => {
    expectFailure(() => invert([[1, 2]]), /1 by 2.*square/);
    expectFailure(() => linsolve([[1]], [1, 2]), /1 rows.*2 elements/);
  });

  test("the units of rows and columns do not matter, in full or sparse matrices", () =>
    forAll(
      [list(36, between(-1, 1)), list(6, magnitude(15)), list(6, magnitude(15)), between(0, 1)],
      (entries, r, c, cut) => {
        const A = square(6, (i, j) => (i === j ? 7 : Math.abs(entries[6 * i + j]) > cut ? entries[6 * i + j] : 0));
        const x = [1, -2, 3, -4, 5, -6];
        const scaled = square(6, (i, j) => A[i][j] * r[i] * c[j]);
        expectClose(
          linsolve(
            scaled,
            times(A, x).map((b, i) => b * r[i]),
          ),
          x.map((value, j) => value / c[j]),
          1e-12,
        );
      },
      300,
    ));
});

describe("modes", () => {
  test("two masses", () => {
    const { frequencies, shapes } = modes(diagonal([2, 1]), chain([400, 200, 0]));
    expectClose(frequencies, [10, 20]);
    expectClose(shapes, [
      [0.5, 1],
      [1, -1],
    ]);
  });

  test("a uniform chain", () => {
    const n = 40;
    const { frequencies } = modes(diagonal(Array(n).fill(1)), chain(Array(n + 1).fill(1)));
    expectClose(
      frequencies,
      Array.from({ length: n }, (_, i) => 2 * sin(((i + 1) * PI) / (2 * n + 2))),
    );
  });

  test("a bar with a full mass matrix", () => {
    const { frequencies, shapes } = modes(
      [
        [2, 1],
        [1, 2],
      ],
      chain([0, 1, 0]),
    );
    expectClose(frequencies, [0, sqrt(2)]);
    expectClose(shapes, [
      [1, 1],
      [1, -1],
    ]);
  });

  test("no springs at all", () => expect(modes(diagonal([1, 2]), diagonal([0, 0])).frequencies).toEqual([0, 0]));

  test("repeated modes have independent shapes", () => {
    const { frequencies, shapes } = modes(
      diagonal([1, 1, 1]),
      square(3, (i, j) => (i === j ? 2 : -1)),
    );
    expectClose(frequencies, [0, sqrt(3), sqrt(3)]);
    expectClose(dot(shapes[1], shapes[2]), 0, 1e-14, 1);
  });

  test.each([1e6, 1e10, 1e14])("a soft mode keeps its digits beside a spring %d times stiffer", (k) => {
    const high = (2 * k + 1 + sqrt(4 * k * k + 1)) / 2;
    expectClose(modes(diagonal([1, 1]), chain([1, k, 0])).frequencies, [sqrt(k / high), sqrt(high)]);
    expectClose(
      modes(diagonal([1, 1, 1, 1]), chain([0, k, 3, k, 0])).frequencies[1],
      sqrt((6 * k) / (k + 3 + sqrt(k * k + 9))),
    );
  });

  test("uncoupled stiffnesses may be any distance apart", () =>
    expectClose(modes(diagonal([1, 1]), diagonal([1e20, 1e-20])).frequencies, [1e-10, 1e10]));

  test("a free chain has exactly one rigid mode, and its shapes are orthogonal", () =>
    forAll([list(8, magnitude(3)), list(7, magnitude(6))], (masses, springs) => {
      const [M, K] = [diagonal(masses), chain([0, ...springs, 0])];
      const { frequencies, shapes } = modes(M, K);
      expect(frequencies.filter((frequency) => frequency === 0)).toHaveLength(1);
      expectClose(
        dot(frequencies, frequencies),
        dot(
          K.map((row, i) => row[i]),
          masses.map((m) => 1 / m),
        ),
      );
      const product = (a, b) => dot(shapes[a], times(M, shapes[b]));
      shapes.forEach((shape, i) => {
        expect(Math.max(...shape)).toBe(1);
        if (i > 0) expectClose(product(i, i - 1), 0, 1e-9, sqrt(product(i, i) * product(i - 1, i - 1)));
      });
    }));

  test("a change of coordinates keeps the frequencies", () =>
    forAll([list(25, between(-1, 1))], (entries) => {
      const T = square(5, (i, j) => entries[5 * i + j] + (i === j ? 4 : 0));
      const congruent = (d) => square(5, (i, j) => dot(T[i], times(diagonal(d), T[j])));
      expectClose(modes(congruent([1, 2, 1, 1, 4]), congruent([0, 0, 9, 9, 100])).frequencies, [0, 0, 3, 3, 5], 1e-12);
    }));

  test.each([
    [
      diagonal([1, 1]),
      [
        [2, -1],
        [1, 2],
      ],
      /stiffness.*not symmetric/,
    ],
    [
      diagonal([1, 1]),
      [
        [1, 2],
        [2, 1],
      ],
      /indefinite/,
    ],
    [
      diagonal([1, 1]),
      [
        [0, 1],
        [1, 0],
      ],
      /indefinite/,
    ],
    [diagonal([1, 1]), diagonal([1e12, -1e-9]), /indefinite/],
    [diagonal([1, 0]), diagonal([1, 1]), /mass.*positive/],
    [diagonal([1, -1]), diagonal([1, 1]), /mass.*positive/],
    [diagonal([1, 1]), diagonal([1, 1, 1]), /2 rows.*3/],
  ])("bad matrices are errors (%#)", (M, K, pattern) => expectFailure(() => modes(M, K), pattern));
});
