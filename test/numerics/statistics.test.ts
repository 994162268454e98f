import { describe, expect, test } from "vitest";
import { createRandom } from "../../src/numerics/random.ts";
import { erf, normalCdf, normalPdf, normalQuantile } from "../../src/numerics/special.ts";
import { between, expectClose, expectFailure, forAll } from "./support.ts";

describe("the normal distribution", () => {
  // From SciPy's ndtr.
  test.each([
    [-37, 5.7255712225239266e-300],
    [-20, 2.7536241186061556e-89],
    [-8, 6.22096057427174e-16],
    [-4, 3.167124183311986e-5],
    [-2.5, 0.006209665325776132],
    [-2.49, 0.006387154764943171],
    [-1, 0.15865525393145707],
    [0, 0.5],
    [1, 0.8413447460685429],
    [3, 0.9986501019683699],
    [9, 1.0],
  ])("the probability below %d", (z, p) => expectClose(normalCdf(z), p, 3e-13));

  test("known values", () => {
    expectClose(erf(1), 0.8427007929497149);
    expectClose(normalPdf(1), 0.24197072451914337);
    expectClose(normalQuantile(0.975), 1.959963984540054);
    expect(normalQuantile(0.5)).toBe(0);
    expectClose(normalQuantile(0.5 + 2 ** -40), 2 ** -40 * Math.sqrt(2 * Math.PI));
  });

  test("the quantile undoes the distribution", () =>
    forAll([between(-37, 2), between(-3, 3)], (...zs) =>
      expectClose(zs.map(normalCdf).map(normalQuantile), zs, 1e-12),
    ));

  test.each([0, 1, -0.1, 95])("%d has no quantile", (p) => expectFailure(() => normalQuantile(p), /probability/));
});

describe("random numbers", () => {
  const draw = (seed, kind, length) => Array.from({ length }, createRandom(seed)[kind]);
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

  test("a seed fixes the sequence", () => {
    expect(draw(7, "normal", 5)).toEqual(draw(7, "normal", 5));
    expect(new Set([0, 1, -1, 0.5, 2 ** 32, 2 ** 32 + 1].map((seed) => draw(seed, "uniform", 1)[0])).size).toBe(6);
  });

  test.each([
    ["uniform", (x) => x],
    ["normal", normalCdf],
  ])("%s values pass the Kolmogorov–Smirnov test, and neighbours are unrelated", (kind, cdf) => {
    const shares = draw(1, kind, 1e5).map(cdf);
    expectClose(mean(shares.slice(1).map((u, i) => (u - 0.5) * (shares[i] - 0.5))), 0, 1e-3, 1);
    const distance = Float64Array.from(shares)
      .sort()
      .reduce((most, u, i) => Math.max(most, Math.abs(u - i / 1e5)), 0);
    expect(distance * Math.sqrt(1e5)).toBeLessThan(1.63);
  });
});
