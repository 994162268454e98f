import { describe, expect, test } from "vitest";
import { passMap } from "../../src/engine/whatif/map.ts";
import { bandOf, reconcile, roundInside, safeRange, triage } from "../../src/engine/whatif/margins.ts";
import { scan } from "../../src/engine/whatif/scan.ts";
import { finish } from "../../src/engine/work.ts";
import { calc } from "../support.ts";
import { command, designOf } from "./support.ts";

const SHAFT = `
T = 700 N*m @range 100..2000
d = 55 mm @range 30..90 @step 1
check strong: T/(0.2*d^3) <= 25 MPa
check light: pi*d^2/4 <= 4000 mm^2`;
const LEAST = 1000 * Math.cbrt(700 / 5e6);
const MOST = Math.sqrt(16_000 / Math.PI);

const near = (value) => (value === null ? null : expect.closeTo(value, 9 - Math.log10(Math.abs(value) || 1)));
const margins = async (source, ...args) => (await command("margins", source, "--json", ...args)).json.margins;

describe("the margins command", () => {
  test("gives each input's nearest flips, in its unit", async () => {
    expect(await margins(SHAFT)).toMatchObject([
      { input: "T", check: "strong", low: null, high: near(5e6 * 0.055 ** 3), unit: "N*m" },
      { input: "d", check: "strong", low: near(LEAST), high: null },
      { input: "d", check: "light", low: null, high: near(MOST) },
    ]);
  });

  test.each([
    ["a check that fails now", "x >= 7", null, 7],
    ["a value on the limit", "x >= 2", 2, null],
    ["the nearest of many flips", "sin(3*x) < 0", Math.PI / 3, (2 * Math.PI) / 3],
    ["a narrow window of failure", "abs(x - 7.123) > 1e-6", null, 7.122999],
    ["a narrow window of success", "x > 7.123 and x < 7.12301", null, 7.123],
    ["a narrow window against zero", "(x - 1.234)^2 - 1e-10 > 0", 1.23401, null],
    ["a window in the last interval", "abs(x - 9.99) > 1e-4", null, 9.9899],
    ["a resonance", "1/abs(1 - (x/6.01)^2) < 1e4", null, 6.01 * Math.sqrt(1 - 1e-4)],
    ["a window in a vector", "abs(x - [4.321, 20]) > 1e-5", null, 4.32099],
    ["a flip at a pole", "1/(x - 5) < 0", null, 5],
    ["a step", "ceil(x) <= 4", null, 4],
    ["a flip at zero", "x^3 > 0", 0, null],
    ["no flip", "x < 50", null, null],
  ])("finds %s", async (_, condition, low, high) => {
    const [found] = await margins(`x = 2 @range -1..10\ncheck ok: ${condition}`);
    expect(found).toMatchObject({ low: near(low), high: near(high) });
  });

  test("resolves the low end of a range of many decades", async () => {
    const [found] = await margins("x = 500 @range 0.001..1000\ncheck ok: floor(100*x) != 2");
    expect(found.low).toEqual(near(0.03));
  });

  test("keeps to the range when the present value is outside it", async () => {
    const found = await margins("x = 2 @range 0..10\ncheck a: x < 4\ncheck b: x < 15", "--set", "x=20");
    expect(found).toMatchObject([
      { low: 4, high: null, state: "fail" },
      { low: null, high: null },
    ]);
  });

  test("answers in °C", async () => {
    const found = await margins("t = 20 degC @range -20..80\ncheck ok: t > 0 degC and t < 122 degF");
    expect(found).toMatchObject([{ low: 0, high: 50 }]);
  });

  test("does not take a region with no value for a failure", async () => {
    const [found] = await margins("x = 4 @range 0..20\ncheck ok: sqrt(x - 1) < 3");
    expect(found).toMatchObject({ low: null, high: near(10) });
    expect(found.stretches).toEqual([
      { from: 0, to: 1, state: "unknown" },
      { from: 1, to: 10, state: "pass" },
      { from: 10, to: 20, state: "fail" },
    ]);
  });

  test("keeps to the steps of an input that has no meaning between them", async () => {
    const [found] = await margins("k = 2 @range 1..5 @step 1\nv = [1, 2, 3, 9, 9]\ncheck ok: v[k] < 5");
    expect(found.high).toBe(4);
    expect(found.stretches.map(({ state }) => state)).toEqual(["pass", "fail"]);
  });

  test("follows an input into instances and other chapters", async () => {
    const found = await margins({
      "1.md": calc("F = 2 kN @range 0..10"),
      "2.md": calc('import F from "./1.md"\nb = use "./parts/pin.md" with P = 2*F'),
      "parts/pin.md": calc("P = 1 kN\ncheck holds: P <= 9 kN"),
    });
    expect(found).toMatchObject([{ input: "F", check: "b.holds", high: 4.5, notebook: "1", checkNotebook: "2" }]);
  });

  test("prints the safe range with the checks that end it", async () => {
    expect((await command("margins", SHAFT)).out).toContain("safe from 52 mm (strong) to 71 mm (light)");
  });

  test("prints a notebook's errors, and exits 1", async () => {
    const { code, err, json } = await command("margins", `${SHAFT}\nbad = T + d`, "--json");
    expect([code, json.margins.length]).toEqual([1, 3]);
    expect(err).toContain("cannot add");
  });
});

describe("the band", () => {
  const scanOf = async (code, name) => {
    const design = await designOf(code);
    return { input: design.find(name), found: finish(scan(design, design.find(name))) };
  };

  test("joins all checks, and offers a limit on a step that passes", async () => {
    const { input, found } = await scanOf(SHAFT, "d");
    expect(bandOf(found).map(({ state }) => state)).toEqual(["fail", "pass", "fail"]);
    const safe = safeRange(found, 0.035);
    expect([safe.low.check.name, safe.high.check.name]).toEqual(["strong", "light"]);
    expect(roundInside(input, safe, "low", input.unit)).toBeCloseTo(0.052, 12);
    expect(roundInside(input, safe, "high", input.unit)).toBeCloseTo(0.071, 12);
  });

  test.each([
    ["x <= 6", 6],
    ["x < 6", 5.999],
    ["x <= 20/3", 6.666],
    ["x > 6.00001 and x < 6.00004", 6.00003],
  ])("rounds the limit of %s to the passing side", async (condition, limit) => {
    const { input, found } = await scanOf(`x = 2 @range 0..10\ncheck ok: ${condition}`, "x");
    expect(roundInside(input, safeRange(found, 2), "high", input.unit)).toBe(limit);
  });

  test("leaves out the failing one of two checks that exclude each other", async () => {
    const { found } = await scanOf("x = 2 @range 0..10\ncheck a: x < 5\ncheck b: x > 7", "x");
    const { apart, others } = reconcile(found, 2);
    expect(apart.map(({ name }) => name)).toEqual(["b"]);
    expect(safeRange(others, 2).high.at).toBeCloseTo(5, 9);
  });

  test("has no safe range while one check never passes", async () => {
    const { found } = await scanOf("x = 2 @range 0..10\ncheck a: x < 5\ncheck b: x > 50", "x");
    expect(safeRange(found, 2)).toBeUndefined();
    const { hopeless, others } = triage(found);
    expect(hopeless.map(({ name }) => name)).toEqual(["b"]);
    expect(safeRange(others, 2).high.at).toBeCloseTo(5, 9);
  });
});

test("the map judges every point of a grid that holds the present design", async () => {
  const design = await designOf("x = 14 @range 0..10 @step 2\ny = 1 @range 0..50\ncheck ok: y/x <= 3");
  const { x, points } = finish(passMap(design, [design.find("x"), design.find("y")], [design.find("ok")]));
  expect([x.from, x.to, x.count]).toEqual([0, 14, 8]);
  const expected = Array.from({ length: 8 * 51 }, (_, at) =>
    at % 8 === 0 ? "unknown" : Math.floor(at / 8) <= 6 * (at % 8) ? "pass" : "fail",
  );
  expect(points.map(({ state }) => state)).toEqual(expected);
});

test("the map is coarser where each point is costly", async () => {
  const design = await designOf(`
k = 40000 @range 40000..50000 @step 10000
a = 1 @range 0..2
ode x from 1, v from 0, t from 0..5: x' == v, v' == -k*x
check ok: x(5) <= a`);
  const { y } = finish(passMap(design, [design.find("k"), design.find("a")], [design.find("ok")]));
  expect(y.count).toBeLessThanOrEqual(21);
});

test("the map sets apart a check that passes nowhere", async () => {
  const design = await designOf(
    "x = 0 @range 0..1 @step 1\ny = 0 @range 0..1 @step 1\ncheck a: x + y < 2\ncheck b: x > 5",
  );
  const { hopeless, points } = finish(passMap(design, ["x", "y"].map(design.find), ["a", "b"].map(design.find)));
  expect(hopeless.map(({ name }) => name)).toEqual(["b"]);
  expect(points.map(({ unmet }) => unmet)).toEqual([1, 1, 1, 2]);
});
