import { expect, it } from "vitest";
import { toHtml } from "../../src/render/markup.ts";
import { renderNotebook } from "../../src/render/notebook/notebook.ts";
import { stillView } from "../../src/render/view.ts";
import { calc, runCalc, runFiles } from "../support.ts";
import { numbered, repeat } from "./support.ts";

const drawn = ({ program }) =>
  toHtml(renderNotebook({ view: stillView(program), notebook: program.notebooks[0], width: 28 }));

it("runs a notebook of 10 MB", async () => {
  const block = calc(`x = 2 mm # ${"word ".repeat(1_000_000)}\ny = 3*x`);
  expect((await runFiles({ "main.md": block.padEnd(10_000_000, "prose ") })).value("y")).toBeCloseTo(6);
});

it("runs a chain of 50,000 cells, most of them in instances", async () => {
  const { cells, value } = await runFiles({
    "main.md": calc(repeat(500, (i) => `b${i} = use "./step.md" with x0 = ${i ? `b${i - 1}.x98` : 0}`)),
    "step.md": calc(repeat(99, (i) => `x${i} = ${i ? `x${i - 1} + 1` : 0}`)),
  });
  expect([cells.length, value("b499.x98")]).toEqual([50_000, 500 * 98]);
});

it.each([
  ["brackets", `y = ${"(a + ".repeat(200)}a${")".repeat(200)}`, 201],
  ["calls", `y = ${"abs(".repeat(200)}a${")".repeat(200)}`, 1],
  ["conditions", `y = ${"if a > 2 then 0 else ".repeat(200)}a`, 1],
  ["functions", `${repeat(200, (i) => `f${i}(x) = ${i ? `f${i - 1}(x)` : "x"} + 1`)}\ny = f199(a)`, 201],
  ["a sum of 1000 terms", `y = a${" + a".repeat(999)}`, 1000],
  ["a chain of comparisons", `y = a${" <= a".repeat(900)}`, true],
  ["a call with 10,000 arguments", `y = max(${repeat(10_000, String, ", ")})`, 9999],
])("computes and sets %s up to the limit", async (_, code, expected) => {
  const results = await runCalc(`a = 1\n${code}`);
  expect(results.value("y")).toBe(expected);
  expect(drawn(results)).toContain('data-cell="y"');
});

it("nests instances 200 deep", async () => {
  const results = await runFiles(numbered(201, (i) => (i < 200 ? `b = use "./n${i + 1}.md"\ny = b.y + 1` : "y = 0")));
  expect(results.value("y")).toBe(200);
  expect(drawn(results)).toContain(`data-cell="${"b.".repeat(200)}y"`);
});

it("follows a chain of 2000 imports", async () => {
  const files = numbered(2001, (i) => (i < 2000 ? `import y as z from "./n${i + 1}.md"\ny = z + 1` : "y = 0"));
  expect((await runFiles(files)).value("n0:y")).toBe(2000);
});

it("sums and searches a table of a million cells, and refuses further tables with one error", async () => {
  const { value, errors } = await runFiles({
    "main.md": calc(
      't = table("t.csv")\ns = sum(t.c0)\nr = first(t, t.c0 > 19998)\nu = table("u.csv")\nw = table("w.csv")',
    ),
    "t.csv": `${repeat(50, (i) => `c${i}`, ",")}\n${repeat(20_000, (i) => i + ",7".repeat(49))}`,
    "u.csv": "a\n1",
    "w.csv": "a\n1",
  });
  expect([value("s"), value("r.c0")]).toEqual([(19_999 * 20_000) / 2, 19_999]);
  expect(errors).toMatchObject([{ line: 5, message: expect.stringMatching(/u\.csv.*million cells in all/) }]);
});
