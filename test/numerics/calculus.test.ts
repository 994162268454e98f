import { describe, expect, test } from "vitest";
import { differentiate } from "../../src/numerics/calculus/derivative.ts";
import { BudgetError } from "../../src/numerics/errors.ts";
import { maximise, minimise } from "../../src/numerics/calculus/extremes.ts";
import { interpolate } from "../../src/numerics/interpolate.ts";
import { integrate } from "../../src/numerics/calculus/quadrature.ts";
import { resetBudget } from "../../src/numerics/budget.ts";
import { between, expectClose, expectFailure, forAll, magnitude, root } from "./support.ts";

const { abs, cbrt, cos, exp, floor, log, max, PI, sign, sin, sqrt, tan } = Math;
const table = (x) => interpolate([0, 1, 3], [2, 4, 5], x);

describe("integrate", () => {
  test.each([
    ["a line", (x) => 2e4 * x, 0, 0.3, 900],
    ["reversed limits", sin, PI, 0, -2],
    ["an empty interval", exp, 1, 1, 0],
    ["a whole period", sin, 0, 2 * PI, 0],
    ["nothing", () => 0, 0, 1, 0],
    ["a staircase", floor, 0, 100.5, 5000],
    ["a table", table, 0, 3, 12],
    ["a half circle", (x) => root(1 - x * x), -1, 1, PI / 2],
    ["a half circle whose ends round outwards", (x) => root(2 - x * x), -sqrt(2), sqrt(2), PI],
    ["a logarithm", log, 0, 1, -1],
    ["a pole at zero", (x) => 1 / root(x), 0, 4, 4],
    ["a strong pole at zero", (x) => x ** -0.95, 0, 1, 20, 1e-9],
    ["a pole with a logarithm", (x) => log(x) / sqrt(x), 0, 1, -4, 1e-10],
    ["poles at both ends", (x) => 1 / root(1 - x * x), -1, 1, PI, 1e-9],
    ["a strong pole at one", (x) => (1 - x) ** -0.8, 0, 1, 5, 1e-8],
    ["a pole that rounds to a number", (x) => sqrt(tan(x)), 0, PI / 2, PI / sqrt(2), 1e-9],
    ["a pendulum's period", (x) => sin(x) / root(cos(x) - cos(1)), 0, 1, 2 * sqrt(1 - cos(1)), 1e-9],
    ["a pole inside", (x) => 1 / sqrt(abs(x - 0.3)), 0, 1, 2 * (sqrt(0.3) + sqrt(0.7)), 1e-7],
    ["almost a pole", (x) => 1 / sqrt(x + 1e-12), 0, 1, 2 * (sqrt(1 + 1e-12) - 1e-6)],
    ["a removable gap", (x) => (x * x - 1) / (x - 1), 0, 2, 4],
    ["many orders", (x) => 1 / x, 1e-9, 1e9, 18 * log(10)],
    ["a long tail", (x) => x * exp(-x), 0, 1e9, 1],
    ["a bell on a long line", (x) => exp(-x * x), -1e6, 2e6, sqrt(PI)],
    ["a narrow peak", (x) => 1 / (1e-12 + (x - 0.3) ** 2), -1e3, 1e3, PI * 1e6 - 2e-3, 1e-9],
    ["a thousand waves", (x) => sin(x) ** 2, 0, 1e3 * PI, 500 * PI],
    ["a short way, far out", (x) => x - 1e9, 1e9, 1e9 + 1, 0.5, 1e-7],
    ["noisy values", (x) => 1e7 + x - 1e7, 0, 1, 0.5, 1e-8],
    ["a double integral", (x) => integrate((y) => x * y, 0, x), 0, 2, 2],
  ])("%s", (_, f, a, b, expected, tolerance = 1e-12) => expectClose(integrate(f, a, b), expected, tolerance));

  test.each([
    ["1/x", (x) => 1 / x, 0, 1],
    ["1/x across zero", (x) => 1 / x, -1, 1],
    ["1/x²", (x) => 1 / x ** 2, 0, 1],
    ["a pole at one", (x) => 1 / (1 - x), 0, 1],
    ["a pole inside", (x) => 1 / (x - 0.3), 0, 1],
    ["a pole between doubles", (x) => 1 / (x * x - 2) ** 2, 0, 2],
    ["the tangent", tan, 0, PI / 2],
    ["the slowest divergence", (x) => 1 / (x * log(x)), 0, 0.5],
  ])("%s diverges", (_, f, a, b) => expectFailure(() => integrate(f, a, b), /diverges/));

  test("a stretch without values gives the function's own error", () => {
    expectFailure(() => integrate(root, -1, 1), /negative/);
    expectFailure(() => integrate(table, 0, 3.00001), /outside/);
  });

  test("a step, a pulse and a bell are found anywhere", () =>
    forAll([between(0.01, 0.99), magnitude(9)], (at, size) => {
      const over = (f) => integrate((x) => f(x / size), 0, size) / size;
      expectClose(
        over((x) => (x < at ? 1 : 3)),
        3 - 2 * at,
        1e-12,
      );
      expectClose(
        over((x) => (x > at && x < at + 0.001 ? 1 : 0)),
        0.001,
        1e-11,
      );
      expectClose(
        over((x) => exp(-(((x - at) / 1e-4) ** 2))),
        1e-4 * sqrt(PI),
        1e-11,
      );
    }));

  test("endless work runs out of budget", () => {
    resetBudget(1e6);
    expect(() => integrate((x) => sin(1e9 * x), 0, 1)).toThrow(BudgetError);
  });
});

describe("differentiate", () => {
  test.each([
    ["a line", (x) => 2e4 * x, 0.1, 2e4],
    ["a constant", () => 5, 1, 0],
    ["a crest", cos, 0, 0],
    ["a crest that cancels", (x) => exp(x) - 1 - x, 0, 0],
    ["a cube at zero", (x) => x ** 3, 0, 0],
    ["a high power at zero", (x) => x ** 9, 0, 0],
    ["a Hertz contact at its start", (x) => 1e9 * max(x, 0) ** 1.5, 0, 0],
    ["a Hertz contact with a preload", (x) => 1 + root(x) ** 3, 0, 0],
    ["a tiny point of a wide function", exp, 1e-9, exp(1e-9)],
    ["a tiny point of a cancelling function", (x) => exp(x) - 1, 1e-9, exp(1e-9)],
    ["a tiny point of a root", root, 1e-9, 0.5 / sqrt(1e-9)],
    ["a tiny point of a cube", (x) => x ** 3, 1e-9, 3e-18],
    ["a tiny point beside a pole", (x) => 1 / x, 1e-9, -1e18],
    ["a huge point of a wave", sin, 1e9, cos(1e9)],
    ["a huge point of a logarithm", log, 1e9, 1e-9],
    ["a slow function at zero", (x) => exp(x / 1e12), 0, 1e-12],
    ["a fast function at zero", (x) => sin(1e12 * x), 0, 1e12],
    ["a narrow bump at zero", (x) => x * exp(-((x / 1e-6) ** 2)), 0, 1],
    ["a large offset", (x) => 1e9 + sin(x), 1, cos(1), 1e-4],
    ["hidden rounding", (x) => 1e6 + x * x - 1e6, 1, 2, 1e-7],
    ["the start of a table", table, 0, 2],
    ["the end of a table", table, 3, 0.5],
    ["beside a kink", table, 1 + 1e-6, 0.5, 1e-7],
    ["inside a clearance", (x) => max(0, abs(x) - 1e-9), 0, 0],
    ["beside a step", (x) => (x < 1 ? 2 : 3), 0.999999, 0],
    ["an integral", (x) => integrate(cos, 0, x), 1, cos(1)],
    ["a derivative", (x) => differentiate(sin, x), 1, -sin(1), 1e-7],
  ])("%s", (_, f, x, expected, tolerance = 1e-9) => expectClose(differentiate(f, x), expected, tolerance));

  test.each([
    ["a kink", abs, 0, /kink/],
    ["a table's corner", table, 1, /kink/],
    ["a slight kink", (x) => x + 1e-4 * abs(x - 1), 1, /kink/],
    ["a jump", sign, 0, /jumps/],
    ["a jump on a slope", (x) => x + (x < 1 ? 0 : 1e-6), 1, /jumps/],
    ["a root at its start", root, 0, /steep/],
    ["a raised root at its start", (x) => 1 + root(x - 1), 1, /steep/],
    ["a cube root", cbrt, 0, /steep/],
    ["a point without a value", root, -1, /negative/],
  ])("%s is an error", (_, f, x, pattern) => expectFailure(() => differentiate(f, x), pattern));

  test("the scales of x and f do not matter", () =>
    forAll(
      [magnitude(10), magnitude(10), between(-20, 20)],
      (size, height, u) => {
        const slope = (f) => (differentiate((x) => height * f(x / size), u * size) * size) / height;
        expectClose(slope(sin), cos(u), 1e-9, 1);
        expectClose(slope(exp), exp(u), 1e-9);
        expectClose(
          slope((x) => 1 / (1 + x * x)),
          (-2 * u) / (1 + u * u) ** 2,
          1e-8,
        );
        expectClose(
          slope((x) => x ** 3 - 2 * x),
          3 * u * u - 2,
          1e-9,
          2 + u * u,
        );
      },
      300,
    ));
});

describe("extremes", () => {
  test.each([
    ["a parabola", (x) => 2500 * x * (6 - x), 0, 6, 3, 22500],
    ["reversed limits", sin, 3, 0, PI / 2, 1],
    ["an end", exp, 0, 1, 1, exp(1)],
    ["a point", exp, 1, 1, 1, exp(1)],
    ["a constant", () => 4, 1, 2, 1, 4],
    ["a corner", (x) => 1 - abs(x - 0.3), 0, 1, 0.3, 1],
    ["a cusp", (x) => 1 - sqrt(abs(x - 0.3)), 0, 1, 0.3, 1],
    ["the top of a step", (x) => (x < 0.3 ? x : 0), 0, 1, 0.3, 0.3],
    ["a root at an end", (x) => -root(x), 0, 1, 0, 0],
    ["the first of equal peaks", sin, 0, 100, PI / 2, 1],
    ["the highest of many peaks", (x) => cos(x - 700) - 1e-9 * (x - 700) ** 2, 0, 1000, 700, 1],
    ["a resonance", (x) => 1 / (1e-12 + (x - 0.3) ** 2), 0, 1, 0.3, 1e12],
    ["a peak at the start of a long range", (x) => x * exp(-x), 0, 1e6, 1, exp(-1)],
  ])("%s", (_, f, a, b, at, value) => {
    const found = maximise(f, a, b);
    expectClose(found.at, at, 1e-8);
    expectClose(found.value, value, 1e-14);
  });

  test("a removable gap", () => expectClose(maximise((x) => sin(x) / x, -1, 2).value, 1));
  test("rounding is not a pole", () =>
    expectClose(maximise((x) => sin(x) ** 2 + cos(x) ** 2 - 1, 0, 3).value, 0, 1e-15, 1));
  test("a minimum beside a pole", () => expectClose(minimise((x) => x + 1 / x, 0, 5).value, 2));

  test.each([
    ["a pole inside", tan, 1, 2],
    ["a pole at an end", (x) => 1 / x, 0, 1],
    ["a pole that rounds to a number", tan, 0, PI / 2],
    ["an undamped resonance", (x) => 1 / abs(1 - x * x), 0, 3],
    ["a logarithm at zero", (x) => -log(x), 0, 1],
    ["a logarithm inside", (x) => -log(abs(x - 0.3)), 0, 1],
  ])("%s is unbounded", (_, f, a, b) => expectFailure(() => maximise(f, a, b), /unbounded/));

  test("a stretch without values gives the function's own error", () =>
    expectFailure(() => maximise(root, -1, 1), /negative/));

  test("a narrow peak beats a broad one anywhere", () =>
    forAll([between(0.01, 0.99), magnitude(9)], (at, size) => {
      const f = (x) => -max(sin(3 * x), 1.01 * exp(-(((x - at) / 1e-2) ** 2)));
      expectClose(minimise((x) => f(x / size), 0, size).at, at * size, 1e-8, size);
      expectClose(maximise((x) => exp(-(((x / size - at) / 1e-4) ** 2)), 0, size).value, 1);
      expectClose(maximise((x) => (abs(x / size - at) < 5e-4 ? 2 : x / size), 0, size).value, 2);
    }));
});
