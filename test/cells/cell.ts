import { describe, expect, test } from "vitest";
import { runCalc, runPath } from "../support.ts";

/** The tests of one library cell. Expected values are in SI, and tolerances are relative. */
export function cell(name, tests) {
  const use = (args, expected = {}) => {
    const reads = Object.keys(expected).map((output, i) => `out_${i} = b.${output}`);
    return runCalc([`b = use "${name}" with ${args}`, ...reads].join("\n"));
  };
  const compare = (run, expected, tolerance, nameOf = (_, i) => `out_${i}`) => {
    expect([...run.errors, ...run.warnings]).toEqual([]);
    Object.keys(expected).forEach((output, i) => near(run.si(nameOf(output, i)), expected[output], tolerance, output));
  };
  const title = (args) => args.replace(/\s+/g, " ");
  describe(name, () =>
    tests({
      example: (expected, tolerance = 1e-6) =>
        test("the worked example is right, and passes its checks", async () => {
          const run = await runPath(`cells/${name}.md`);
          compare(run, expected, tolerance, (output) => output);
          expect(failedChecks(run)).toEqual([]);
        }),
      gives: (args, expected, tolerance = 1e-6) =>
        test(`with ${title(args)}`, async () => {
          const run = await use(args, expected);
          compare(run, expected, tolerance);
          expect(failedChecks(run)).toEqual([]);
        }),
      fails: (args, check, expected = {}) =>
        test(`${check} fails with ${title(args)}`, async () => {
          const run = await use(args, expected);
          compare(run, expected, 1e-6);
          expect(failedChecks(run)).toContain(`b.${check}`);
        }),
      refuses: (args) =>
        test(`is an error with ${title(args)}`, async () => {
          expect((await use(args)).errors).not.toEqual([]);
        }),
    }),
  );
}

const failedChecks = ({ cells }) =>
  cells.filter(({ kind, value }) => kind === "check" && !value).map(({ name }) => name);

function near(actual, expected, tolerance, label) {
  const [got, wanted] = [[actual].flat(), [expected].flat()];
  expect(got, label).toHaveLength(wanted.length);
  wanted.forEach((value, i) =>
    expect(Math.abs(got[i] - value), `${label} is ${got[i]}, not ${value}`).toBeLessThanOrEqual(
      tolerance * Math.abs(value),
    ),
  );
}
