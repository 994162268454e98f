import { describe, expect, test } from "vitest";
import { runProgram } from "../../src/engine/evaluate.ts";
import { fromSettings } from "../../src/engine/inputs.ts";
import { movePlot, samplePlot } from "../../src/engine/plots/sample.ts";
import { finish } from "../../src/engine/work.ts";
import { calc, runFiles } from "../support.ts";
import { expectOn, plotOf, sampled, SHAFT, stress } from "./support.ts";

describe("over a cell", () => {
  test("recomputes what lies between, over the range, and marks the present value", async () => {
    const { xs, lines, rules, present } = await plotOf(`${SHAFT}plot sigma, sigma_allow over F`, { F: "20 kN" });
    expect([xs[0], xs.at(-1), present]).toEqual([2e3, 30e3, 20e3]);
    expectOn(xs, lines[0].ys, (F) => stress(F));
    expect(lines[0].present).toBeCloseTo(stress(20e3), 3);
    expect(rules).toMatchObject([{ value: 160e6, label: { symbol: "sigma_allow" } }]);
  });

  test.each([
    ["over F from 5..10", [5e3, 10e3]],
    ["over F from 500..900 N", [500, 900]],
    ["over F from F/2..F", [6e3, 12e3]],
    ["over L", [0.6, 1.8]],
    ["over M", [1.8e3, 5.4e3]],
  ])("%s spans %j", async (over, ends) => {
    expect((await plotOf(`${SHAFT}plot sigma ${over}`)).span).toEqual(ends.map((end) => expect.closeTo(end, 9)));
  });

  test("a typed value outside the range widens it", async () => {
    expect((await plotOf(`${SHAFT}plot sigma over F`, { F: "45" })).span).toEqual([2e3, 45e3]);
  });

  test("overrides a formula", async () => {
    const { xs, lines } = await plotOf(`${SHAFT}plot sigma over M`);
    expectOn(xs, lines[0].ys, (M) => (32 * M) / (Math.PI * 0.07 ** 3));
  });

  test("takes whole steps, and a check gives its utilisation", async () => {
    const { xs, lines, rules } = await plotOf(`${SHAFT}plot strong over d from 52..71`);
    expect(xs).toEqual([0.055, 0.06, 0.065, 0.07]);
    expectOn(xs, lines[0].ys, (d) => stress(12e3, 1.2, d) / 160e6);
    expect(rules).toMatchObject([{ value: 1, limit: true }]);
  });

  test("takes the options, numbers or texts", async () => {
    expect((await plotOf("z = 4 @options [8, 2, 4]\nplot z^2 over z")).lines[0].ys).toEqual([4, 16, 64]);
    const texts = await plotOf('m = "b" @options ["a", "b"]\nplot if m == "a" then 1 else 2 over m');
    expect([texts.xs, texts.lines[0].ys, texts.present]).toEqual([["a", "b"], [1, 2], "b"]);
  });

  test("passes through an import, a function and a solve", async () => {
    const files = {
      "main.md": calc('import a, r from "./other.md"\nplot r over a'),
      "other.md": calc("a = 4 @range 1..9\nf(x) = x^2 - a\nsolve r from 1: f(r) == 0"),
    };
    const { xs, lines } = sampled(await runFiles(files));
    expectOn(xs, lines[0].ys, Math.sqrt, 1e-7);
  });

  test("a limit that depends on the input is a curve", async () => {
    const { xs, lines, rules } = await plotOf(`${SHAFT}plot sigma over F @limit 2*sigma`);
    expect(rules).toEqual([]);
    expectOn(xs, lines[1].ys, (F) => 2 * stress(F));
  });

  test("shows the rest of a curve that fails at the present input", async () => {
    const { xs, lines, faults } = await plotOf("a = 1 @range 0..4\nr = sqrt(a - 2)\nplot r over a");
    expect(lines[0].ys.map(Number.isNaN)).toEqual(xs.map((a) => a < 2));
    expect(xs.find((a) => a >= 2)).toBeLessThan(2.002);
    expect([lines[0].present, faults]).toEqual([undefined, []]);
  });

  test("leaves the page's frame alone, and does not follow it", async () => {
    const { program, cell, frame, data } = await plotOf(`${SHAFT}plot sigma over F`);
    expect(frame).toEqual(runProgram(program));
    const work = samplePlot(program, cell, frame);
    frame.fill(0);
    expect(finish(work).lines[0].ys).toEqual(data.lines[0].ys);
  });

  test("keeps its curves only while nothing that they depend on moves", async () => {
    const { program, cell, data } = await plotOf(`${SHAFT}k = 1\nf(s) = k*s\nplot f(sigma), sigma_allow over F`);
    const after = (set) => movePlot(data, program, cell, runProgram(program, fromSettings(program, set).inputs));
    const moved = after({ F: "20", sigma_allow: "100" });
    expect(moved.lines).toBe(data.lines);
    expect(moved.panels[0].lines[0].present).toBeCloseTo(stress(20e3), 3);
    expect(moved.panels[0].rules[0].value).toBe(100e6);
    for (const set of [{ L: "2" }, { k: "2" }, { F: "50" }]) expect(after(set)).toBeUndefined();
  });
});

describe("over an interval", () => {
  test.each(["plot f over 0 m..2 m", "plot f(x) over x from 0..2 m", "x = 3 kg\nplot f(x) over x from 0..2 m"])(
    "%s",
    async (line) => {
      const { xs, lines } = await plotOf(`f(s) = s^2\n${line}`);
      expect([xs[0], xs.at(-1)]).toEqual([0, 2]);
      expectOn(xs, lines[0].ys, (x) => x * x);
    },
  );

  test("follows a fast oscillation between its samples", async () => {
    const { xs, lines } = await plotOf("plot sin(128*pi*x) over x from 0..1");
    const errors = xs
      .slice(1)
      .map((x, i) => Math.abs((lines[0].ys[i] + lines[0].ys[i + 1]) / 2 - Math.sin(64 * Math.PI * (x + xs[i]))));
    expect(Math.max(...errors)).toBeLessThan(0.02);
  });

  test("samples a logarithmic axis evenly, as often as is asked", async () => {
    const { xs } = await plotOf("plot x over x from 1..1000 @log x @samples 4");
    expect(xs).toEqual([1, 10, 100, 1000].map((x) => expect.closeTo(x, 9)));
  });

  test.each(["1/(x - 0.3137)", "1/(x - 0.5)^2", "tan(3*x)", "1/x"])(
    "%s has a pole that does not set the scale",
    async (f) => {
      const [{ core, ys }] = (await plotOf(`plot ${f} over x from 0..1`)).lines;
      expect(Math.max(...core.map(Math.abs))).toBeLessThan(500);
      expect(ys.some((y, i) => y * ys[i + 1] < -100)).toBe(false);
    },
  );

  test.each([
    ["1/sqrt((1 - x^2)^2 + (0.01*x)^2)", 100],
    ["x + (if x > 1 and x < 1.03 then 99 else 0)", 100],
  ])("%s has a peak that is shown whole", async (f, peak) => {
    const [{ core, ys }] = (await plotOf(`plot ${f} over x from 0..3`)).lines;
    expect(core).toBeUndefined();
    expect(Math.max(...ys) / peak).toBeCloseTo(1, 1);
  });

  const SWING = "ode x from [1, 2] mm, v from [0, 0] m/s, t from 0 s..2 s: x' == v, v' == -(50/(1 s))^2*x\n";
  test.each(["plot x", "plot x over t", "t = 5 mm\nplot x over t", "g(s) = x(s)\nplot g", "plot x(t) over t"])(
    "%s",
    async (line) => {
      const { xs, lines } = await plotOf(SWING + line);
      expect([xs[0], xs.at(-1), lines.length]).toEqual([0, 2, 2]);
      lines.forEach(({ ys }, i) => expectOn(xs, ys, (t) => (i + 1) * 1e-3 * Math.cos(50 * t), 1e-4));
    },
  );

  test("takes fewer samples where each is costly", async () => {
    const { xs, lines, rough } = await plotOf(
      "w = 1000 1/s @range 900..1300\node x from 1 m, v from 0 m/s, t from 0 s..2 s: x' == v, v' == -w^2*x\nplot x(1 ms) over w",
    );
    expect(xs.length).toBeLessThan(40);
    expect(rough).toBe(false);
    expect([xs[0], xs.at(-1)]).toEqual([900, 1300]);
    expectOn(xs, lines[0].ys, (w) => Math.cos(w / 1000), 1e-4);
  });
});

describe("over vectors", () => {
  test("reads the columns of a table", async () => {
    const table = "Table t: Test\n\n| x (mm) | F (kN) |\n|---|---|\n| 1 | 5 |\n| 2 | 7 |\n\n";
    const { xs, lines } = sampled(await runFiles({ "main.md": table + calc("plot t.F over t.x") }));
    expect([xs, lines[0].ys]).toEqual([
      [1e-3, 2e-3],
      [5e3, 7e3],
    ]);
  });

  test("a matrix gives a line for each row", async () => {
    const { xs, lines } = await plotOf("plot [[1, 2, 3], [4, 5, 6]]");
    expect([xs, ...lines.map(({ ys }) => ys)]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
      [4, 5, 6],
    ]);
  });

  test("single values are bars, in a panel for each kind of quantity", async () => {
    const { panels } = await plotOf("plot 1 kN, 2 m, 3 N, 50 Hz, 60 rpm @bars @limit [4, 5] kN");
    const values = panels.map(({ lines }) => lines.map(({ ys }) => ys));
    expect(values).toEqual([
      [
        [1e3, 3],
        [4e3, 5e3],
      ],
      [[2]],
      [[50]],
      [[expect.closeTo(2 * Math.PI, 9)]],
    ]);
  });
});

test.each(["x, 5 over x from 1..2 @samples 2", "[1, 2], 5 over [1, 2]"])(
  "a constant is stacked too: %s",
  async (code) => {
    const { lines, rules } = await plotOf(`plot ${code} @stacked @limit 9`);
    expect(lines.map(({ ys }) => ys)).toEqual([
      [1, 2],
      [5, 5],
    ]);
    expect(rules).toMatchObject([{ value: 9 }]);
  },
);

test("a bare number in an annotation is in the unit of its axis", async () => {
  const { rules, marks, range, points, data } = await plotOf(
    `${SHAFT}plot sigma over F -> GPa @xunit "N" @limit 0.2 @mark 5000 @yrange 0..1 @points [1, 2], [3, 4] MPa @band 3..4 kN`,
  );
  expect([rules[0].value, marks[0].value, range, data.bands[0].value]).toEqual([2e8, 5e3, [0, 1e9], [3e3, 4e3]]);
  expect(points[0].value).toEqual([
    [1, 3e6],
    [2, 4e6],
  ]);
  expect((await plotOf("T = 20 degC\nplot T + 5 K over T @limit 40")).rules[0].value).toBeCloseTo(313.15, 9);
});

test.each([
  ["plot sqrt(-1 - x) over x from 0..1", /no point .* square root/],
  ["a = 1\nr = sqrt(-a)\nplot r over a", /r fails: .* square root/],
  ["plot x over x from 1..1", /interval is empty/],
  ["plot x over x from -1..1 @log x", /cannot go below zero/],
  ["plot -x over x from 1..2 @log", /logarithmic/],
  ["v = [1, 2, 3]\nplot v over [1, 2]", /v has 3 values and x has 2/],
  ["plot x, sqrt(-1 - x) over x from 0..1", /is left out, as .* square root/],
  ["plot x over x from 0..1 @points [1, 2], [1, 2, 3]", /2 values of x and 3 of y/],
])("%s says why", async (code, reason) => {
  expect((await plotOf(code)).faults.join()).toMatch(reason);
});
