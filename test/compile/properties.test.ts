import fc from "fast-check";
import { parseHTML } from "linkedom";
import { parse } from "mathjs";
import { expect, it } from "vitest";
import { renderStill } from "../../src/export/html/still.ts";
import { toHtml } from "../../src/render/markup.ts";
import { stillView } from "../../src/render/view.ts";
import { DEFINITIONS, expression, RUNS, SEED, VALUES } from "../expressions.ts";
import { calc, runCalc, runFiles } from "../support.ts";
import { damagedCase, damagedFigure, damagedSystem, FILES, token } from "./damage.ts";

const TIMEOUT = 60_000 + 100 * RUNS;

it("agrees with mathjs on random formulas", { timeout: TIMEOUT }, async () => {
  let compared = 0;
  const agrees = async (formula) => {
    const tree = parse(formula);
    // Where any part is complex, infinite or lost in rounding, mathjs goes on and we need not.
    const parts = tree.filter((node, path) => path !== "fn").toReversed();
    const ordinary = (part) => typeof part === "number" && Math.abs(part) > 1e-9 && Math.abs(part) < 1e9;
    fc.pre(parts.every((node) => ordinary(node.evaluate({ ...VALUES }))));
    const expected = tree.evaluate({ ...VALUES });
    expect(Math.abs((await runCalc(`${DEFINITIONS}\ny = ${formula}`)).si("y") - expected)).toBeLessThan(
      1e-6 * Math.abs(expected),
    );
    compared++;
  };
  await fc.assert(fc.asyncProperty(expression, agrees), { seed: SEED + 1, numRuns: RUNS });
  expect(compared).toBe(RUNS);
});

const { document } = parseHTML("<!doctype html><html><body></body></html>");

it.each([
  ["any text", fc.string({ unit: "binary" }), 0],
  ["any calc block", fc.array(token, { maxLength: 30 }).map((all) => calc(`x = ${all.join("")}`)), 0],
  ["a damaged case", damagedCase, 0],
  ["a damaged plot or diagram", damagedFigure, 0.1],
  ["damaged instances, tables and equations", damagedSystem, 0.1],
])("compiles, runs and draws %s without throwing, and gives no NaN", { timeout: TIMEOUT }, async (_, texts, share) => {
  let drawn = 0;
  const survives = async (text) => {
    const { cells, errors, program } = await runFiles({ "main.md": text, ...FILES });
    for (const { si } of cells)
      for (const each of [si].flat(2)) if (typeof each === "number") expect(Number.isFinite(each)).toBe(true);
    for (const { line, column, message } of errors)
      expect(line >= 1 && column >= 1 && !/undefined|NaN|\[object/.test(message), message).toBe(true);
    const html = toHtml(renderStill(stillView(program), document));
    for (const word of ["NaN", "Infinity", "undefined"].filter((each) => !text.includes(each))) {
      const at = html.indexOf(word);
      expect(at < 0 ? "" : html.slice(at - 80, at + 40)).toBe("");
    }
    drawn += Number(html.includes("<svg"));
  };
  // A figure takes ten times as long as a formula.
  const numRuns = share ? Math.ceil(RUNS / 3) : RUNS;
  await fc.assert(fc.asyncProperty(texts, survives), { seed: SEED + 2, numRuns });
  expect(drawn).toBeGreaterThanOrEqual(share * numRuns);
});
