import { describe, expect, test } from "vitest";
import { interpolate } from "../../src/numerics/interpolate.ts";
import { schedule } from "../../src/numerics/network.ts";
import { expectClose, expectFailure } from "./support.ts";

describe("interpolate", () => {
  test("rising and falling tables", () => {
    expectClose(interpolate([20, 40, 80], [0.92, 0.85, 0.73], 60), 0.79);
    expectClose(interpolate([80, 40, 20], [0.73, 0.85, 0.92], 25), 0.9025);
  });

  test("the table's own points are exact, and its ends allow for rounding", () =>
    expect([0, 0.1, 0.1 + 0.2].map((x) => interpolate([0, 0.1, 0.3], [0.7, 0.1, 0.3], x))).toEqual([0.7, 0.1, 0.3]));

  test.each([
    [[1, 2], [1, 2], 2.001, /outside.*above/],
    [[2, 1], [1, 2], 0.999, /outside.*below/],
    [[1, 3, 2], [1, 2, 3], 1.5, /point 3.*sort/],
    [[1, 1, 2], [1, 2, 3], 1.5, /point 2 is repeated/],
    [[1, 2], [1, 2, 3], 1.5, /3 values over 2/],
    [[1], [1], 1, /two points/],
  ])("%j, %j at %d is an error", (xs, ys, x, pattern) => expectFailure(() => interpolate(xs, ys, x), pattern));
});

describe("schedule", () => {
  test("jobs in any order, with a dummy", () =>
    expect(schedule(["c", "a", "a", "b", "b"], ["d", "b", "c", "d", "c"], [4, 3, 2, 1, 0])).toEqual({
      length: 7,
      starts: [3, 0, 0, 3, 3],
      slack: [0, 0, 1, 3, 0],
    }));

  test("rounding leaves no slack on a critical path", () =>
    expect(schedule([1, 2, 1], [2, 3, 3], [0.1, 0.2, 0.3]).slack).toEqual([0, 0, 0]));

  test("a chain of a hundred thousand jobs", () => {
    const from = Array.from({ length: 1e5 }, (_, i) => i);
    expect(
      schedule(
        from,
        from.map((i) => i + 1),
        from.map(() => 2),
      ).length,
    ).toBe(2e5);
  });

  test("bad networks are errors", () => {
    expectFailure(() => schedule([3, 1, 2, 3], [4, 2, 3, 2], [1, 1, 1, 1]), /cycle through event [23]/);
    expectFailure(() => schedule([1, 2], [2, 3], [1, -1]), /job 2.*negative/);
    expectFailure(() => schedule([1, 2], [2], [1, 1]), /2 start events, 1 end/);
  });
});
