import { expect, test } from "vitest";
import { budgetLeft, CELL_BUDGET, resetBudget } from "../../src/numerics/budget.ts";
import { BudgetError } from "../../src/numerics/errors.ts";
import { integrateOde } from "../../src/numerics/ode/integrate.ts";
import { between, expectClose, expectFailure, forAll, magnitude, root } from "./support.ts";

const { cos, exp, log, max, PI, sign, sin, sqrt, tanh } = Math;

function solution(rates, y0, start, end) {
  const solved = integrateOde((t, y, out) => out.set(rates(t, ...y)), y0, start, end);
  return (t, index = 0) => solved.at(t, index, 1)[0];
}

function expectCurve(y, exact, end, tolerance, scale) {
  for (let i = 0; i <= 97; i++) expectClose(y((end * i) / 97), exact((end * i) / 97), tolerance, scale);
}

test("an oscillator is accurate between the steps, at any size", () =>
  forAll(
    [magnitude(9), magnitude(6)],
    (size, w) => {
      const x = solution((t, x, v) => [v, w * w * (size - x)], [0, 0], 0, 300 / w);
      expectCurve(x, (t) => size * (1 - cos(w * t)), 300 / w, 1e-8, size);
    },
    10,
  ));

test("a tiny state beside a huge one keeps its digits", () => {
  const y = solution((t) => [1e-9 * cos(3000 * t), 0], [0, 1e9], 0, 1);
  expectCurve(y, (t) => (1e-9 * sin(3000 * t)) / 3000, 1, 1e-8, 1e-9 / 3000);
});

test("decay and growth keep their relative accuracy", () => {
  expectCurve(
    solution((t, y) => [-y], [1], 0, 40),
    (t) => exp(-t),
    40,
    1e-8,
  );
  expectCurve(
    solution((t, y) => [y], [1e-9], 0, 200),
    (t) => 1e-9 * exp(t),
    200,
    1e-7,
  );
});

test("a state that is only rounding does not stall the others", () => {
  const x = solution((t, x, v) => [v, -x, 0.1 * x + 0.2 * x - 0.3 * x], [1, 0, 0], 0, 10);
  expectClose(x(10), cos(10), 1e-9);
});

test("the middle of a symmetric model stays at rest", () => {
  const rates = (t, a, b, c, ...v) => [...v, 0.1 * b - 0.3 * a, 0.1 * a * 3 - b + 0.3 * c, 0.1 * b - 0.1 * c * 3];
  const x = solution(rates, [1, 0, -1, 0, 0, 0], 0, 50);
  expectClose([x(50), x(50, 1)], [cos(50 * sqrt(0.3)), 0], 1e-9, 1);
});

test("a pole is reported where it is", () => {
  expectFailure(() => solution((t) => [Math.tan(t)], [0], 0, PI), /blows up at 50 %/);
  expectFailure(() => solution((t) => [1 / t], [0], -1, 2), /blows up at 33.3 %/);
});

test("a backward span", () => expectClose(solution((t, y) => [t * y], [1], 2, -1)(0.5), exp(0.125 - 2), 1e-9));
test("a span far from zero", () => expectClose(solution((t, y) => [-y], [1], 1e6, 1e6 + 1)(1e6 + 1), exp(-1), 1e-9));

test("reading outside the span is an error, but rounding is allowed", () => {
  const y = solution(() => [1], [0], 0, 0.3);
  expectClose(y(0.1 + 0.2), 0.3);
  expectFailure(() => y(0.3001), /outside/);
  expectFailure(() => y(-1e-6), /outside/);
  expectFailure(() => solution(() => [1], [0], 1, 1), /empty/);
});

test("eight inertias follow their first mode for fifty periods, for little work", () => {
  const shape = Array.from({ length: 8 }, (_, i) => sin(((i + 1) * PI) / 9));
  const w = 2 * sin(PI / 18);
  const rates = (t, y, out) => {
    for (let i = 0; i < 8; i++)
      [out[i], out[8 + i]] = [y[8 + i], (i ? y[i - 1] : 0) - 2 * y[i] + (i < 7 ? y[i + 1] : 0)];
  };
  const solved = integrateOde(rates, [...shape, ...shape.map(() => 0)], 0, (100 * PI) / w);
  expectClose(
    solved.at(900, 2, 3),
    shape.slice(2, 5).map((x) => x * cos(900 * w)),
    1e-8,
    1,
  );
  expect(CELL_BUDGET - budgetLeft()).toBeLessThan(2e6);
});

test.each([1e-3, 1e-6, 1e-12])("a lag of %d over 10 s", (lag) => {
  const y = solution((t, y) => [(1 - y) / lag], [0], 0, 10);
  expectClose([y(lag), y(5), y(10)], [1 - exp(-1), 1, 1], 1e-8);
  expect(CELL_BUDGET - budgetLeft()).toBeLessThan(2e6);
});

test("a very fast lag follows a late step", () =>
  expectClose(solution((t, y) => [((t < 5 ? 0 : 1) - y) / 1e-12], [0], 0, 10)(10), 1, 1e-8));

test("a stiff state follows its forcing between the steps", () =>
  expectCurve(
    solution((t, y) => [-1e7 * (y - cos(t)) - sin(t)], [1], 0, 300),
    cos,
    300,
    3e-8,
    1,
  ));

// The reference values of the next two are from the Test Set for IVP Solvers (Bari), problems ROBER and VDPOL.
test("Robertson's reactions", () => {
  const rates = (t, a, b, c) => [-0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b];
  const y = solution(rates, [1, 0, 0], 0, 1e11);
  expectClose(
    [y(1e11, 0), y(1e11, 1), y(1e11, 2)],
    [2.083340149701255e-8, 8.333360770334713e-14, 0.999999979166505],
    1e-6,
  );
});

test("van der Pol's oscillator", () => {
  const y = solution((t, x, v) => [v, ((1 - x * x) * v - x) / 1e-6], [2, 0], 0, 2);
  expectClose([y(2, 0), y(2, 1)], [1.706167732170483, -0.8928097010247975], 1e-7);
});

test("a pulse of a thousandth of the span is felt anywhere, stiff or not", () =>
  forAll(
    [between(0, 0.998)],
    (at) => {
      const pulse = (t) => (t >= at && t < at + 0.001 ? 1000 : 0);
      expectClose(solution((t) => [pulse(t)], [0], 0, 1)(1), 1, 1e-7);
      expectClose(
        solution((t, x, v) => [v, pulse(t) - x], [1, 0], 0, 1)(1),
        cos(1) + 1000 * (cos(0.999 - at) - cos(1 - at)),
        1e-7,
      );
      expectClose(solution((t, x, lagged) => [lagged, 1e8 * (1 + pulse(t) - lagged)], [0, 0], 0, 1)(1), 2 - 1e-8, 1e-7);
    },
    30,
  ));

test("a load may begin smoothly and late, with everything still at rest", () =>
  expectClose(solution((t, x, v) => [v, max(0, t - 0.5) ** 2], [0, 0], 0, 1)(1), 0.5 ** 4 / 12, 1e-9));

test("a square wave of two hundred edges", () =>
  expectClose(solution((t) => [sign(sin(PI * t))], [0], 0, 200.5)(200.5), 0.5, 1e-6));

test("a ball bounces off a hard floor to its first height", () => {
  const [k, g] = [1e8, 10];
  const contact = (2 * (PI - Math.atan(sqrt((2 * k) / g)))) / sqrt(k);
  const period = 2 * sqrt(2 / g) + contact;
  expectClose(solution((t, x, v) => [v, k * max(0, -x) - g], [1, 0], 0, 5)(5 * period), 1, 1e-6);
});

test("dry friction takes the same amount off each swing", () =>
  expectClose(solution((t, x, v) => [v, -x - 0.1 * sign(v)], [1, 0], 0, 13)(4 * PI), 0.2, 1e-7));

test("dry friction at rest is an error with a cure, and the cure works", () => {
  expectFailure(() => solution((t, x, v) => [v, -x - 0.1 * sign(v)], [1.05, 0], 0, 30), /friction.*tanh/);
  expectFailure(() => solution((t, v) => [-sign(v)], [1], 0, 2), /50 %.*friction/);
  expectFailure(() => solution((t, v) => [0.5 - sign(v)], [0], 0, 2), /friction/);
  expectClose(solution((t, x, v) => [v, -x - 0.1 * tanh(v / 1e-8)], [1.05, 0], 0, 30)(30), -0.05, 1e-4);
});

test.each([
  ["a pole", (t, y) => [y * y], 1, 2],
  ["a pole at the very end", (t, y) => [y * y], 1, 1],
  ["a tangent", (t, y) => [1 + y * y], 0, 2],
  ["a logarithm", (t, y) => [exp(y)], 0, 2],
  ["a pole in time", (t) => [1 / (sqrt(0.5) - t) ** 2], 0, 2],
  ["a pole in time that changes sign", (t) => [1 / (t * t - 0.5)], 0, 2],
  ["an overflow", (t, y) => [y], 1, 1000],
])("%s blows up", (_, rates, y0, end) => expectFailure(() => solution(rates, [y0], 0, end), /blows up/));

test("a solution may end just before its pole", () =>
  expectClose(solution((t, y) => [exp(y)], [0], 0, 0.999)(0.999), -log(0.001), 1e-7));

test("rates that lose their value give their own error", () => {
  expectFailure(() => solution((t) => [root(1 - t)], [0], 0, 2), /negative/);
  expectClose(solution((t) => [root(0.3 - t)], [0], 0, 0.3)(0.3), (2 / 3) * 0.3 ** 1.5, 1e-8);
});

test("a tank drains", () =>
  expectCurve(
    solution((t, h) => [-sqrt(max(h, 0))], [1], 0, 3),
    (t) => max(0, 1 - t / 2) ** 2,
    3,
    1e-8,
    1,
  ));

test("endless work runs out of budget", () => {
  resetBudget(1e6);
  expect(() => solution((t, x, v) => [v, -x], [1, 0], 0, 1e9)).toThrow(BudgetError);
});
