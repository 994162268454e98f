import { describe, test } from "vitest";
import { solve } from "../../src/numerics/roots/solve.ts";
import { expectClose, expectFailure, forAll, magnitude, root } from "./support.ts";

const { cos, exp, log, PI, sin, tan, tanh } = Math;
const guess = (from) => (Array.isArray(from) ? { start: from[0], end: from[1] } : { start: from });
const several = (sides, from) => solve((x) => sides(...x), from.map(guess));
const NO_ROOT = /root|solution|converge/;

describe("systems", () => {
  const circle = (x, y) => [
    [x * x + y * y, 25],
    [x * y, 12],
  ];

  test.each([
    [
      "reactions",
      (a, b) => [
        [a + b, 12e3],
        [6 * b, 24e3],
      ],
      [1e3, 1e3],
      [8e3, 4e3],
    ],
    [
      "mixed sizes",
      (e, p) => [
        [p, 2e12 * e],
        [p * e, 5e3],
      ],
      [1e-6, 1e6],
      [5e-5, 1e8],
    ],
    [
      "mixed sizes from zero",
      (e, p) => [
        [p, 1e17 * e],
        [p * e, 1e5],
      ],
      [0, 0],
      [1e-6, 1e11],
    ],
    [
      "a sum that swallows the start",
      (x, y) => [
        [x, y],
        [x + y, 2e11],
      ],
      [1e-6, 1e-6],
      [1e11, 1e11],
    ],
    ["the nearest of four roots", circle, [-2.5, -5], [-3, -4]],
    [
      "brackets",
      circle,
      [
        [3.5, 9],
        [0, 9],
      ],
      [4, 3],
    ],
    ["a bracket and a start", circle, [[-3.5, 0], 1], [-3, -4]],
    [
      "one root at zero",
      (x, y) => [
        [sin(x) + y, 2],
        [y * y - x, 4],
      ],
      [0.3, 1],
      [0, 2],
    ],
    [
      "all roots at zero",
      (x, y) => [
        [sin(x), y / 2],
        [x + y ** 3, 0],
      ],
      [0.3, 0.2],
      [0, 0],
    ],
    [
      "a double root at zero",
      (x, y) => [
        [x * x, 0],
        [y, 1 + x],
      ],
      [1, 3],
      [0, 1],
    ],
    [
      "a tiny root",
      (x, y) => [
        [x ** 3, 1e-36],
        [y, 1],
      ],
      [1, 3],
      [1e-12, 1],
    ],
    [
      "a curved valley",
      (x, y) => [
        [10 * (y - x * x), 0],
        [1 - x, 0],
      ],
      [-1.2, 1],
      [1, 1],
    ],
    [
      "a far start",
      (x, y) => [
        [exp(x), y],
        [y ** 3, 8],
      ],
      [300, 1e6],
      [log(2), 2],
    ],
    [
      "a step out of the domain",
      (x, y) => [
        [root(x), 0.1],
        [root(y - x), 1],
      ],
      [50, 60],
      [0.01, 1.01],
    ],
    [
      "a start outside the domain",
      (x, y) => [
        [root(x - 5), 1],
        [y, x],
      ],
      [1, 1],
      [6, 6],
    ],
    ["a start that is the root", circle, [3, 4], [3, 4]],
  ])("%s", (_, sides, from, expected) => expectClose(several(sides, from), expected));

  test("a start where the Jacobian is singular", () => {
    expectClose(several(circle, [1, 1]).sort(), [3, 4]);
    expectClose(several(circle, [0, 0]).sort(), [3, 4]);
  });

  test.each([
    [0, 0],
    [1, 1],
    [1, 1.001],
    [-1, -1],
  ])("a four-bar linkage closes within a turn of (%d, %d)", (...from) => {
    const loop = (a, b) => [
      [0.04 * cos(1) + 0.12 * cos(a), 0.1 + 0.08 * cos(b)],
      [0.04 * sin(1) + 0.12 * sin(a), 0.08 * sin(b)],
    ];
    const angles = several(loop, from);
    expectClose(angles, from, 2 * PI, 1);
    for (const [left, right] of loop(...angles)) expectClose(left, right);
  });

  test("a line that touches a circle", () =>
    expectClose(
      several(
        (x, y) => [
          [x * x + y * y, 2],
          [x + y, 2],
        ],
        [3, 0.5],
      ),
      [1, 1],
      1e-7,
    ));

  test("a stiff spring beside a soft one", () =>
    expectClose(
      several(
        (x, y) => [
          [x + 1e9 * (x - y), 0],
          [1e9 * (y - x), 1],
        ],
        [0, 0],
      ),
      [1, 1 + 1e-9],
      1e-7,
    ));

  test("thirty unknowns", () => {
    const exact = Array.from({ length: 30 }, (_, i) => 1 + i / 10);
    const side = (x, i) => 3 * x[i] + x[i] ** 3 - (x[i - 1] ?? 0) - (x[i + 1] ?? 0);
    expectClose(
      several(
        (...x) => x.map((_, i) => [side(x, i), side(exact, i)]),
        exact.map(() => 0),
      ),
      exact,
    );
  });

  test.each([
    [
      "a repeated equation",
      (x, y) => [
        [x + y, 1],
        [2 * x + 2 * y, 2],
      ],
      [1, 3],
    ],
    [
      "a repeated equation that holds at the start",
      (x, y) => [
        [x + y, 2],
        [3 * x + 3 * y, 6],
      ],
      [1, 1],
    ],
    [
      "a repeated curved equation",
      (x, y) => [
        [x * y, 2],
        [log(x) + log(y), log(2)],
      ],
      [1, 3],
    ],
    [
      "a contradiction",
      (x, y) => [
        [x + y, 1],
        [x + y, 2],
      ],
      [1, 3],
    ],
    [
      "a curved contradiction",
      (x, y) => [
        [x * y, 1],
        [x * y, 1.001],
      ],
      [1, 3],
    ],
    [
      "an unused unknown",
      (x) => [
        [x, 1],
        [x * x, 1],
      ],
      [2, 3],
    ],
    [
      "no real root",
      (x, y) => [
        [x * x + y * y, 1],
        [x + y, 3],
      ],
      [1, 3],
    ],
    [
      "an underflow",
      (x, y) => [
        [exp(-x), 0],
        [y, 1],
      ],
      [1, 3],
    ],
    [
      "an asymptote",
      (x, y) => [
        [tanh(x), y],
        [y, 1],
      ],
      [1, 3],
    ],
    [
      "a slanted asymptote",
      (x, y) => [
        [y, x + 1 / x],
        [y, x],
      ],
      [1, 3],
    ],
    [
      "a jump",
      (x, y) => [
        [x + (x < 1 ? -0.1 : 0.1), y],
        [y, 1],
      ],
      [3, 3],
    ],
    [
      "a pole",
      (x, y) => [
        [tan(x), 0],
        [y, 1],
      ],
      [[1, 2], 3],
    ],
    [
      "a root outside the brackets",
      circle,
      [
        [0, 2],
        [0, 9],
      ],
    ],
    ["too few equations", (x, y) => [[x, y]], [1, 1]],
  ])("%s is an error", (_, sides, from) => expectFailure(() => several(sides, from), NO_ROOT));

  test("the units of unknowns and equations do not matter", () =>
    forAll([magnitude(11), magnitude(11), magnitude(11), magnitude(2), magnitude(2)], (a, b, k, p, q) => {
      const sides = (x, y) => [
        [k * ((x / a) ** 3 + y / b), 10 * k],
        [y / b, x / a],
      ];
      expectClose(several(sides, [p * a, q * b]), [2 * a, 2 * b]);
      expectClose(several(sides, [0, 0]), [2 * a, 2 * b]);
    }));
});
