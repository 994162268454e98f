import fc from "fast-check";
import { beforeEach, expect } from "vitest";
import { resetBudget } from "../../src/numerics/budget.ts";
import { EvaluationError } from "../../src/numerics/errors.ts";

beforeEach(() => resetBudget());

/** Relative to the expected value, unless a scale is given; an expected 0 must then be exact. */
export function expectClose(actual, expected, tolerance = 1e-13, scale?) {
  if (Array.isArray(expected)) {
    expect(actual).toHaveLength(expected.length);
    return expected.forEach((value, i) => expectClose(actual[i], value, tolerance, scale));
  }
  const allowed = tolerance * Math.abs(scale ?? expected);
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}

export function expectFailure(action, pattern) {
  let outcome;
  try {
    outcome = action();
  } catch (error) {
    outcome = error;
  }
  expect(outcome).toBeInstanceOf(EvaluationError);
  expect(outcome.message).toMatch(pattern);
}

/** A square root that fails as a notebook's does. */
export function root(x) {
  if (x < 0) throw new EvaluationError("the root of a negative number");
  return Math.sqrt(x);
}

export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((i) => low + ((high - low) * i) / 1e9);
export const magnitude = (decades) => between(-decades, decades).map((exponent) => 10 ** exponent);

export function forAll(arbitraries, check, numRuns = 100) {
  const property = fc.property(fc.tuple(...arbitraries), (values) => {
    resetBudget();
    check(...values);
  });
  fc.assert(property, {
    seed: 1,
    numRuns,
    endOnFailure: true,
    includeErrorInReport: true,
  });
}
