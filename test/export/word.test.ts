import { strFromU8 } from "fflate";
import { expect, it } from "vitest";
import { calc } from "../support.ts";
import { plain, wordOf } from "./support.ts";

const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR4nGP4z8DA8J8BAAf/Af8Bf4mnAAAAAElFTkSuQmCC",
  "base64",
);
const FIGURES = calc("L = 2 m @range 1..3\nM = L^2\nplot M over L\ndraw beam(span = L, loads = 1 kN, at = L/2)");
const shape = (xml) => xml.match(/<m:(f|rad|d|sSub|sSup|sSubSup|nary|m|acc)>/g).map((tag) => tag.slice(3, -1));

it("sets a formula, its numbers and its result as one native equation", async () => {
  const { equations } = await wordOf(calc("a = 3 m\nb = 4 m\nc = sqrt(a/b)"));
  expect(shape(equations[2])).toEqual(["rad", "f", "rad", "f"]);
  expect(plain(equations[2])).toBe("c=ab=3 m4 m=0.866");
});

it("breaks a long formula into lines, and loses no term", async () => {
  const terms = Array.from({ length: 30 }, (_, i) => `${101 + i}*a`);
  const { equations } = await wordOf(calc(`a = 1\ny = (${terms.join(" + ")})/2`));
  expect(equations.length).toBeGreaterThan(6);
  const all = equations.map(plain).join("");
  for (const term of terms) expect(all).toContain(term.replace("*", "⋅"));
  expect(all).toContain("1733");
});

it("sets the mathematics of prose natively", async () => {
  const { equations } = await wordOf("See $\\frac{\\bar{x}_1}{2}$.\n\n$$\\sum_{i=1}^n \\left(a^2\\right) = 1$$");
  expect(equations.map(shape)).toEqual([
    ["f", "sSub", "acc"],
    ["nary", "d", "sSup"],
  ]);
});

it("has real headings, lists, tables and links that lead somewhere", async () => {
  const { xml, parts } = await wordOf(
    "## One\n\n1. a\n   - b\n\n[on](#two) [out](https://example.org)\n\n| A |\n|---|\n| 1 |\n\n## Two\n",
  );
  expect(xml.match(/w:val="Heading2"/g)).toHaveLength(2);
  expect([...xml.matchAll(/<w:ilvl w:val="(\d)"/g)].map(([, level]) => level)).toEqual(["0", "1"]);
  expect(xml).toContain("<w:tblHeader");
  const marks = [...xml.matchAll(/<w:bookmarkStart [^>]*>/g)].map(([tag]) => [
    /name="(\w+)"/.exec(tag)[1],
    /w:id="(\d+)"/.exec(tag)[1],
  ]);
  expect(new Set(marks.map(([, id]) => id)).size).toBe(2);
  for (const [, anchor] of xml.matchAll(/w:anchor="(\w+)"/g)) expect(marks.map(([name]) => name)).toContain(anchor);
  expect(strFromU8(parts["word/_rels/document.xml.rels"])).toContain("https://example.org");
});

it("states the front matter, changed inputs, checks, the audit and errors", async () => {
  const code = "F = 2 kN\nG = 2*F -> kN @printed 9\ncheck ok: G <= 5 kN # Holds <&\u0001\nx = F + 1 m\nh = 7 @hide";
  const { text, xml } = await wordOf(`---\ntitle: Shaft\nauthor: Ann\n---\n${calc(code)}`, { set: { F: "3" } });
  for (const words of [
    "Shaft",
    "Author: Ann",
    "3 kN\n2 kN",
    "Failing: 1",
    "Holds <&",
    "✗ fails 120 %",
    "prints 9 kN",
    "cannot add",
  ])
    expect(text).toContain(words);
  expect(text).not.toContain("h=7");
  expect(xml).not.toContain("\u0001");
});

it("stores plots and diagrams as SVG for paper, beside the browser's PNG", async () => {
  const { parts } = await wordOf(FIGURES, { rasterise: async (drawings) => drawings.map(() => PNG) });
  const media = (extension) => Object.keys(parts).filter((name) => name.endsWith(extension));
  expect(media(".svg")).toHaveLength(2);
  for (const name of media(".svg")) expect(strFromU8(parts[name])).not.toMatch(/var\(|currentColor/);
  expect(Buffer.from(parts[media(".png")[0]])).toEqual(PNG);
});

it("keeps a picture's proportions, and names one that it cannot show", async () => {
  const { xml, text } = await wordOf({
    "main.md": "![good](a.png) ![bad](b.png)",
    "a.png": PNG,
    "b.png": "no picture",
  });
  expect(xml).toContain('cx="19050" cy="9525"');
  expect(text).toContain("cannot show: bad");
});
