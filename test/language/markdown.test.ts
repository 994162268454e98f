import { describe, expect, test } from "vitest";
import { plainText, walk } from "../../src/language/document.ts";
import { parseDocument } from "../../src/language/markdown/parse.ts";

function find(text, kind) {
  const found = [];
  const nodes = parseDocument(text).blocks.map(({ node }) => node);
  walk(nodes, (element) => (element.type === kind || element.tag === kind) && found.push(element));
  return found;
}
const sources = (text, kind) => find(text, kind).map(({ from, to }) => text.slice(from, to));
const words = (text) => plainText(parseDocument(text).blocks.map(({ node }) => node));
const problems = (text) => parseDocument(text).problems.map((p) => [p.severity, text.slice(p.from, p.to), p.message]);
const GRID = "| a | b |\n|:-|-:|\n| 1 | 2 |";

test("a block covers its whole lines", () => {
  const text = "# A\n\n- b\n- c\n\n\nd\n===\n> e\n";
  const spans = parseDocument(text).blocks.map(({ from, to }) => text.slice(from, to));
  expect(spans).toEqual(["# A", "- b\n- c", "d\n===", "> e"]);
});

test("headings get unique ids in any script", () => {
  const ids = find("# Расчёт вала\n# A\n# A\n# A-1\n# ?", "h1").map(({ attributes }) => attributes.id);
  expect(ids).toEqual(["расчёт-вала", "a", "a-1", "a-1-1", "section"]);
});

test("HTML stays text, and comments hide what they hold", () => {
  expect(words("<script>a()</script> b<!-- c -->")).toBe("<script>a()</script> b");
  expect(find("<!--\n\n```calc\nx = 1\n```\n-->", "calc")).toEqual([]);
  expect(find("<!-- open\n\n```calc\nx = 1\n```", "calc")).toHaveLength(1);
});

test.each([
  ["```calc\nx = 1\ny = 2\n```", "x = 1\ny = 2"],
  ["~~~ calc\nx = 1\n\n~~~", "x = 1\n"],
  ["1. a\n\n   ```calc\n   x = 1\n   ```", "   x = 1"],
  ["> ```calc\n> x = 1\n\ntext", "> x = 1"],
  ["```calc\nx = 1", "x = 1"],
  ["```calc\n```", ""],
  ["```calc", ""],
  ["````md\n```calc\nx = 1\n```\n````", undefined],
])("calc block %j", (text, code) => {
  expect(sources(text, "calc")[0]).toBe(code);
  expect(find(text, "calc")[0]?.quoted).toBe(text.startsWith(">") || undefined);
});

describe("live values", () => {
  test.each([
    ["{{ a*b*c }} and {{_d_}}", [" a*b*c ", "_d_"]],
    ["## 1 {{a}} ##", ["a"]],
    ["> 1. 1 **{{a}}**\n>\t[{{b}}](#c) &amp; {{a}}", ["a", "b", "a"]],
    ["Table t: {{a}}\n| {{b}} | \\| {{c}} |\n|-|-|\n| `{{x}}` | {{d}} |", ["a", "b", "c", "d"]],
    ["`{{x}}` \\{{y}} {{ open {{z}}\n\n    {{w}}", ["z"]],
    ["{{ a +\n  b }}", [" a +\n  b "]],
    ["${{a}}/${{b}}, $x^{{2}}$", ["a", "b"]],
  ])("%j", (text, expected) => expect(sources(text, "live")).toEqual(expected));

  test("the mark of a quotation does not become a comparison", () => {
    expect(problems("> {{ a\n> -b }}")).toEqual([["error", "{{ a\n> -b }}", expect.stringContaining("one line")]]);
  });
});

describe("mathematics", () => {
  test("is set inline and on display", () => {
    const [inline, display] = find("$a_1*b_2*c$\n$$\nx\n- y\n=\nz\n$$", "tex");
    expect(inline).toMatchObject({ tex: "a_1*b_2*c", display: false, mathml: expect.stringContaining("<msub>") });
    expect(display).toMatchObject({ tex: "x\n- y\n=\nz", display: true });
  });

  test.each([
    String.raw`\begin{aligned}a&=\frac{1}{2}\\b&<\sqrt[3]{x}\end{aligned}\tag{2.1}`,
    String.raw`\begin{cases}1&\text{якщо } x>0\\0\end{cases}\begin{pmatrix}1&2\end{pmatrix}`,
    String.raw`\begin{alignat}{2}a&=b&c&=d\end{alignat}`,
    String.raw`\boxed{\color{red}\vec F}\cancel{x}\overline{ab}\underbrace{\sum_1^n\int}_{c}\left(\dot x\right)\,\mathrm{Н}\label{a}`,
  ])("sets %s", (tex) => {
    expect(problems(`$$${tex}$$`)).toEqual([]);
    expect(find(`$$${tex}$$`, "tex")).toHaveLength(1);
  });

  test.each(["$5 and $10", "$5-$10", "5$/kg or 7$/t", "US$ 5, US$ 6", "$$ or $"])("%s stays text", (text) => {
    expect(parseDocument(text)).toMatchObject({ blocks: [{ node: { children: [text] } }], problems: [] });
  });

  test.each([
    String.raw`$\frac{1$`,
    String.raw`$\href{javascript:a()}{x}$`,
    String.raw`$\def\a#1{\a{#1#1}}\a x$`,
    String.raw`$$\begin{alignat}{999999999}a\end{alignat}$$`,
  ])("%s is a warning, and shows as typed", (text) => {
    expect(problems(text)).toEqual([["warning", text, expect.stringContaining("cannot set this formula")]]);
    expect(words(text)).toBe(text);
  });

  test("text inside is escaped", () => {
    expect(find(String.raw`$\text{<img src=x>}$`, "tex")[0].mathml).not.toContain("<img");
  });
});

test.each(["https://a.example/b", "mailto:a@b.example", "./2-shaft.md#d", "#вал"])("a link to %s stays", (href) => {
  expect(find(`[a](${href})`, "a")[0].attributes).toEqual({ href });
});

test.each(["javascript:a()", "JaVa&#9;Script:a", "< javascript:a>", "data:text/html,a", "file:///a", "//host/a"])(
  "a link to %s is only its text",
  (href) => expect(parseDocument(`[a](${href})`).blocks[0].node.children).toEqual(["a"]),
);

test("pictures", () => {
  const text = '- ![A *b*](my%20shaft(1).png "t") and ![c][d]\n\n[d]: e.svg';
  expect(find(text, "picture")).toMatchObject([{ path: "my shaft(1).png", alt: "A b" }, { path: "e.svg" }]);
  expect(sources(text, "picture")).toEqual(['![A *b*](my%20shaft(1).png "t")', "![c][d]"]);
  expect(problems("![a](data:image/png,b)")[0][2]).toMatch(/must be a file/);
});

describe("tables", () => {
  test.each(["\n", "\n\n"])("take a name and a caption from above, across %j", (gap) => {
    const text = `Text\nTable мотори: The *4A* range${gap}${GRID}`;
    const [table] = find(text, "table");
    expect(text.slice(table.name.from, table.name.to)).toBe("мотори");
    expect(plainText(table.caption)).toBe("The 4A range");
    expect(table).toMatchObject({ from: 5, to: text.length, align: ["left", "right"] });
    expect(words(text)).toBe("Text");
  });

  test("a number is no name, and stays in the caption", () => {
    const [table] = find(`Table 2.1: Loads\n\n${GRID}`, "table");
    expect([table.name, table.caption]).toEqual([undefined, ["Table 2.1: Loads"]]);
  });

  test("a caption with no table is a paragraph", () => expect(words("Table a: b\n\nc")).toBe("Table a: bc"));

  test("a surplus cell is not dropped in silence", () => {
    expect(problems(`Table t:\n${GRID}\n|3|4|5|`)).toEqual([["error", "|3|4|5|", expect.stringContaining("3 cells")]]);
  });
});

describe("front matter", () => {
  test.each([
    ["title: Вал 2\nrevision: 1.10\ndate: 2024-01-02", { title: "Вал 2", revision: "1.10", date: "2024-01-02" }],
    ['title: "A: b" # c\nrevision: 010\nauthor: [X, Y]\nz: 1', { title: "A: b", revision: "010", author: "X, Y" }],
  ])("%j keeps its values as typed", (yaml, meta) => {
    const text = `---\n${yaml}\n---\n{{a}}`;
    expect(parseDocument(text)).toMatchObject({ meta, problems: [] });
    expect(sources(text, "live")).toEqual(["a"]);
  });

  test("a rule above prose is a rule", () => expect(find("---\n\nSome text\n\n---", "hr")).toHaveLength(2));

  test("a fault has its place, and the rest is still read", () => {
    const text = "---\nauthor: A\ntitle: Shaft: check\n---\nText";
    expect(parseDocument(text).problems).toMatchObject([{ from: 21, message: expect.stringContaining("colon") }]);
    expect(words(text)).toBe("Text");
  });

  test("aliases that multiply are one error", () => {
    const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`);
    const text = `---\na0: &a0 [x]\n${levels.join("\n")}\ntitle: *a30\n---`;
    expect(problems(text)).toEqual([["error", "*a0", expect.stringContaining("aliases")]]);
  });
});

describe("limits", () => {
  test.each([
    ["quotations", ">".repeat(50_000), /nested over 200/],
    ["brackets", "[".repeat(400_000), /too many/],
    ["size", "a".repeat(10_000_001), /larger than 10 MB/],
  ])("%s", (_, text, message) => expect(problems(text)).toEqual([["error", "", expect.stringMatching(message)]]));

  test("deep emphasis is flattened", () => {
    expect(sources(`${"*a ".repeat(20_000)}{{b}}${" a*".repeat(20_000)}`, "live")).toEqual(["b"]);
  });
});
