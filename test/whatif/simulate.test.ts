import { describe, expect, test } from "vitest";
import { Distribution } from "../../src/engine/whatif/distribution.ts";
import { createRandom } from "../../src/numerics/random.ts";
import { command } from "./support.ts";

const PAIR = `
R = 300 MPa @normal 30
S = 200 MPa @normal 40
M = R - S
check ok: S <= R`;
const Z_95 = 1.644854;

const simulate = async (source, ...args) => (await command("simulate", source, "--json", ...args)).json;
const within = (value, tolerance) => expect.closeTo(value, -Math.log10(2 * tolerance));

describe("the simulate command", () => {
  test("matches the closed form of strength against stress", async () => {
    const { cells, checks } = await simulate(PAIR, "--samples", "100000");
    expect(cells.map(({ name }) => name)).toEqual(["R", "S", "M"]);
    expect(cells[2]).toMatchObject({
      mean: within(100, 0.7),
      sd: within(50, 0.5),
      p05: within(100 - 50 * Z_95, 1.4),
      p50: within(100, 0.8),
      p95: within(100 + 50 * Z_95, 1.4),
    });
    // Φ(−2), and √(p(1 − p)/n).
    expect(checks).toMatchObject([{ name: "ok", failure: within(0.02275, 0.002), error: within(0.00047, 0.00003) }]);
    const { counts, below, above } = cells[2].histogram;
    expect(counts.reduce((a, b) => a + b, below + above)).toBe(100_000);
  });

  test("scatters round the value that is set, and gives the sd of a temperature as a difference", async () => {
    const { cells } = await simulate("t = 68 degF @uniform 9", "--set", "t=100");
    expect(cells).toMatchObject([
      { mean: within(100, 0.2), sd: within(9 / Math.sqrt(3), 0.1), p95: within(108.1, 0.2) },
    ]);
  });

  test("repeats with the same seed, and not with another", async () => {
    const first = await simulate(PAIR, "--seed", "7");
    expect(await simulate(PAIR, "--seed", "7")).toEqual(first);
    expect((await simulate(PAIR, "--seed", "8")).cells).not.toEqual(first.cells);
  });

  test("draws an input alike whichever others scatter", async () => {
    expect((await simulate("S = 200 MPa @normal 40")).cells[0]).toEqual((await simulate(PAIR)).cells[1]);
  });

  test("claims no certainty from no failures, unless the scatter does not reach the check", async () => {
    const { checks } = await simulate("x = 0 @uniform 1\nk = 1\ncheck a: x < 2\ncheck b: k < 0", "--samples", "1000");
    expect(checks).toMatchObject([
      { failure: 0, interval: [0, within(3.8415 / 1003.8415, 1e-6)] },
      { failure: 1, error: 0 },
    ]);
  });

  test("never counts a sample with no value as a pass", async () => {
    const { json, err, code } = await command("simulate", "x = 1 @uniform 2\nr = sqrt(x)\ncheck ok: r < 9", "--json");
    expect(json.unevaluated).toEqual(within(2500, 180));
    expect(json.checks).toMatchObject([
      { failed: 0, unevaluated: json.unevaluated, failure: json.unevaluated / 10_000 },
    ]);
    expect(json.cells[1]).toMatchObject({ mean: within(2 / Math.sqrt(3), 0.02), unevaluated: json.unevaluated });
    expect(err).toMatch(new RegExp(`^${json.unevaluated} of 10000 samples could not be evaluated.*\n +main.md:3:`));
    expect(code).toBe(0);
  });

  test("prints a table", async () => {
    expect((await command("simulate", PAIR)).out).toMatch(/\nM .* MPa\n[^]*\nok +2\.\d+ % ± 0\.\d+ %/);
  });

  test.each([
    ["x = 1", [], "@normal or @uniform"],
    [PAIR, ["--samples", "0"], "whole number"],
    [PAIR, ["--seed", "abc"], "whole number"],
  ])("refuses wrong usage", async (source, args, cause) => {
    expect(await command("simulate", source, ...args)).toMatchObject({
      code: 2,
      out: "",
      err: expect.stringContaining(cause),
    });
  });
});

describe("a distribution in fixed memory", () => {
  const summarise = (values, capacity) => {
    const distribution = new Distribution(capacity);
    for (const value of values) if (distribution.add(value)) distribution.flush();
    return distribution.summary();
  };
  const draw = (shape) => {
    const { normal } = createRandom(3);
    return Float64Array.from({ length: 100_000 }, () => shape(normal()));
  };

  test.each([5, 9])("is exact while the samples fit a batch of %i", (capacity) => {
    expect(summarise([5, 1, 4, 2, 3], capacity)).toMatchObject({
      mean: 3,
      sd: within(Math.sqrt(2.5), 1e-12),
      p05: 1.2,
      p50: 3,
      p95: 4.8,
    });
  });

  test.each([
    ["normal", (z) => z],
    ["skewed over many decades", (z) => Math.exp(8 * z)],
    ["heavy-tailed", (z) => 1 / z],
    ["far from zero", (z) => 1e9 + z / 1000],
  ])("places the percentiles of a %s result within 0.002 in rank", (_, shape) => {
    const values = draw(shape);
    const found = summarise(values, 4096);
    const rank = (limit) => values.filter((value) => value < limit).length / values.length;
    expect([found.p05, found.p50, found.p95].map(rank)).toEqual([0.05, 0.5, 0.95].map((share) => within(share, 0.002)));
  });

  test("gives values that occur for a result that jumps", () => {
    expect(summarise(draw(Math.round), 4096)).toMatchObject({ p05: -2, p50: within(0, 1e-300), p95: 2 });
    expect(
      summarise(
        draw((z) => Math.max(0, z)),
        4096,
      ).p05,
    ).toBe(0);
  });

  test("keeps its digits far from zero, and does not overflow", () => {
    expect(
      summarise(
        draw((z) => 1e9 + z / 1000),
        4096,
      ).sd,
    ).toEqual(within(0.001, 1e-5));
    expect(
      summarise(
        draw((z) => 1e200 * z),
        4096,
      ).sd / 1e200,
    ).toEqual(within(1, 0.01));
  });
});
