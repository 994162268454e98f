import { describe, expect, test } from "vitest";
import { spend } from "../../src/numerics/budget.ts";
import { BudgetError } from "../../src/numerics/errors.ts";
import { solve } from "../../src/numerics/roots/solve.ts";
import { between, expectClose, expectFailure, forAll, magnitude, root } from "./support.ts";

const { abs, atan, cbrt, cos, exp, log, PI, sign, sin, sqrt, SQRT2, tan, tanh } = Math;
const guess = (from) => (Array.isArray(from) ? { start: from[0], end: from[1] } : { start: from });
const one = (sides, from) => solve(([x]) => [sides(x)], [guess(from)])[0];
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
