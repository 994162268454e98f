import fc from "fast-check";
import { expect, test } from "vitest";
import { listLibrary } from "../../src/cli/folder.ts";
import { parseDocument } from "../../src/language/markdown/parse.ts";
import { changedLines, combine } from "../../src/page/editor/difference.ts";
import { insertionAt } from "../../src/page/editor/insert.ts";
import { describeLibrary, useLine } from "../../src/page/editor/library-cells.ts";
import { placeAt } from "../../src/page/editor/place.ts";
import { calc, runCalc, runFiles } from "../support.ts";

const at = (text) => [parseDocument(text.replace("‸", "")), text.indexOf("‸")];

test.for([
  ["x = 1\npl‸", { wants: "statement", word: "pl" }],
  ["x = 2*sig‸", { wants: "value", word: "sig", orUnit: false }],
  ["x = 2 +\n  sig‸", { wants: "value" }],
  ["x = 10 k‸", { wants: "unit", word: "k" }],
  ["x = 10k‸", { wants: "unit", word: "k" }],
  ["x = 20 °‸", { wants: "unit", word: "°" }],
  ["x = 9.81 m/s‸", { wants: "value", orUnit: true }],
  ["x = y -> kN*‸", { wants: "unit", word: "" }],
  ["x = 1 @ra‸", { wants: "annotation", inPlot: false }],
  ["plot y over x\n  @li‸", { wants: "annotation", inPlot: true }],
  ["x = 2*b.c.L‸", { wants: "member", owner: ["b", "c"], word: "L" }],
  ['b = use "bea‸', { wants: "library", word: "bea" }],
  ['b = use "x" with C = max(1, 2), ‸', { wants: "input", used: "x", given: ["C"] }],
  ['b = use "x" with C = max(1, F‸', { wants: "value" }],
  ['import a, Q‸ from "./b.md"', { wants: "import", from: "./b.md" }],
  ["draw be‸", { wants: "diagram" }],
  ["draw sketch(line(0, 0, x‸", { wants: "value", argumentOf: "line" }],
  ["f(x, y) = 2*x‸", { wants: "value", locals: ["x", "y"] }],
])("completion knows what belongs in %j", ([code, place]) => {
  expect(placeAt(...at(calc(code)))).toMatchObject(place);
});

test("completion is silent in prose, comments, texts and new names, and speaks between braces", () => {
  for (const text of [
    "A sig‸",
    "{{ a }} b‸",
    calc("x = 1 # sig‸"),
    calc('x = "sig‸"'),
    calc("check o‸"),
    calc("x = 2e‸"),
  ])
    expect(placeAt(...at(text)), text).toBeUndefined();
  expect(placeAt(...at("It is {{ sig‸"))).toMatchObject({ wants: "value", word: "sig" });
});

test("a line inserted at any place runs, and spoils nothing", async () => {
  const text = `---\ntitle: T\n---\n# H\nText\nmore.\n\n${calc("a = max(1,\n  2) # c\n\n  @digits 2\nb = a")}\n\`\`\`calc\n\`\`\`\n${calc("")}End`;
  for (let offset = 0; offset <= text.length; offset++) {
    const { from, insert } = insertionAt(parseDocument(text), offset, "z = 7");
    const edited = text.slice(0, from) + insert + text.slice(from);
    const { errors, cells, program } = await runFiles({ "a.md": edited });
    expect([errors, cells.map(({ value }) => value).sort(), program.notebooks[0].document.meta.title], edited).toEqual([
      [],
      [2, 2, 7],
      "T",
    ]);
  }
});

test("the line of every cell of the library runs as it is", async () => {
  const cells = describeLibrary((await runFiles({}, {}, await listLibrary())).program.sources);
  const { errors, warnings } = await runCalc(cells.map((cell) => useLine(cell, () => false)).join("\n"));
  expect(cells.length).toBeGreaterThan(20);
  expect([...errors, ...warnings]).toEqual([]);
  expect(useLine(cells[0], (name) => !name.endsWith("_3"))).toMatch(/^\w+_3 = use/);
});

test("changes are combined only where their lines are apart", () => {
  expect(combine("a\nb\nc\n", "a\nb\nC\n", "A\nb\nc\n")).toBe("A\nb\nC\n");
  expect(combine("x = 1 mm\n", "x = 2 mm\n", "x = 1 cm\n")).toBeUndefined();
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\n") });
  const restores = (before, after) => {
    const { from, to, insert } = changedLines(before, after);
    expect(before.slice(0, from) + insert + before.slice(to)).toBe(after);
  };
  fc.assert(fc.property(text, text, restores), { seed: 1 });
});
