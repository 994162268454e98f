import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { parse } from "mathjs";
import { expect, it } from "vitest";
import { toHtml } from "../../src/render/markup.ts";
import { renderNotebook } from "../../src/render/notebook/notebook.ts";
import { stillView } from "../../src/render/view.ts";
import { DEFINITIONS, expression, RUNS, VALUES } from "../expressions.ts";
import { calc, runCalc, runFiles } from "../support.ts";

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
  await fc.assert(fc.asyncProperty(expression, agrees), { seed: 1, numRuns: RUNS });
  expect(compared).toBe(RUNS);
});

const folder = new URL("../cases/", import.meta.url);
const cases = readdirSync(folder)
  .flatMap((file) =>
    readFileSync(new URL(file, folder), "utf8")
      .split(/^== .*\n/m)
      .slice(1),
  )
  .map((text) => text.replace(/^\?.*\n?/gm, ""));
const tokens = [
  ...new Set(cases.join("\n").match(/[\p{L}_]+|[\d.]+|\S/gu)),
  ..."\n\n    ",
  "plot ",
  "draw ",
  "show ",
  " over ",
  "import ",
  "1e308",
  "\ud800",
];
const token = fc.constantFrom(...tokens);
const edit = fc.tuple(fc.nat(), fc.nat(2), fc.option(token, { nil: "" }));
const mutated = fc
  .tuple(fc.constantFrom(...cases), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([text, edits]) => {
    const parts = text.match(/[\p{L}_]+|[\d.]+|[^]/gu);
    for (const [at, removed, added] of edits) parts.splice(at % parts.length, removed, added);
    return parts.join("");
  });

it.each([
  ["any text", fc.string({ unit: "binary" })],
  ["any calc block", fc.array(token, { maxLength: 30 }).map((all) => calc(`x = ${all.join("")}`))],
  ["a damaged notebook", mutated.map(calc)],
])("compiles, runs and draws %s without throwing, and gives no NaN", { timeout: TIMEOUT }, async (_, texts) => {
  const survives = async (text) => {
    const { cells, errors, program } = await runFiles({ "main.md": text });
    for (const { si } of cells)
      for (const each of [si].flat(2)) if (typeof each === "number") expect(Number.isFinite(each)).toBe(true);
    for (const { line, column, message } of errors)
      expect(line >= 1 && column >= 1 && !/undefined|\[object/.test(message), message).toBe(true);
    for (const notebook of program.notebooks)
      expect(toHtml(renderNotebook({ view: stillView(program), notebook, width: 20 }))).not.toMatch(/NaN|undefined/);
  };
  await fc.assert(fc.asyncProperty(texts, survives), { seed: 2, numRuns: RUNS });
});
