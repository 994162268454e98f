import { describe, expect, test } from "vitest";
import { spend } from "../../src/numerics/budget.ts";
import { BudgetError } from "../../src/numerics/errors.ts";
import { solve } from "../../src/numerics/roots.ts";
import { between, expectClose, expectFailure, forAll, magnitude, root } from "./support.ts";

const { abs, atan, cbrt, cos, exp, log, PI, sign, sin, sqrt, SQRT2, tan, tanh } = Math;
const guess = (from) => (Array.isArray(from) ? { start: from[0], end: from[1] } : { start: from });
const one = (sides, from) => solve(([x]) => [sides(x)], [guess(from)])[0];
const several = (sides, from) => solve((x) => sides(...x), from.map(guess));
const NO_ROOT = /root|solution|converge/;

describe("one unknown", () => {
  test.each([
    ["a shaft", (d) => [128e3 / (PI * d ** 3), 80e6], 0.05, cbrt(128e3 / (PI * 80e6))],
    ["a shaft, from far above", (d) => [128e3 / (PI * d ** 3), 80e6], 1e4, cbrt(128e3 / (PI * 80e6))],
    ["a shaft, from its pole", (d) => [128e3 / (PI * d ** 3), 80e6], 0, cbrt(128e3 / (PI * 80e6))],
    ["a bracket", (x) => [x * x, 2], [-5, 0], -SQRT2],
    ["a reversed bracket", (x) => [x * x, 2], [5, 0], SQRT2],
    ["a bracket with one sign at both ends", (x) => [(x - 1) * (x - 1.001), 0], [0, 50], 1],
    ["a bracket with a pole before the root", (x) => [tan(x), 0], [1, 4], PI],
    ["a bracket of many orders", (x) => [log(x) ** 2, 1], [0, 1e9], exp(-1)],
    ["a root at the end of a bracket", (x) => [x * x, 4], [0, 2], 2],
    ["a root at the end of a bracket, within rounding", (x) => [sin(x), 0], [2, PI], PI],
    ["a root at the start of a bracket, within rounding", (x) => [3 * x, 0.3], [0.1, 1], 0.1],
    ["a double root next to the end of a bracket", (x) => [(x - 1e-4 - 1) ** 2, 0], [1, 2], 1.0001],
    ["a level start", (x) => [x * x, 2], 0, SQRT2],
    ["a tiny root from zero", (x) => [x ** 3, 1e-36], 0, 1e-12],
    ["a huge root", (x) => [log(x), 60], 1, exp(60)],
    ["an overflowing start", (x) => [exp(x), 5], 1e4, log(5)],
    ["a root at zero", (x) => [sin(x), 0], 1, 0],
    ["a triple root at zero", (x) => [x ** 3, 0], 1, 0],
    ["a root at zero under rounding", (x) => [exp(x) - 1, 0], 1, 0],
    ["a double root at zero", (x) => [cos(x), 1], 0.5, 0],
    ["a start that is the root", (x) => [2 * x, 6], 3, 3],
    ["a double root", (x) => [(x * x - 2) ** 2, 0], 1, SQRT2],
    ["a corner that touches zero", (x) => [abs(x * x - 2), 0], 3, SQRT2],
    ["an infinite slope", (x) => [cbrt(x * x - 2), 0], 1, SQRT2],
    ["a root by the edge of the domain", (x) => [root(x - 1), 1e-4], 9, 1 + 1e-8],
    ["a root on the edge of the domain", (x) => [root(2 - x * x), 0], 1, SQRT2],
    ["a start outside the domain", (x) => [root(x - 100), 3], 1, 109],
    ["a start where Newton's method diverges", (x) => [atan(x - 3), 0], 50, 3],
    ["a bump on a plain", (x) => [exp(-((x - 50) ** 2)), exp(-1)], 1, 49],
    ["the nearest of many roots", (x) => [sin(x), 0], 1000, 318 * PI],
    ["the nearer root, against the slope", (x) => [x < 1 ? 100 * (x - 0.9) : 11 - x, 0], 1.5, 0.9],
  ])("%s", (_, sides, from, expected) => expectClose(one(sides, from), expected, 1e-14));

  test("multiple roots blurred by rounding", () => {
    expectClose(
      one((x) => [x * x - 2.2 * x + 1.21, 0], 5),
      1.1,
      1e-7,
    );
    expectClose(
      one((x) => [sin(x), 1], 1),
      PI / 2,
      1e-7,
    );
    expectClose(
      one((x) => [x ** 3 - 3.3 * x * x + 3.63 * x - 1.331, 0], 5),
      1.1,
      1e-4,
    );
  });

  test.each([
    ["no root", (x) => [x * x + 1, 0], 1],
    ["a near miss", (x) => [(x - 1) ** 2 + 1e-12, 0], 3],
    ["a near miss at zero", (x) => [x * x + 1e-20, 0], 3],
    ["a pole", (x) => [tan(x), 0], [1, 2]],
    ["a pole and an asymptote", (x) => [1 / x, 0], 1],
    ["a jump", (x) => [x < 1 ? -1 : 1, 0], 3],
    ["a small jump on a slope", (x) => [x + (x < 1 ? -1e-5 : 1e-5), 1], 3],
    ["a jump at zero", (x) => [x + sign(x), 0.5], 3],
    ["an underflow", (x) => [exp(-x), 0], 1],
    ["an underflow at the start", (x) => [exp(-x), 0], 800],
    ["an underflow in a bracket", (x) => [exp(-x), 0], [0, 750]],
    ["an underflow towards zero", (x) => [exp(-1 / x) / sign(x), 0], 1],
    ["an asymptote that rounds", (x) => [tanh(x), 1], 1],
    ["an asymptote that rounds unevenly", (x) => [sqrt(x * x + 1), x], 1],
    ["an asymptote hidden in one side", (x) => [sqrt(x * x + 1) - x, 0], 1],
    ["a constant that rounds away", (x) => [x + 1, x], 1],
    ["a constant that rounds away in a square", (x) => [(x + 1) ** 2, x * x + 2 * x], 1],
    ["an identity", (x) => [sin(x) ** 2 + cos(x) ** 2, 1], 1],
    ["a root outside the bracket", (x) => [x, 3], [0, 2]],
    ["an endless wave", (x) => [sin(x), 2], 1],
  ])("%s is an error", (_, sides, from) => expectFailure(() => one(sides, from), NO_ROOT));

  test("an equation with no value anywhere gives its own reason", () =>
    expectFailure(() => one((x) => [root(-1 - x * x), 0], 1), /solution.*negative number/));

  test("the budget's error passes through", () =>
    expect(() => one((x) => (spend(1e7), [x * x, -1]), 1)).toThrow(BudgetError));

  test("a power law is solved from any start, at any size", () =>
    forAll([magnitude(10), magnitude(6), magnitude(12), between(0.3, 4)], (x0, off, k, power) => {
      expectClose(
        one((x) => [k * x ** power, k * x0 ** power], x0 * off),
        x0,
      );
      expectClose(
        one((x) => [k / x ** power, k / x0 ** power], x0 * off),
        x0,
      );
    }));

  test("the nearest root of a cubic is found", () =>
    forAll([between(-9, -3), between(-2, 2), between(3, 9), between(-12, 12)], (a, b, c, start) => {
      const [nearest] = [a, b, c].sort((p, q) => abs(p - start) - abs(q - start));
      expectClose(
        one((x) => [(x - a) * (x - b) * (x - c), 0], start),
        nearest,
      );
    }));
});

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
