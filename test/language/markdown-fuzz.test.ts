import fc from "fast-check";
import { expect, test } from "vitest";
import { walk } from "../../src/language/document.ts";
import { parseDocument } from "../../src/language/markdown/parse.ts";
import { readMarkdownTable } from "../../src/language/tables/markdown-table.ts";

const RUNS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };
const NO_TIMEOUT = 0;

const MARKDOWN = [
  ...[
    "\n",
    "\n",
    "\n\n",
    "\r\n",
    " ",
    "    ",
    "\t",
    "\0",
    "\u00a0",
    "\ud835",
    "a",
    "Ж",
    "1,5",
    "1. ",
    "1) ",
    "- ",
    "> ",
    "# ",
  ],
  ...[
    "*",
    "**",
    "_",
    "~~",
    "`",
    "\\",
    "[",
    "]",
    "(",
    ")",
    "![",
    "](a)",
    "](javascript:a)",
    "[a]",
    "[a]: b\n",
    "<",
    ">",
  ],
  ...["{{", "}}", "{{x}}", "{{x}}", "$", "$$", "$x$", "|", "\\|", "\n|a|F [kN]|\n|-|-|\n", "|1|{{x}}|\n", "Table t: "],
  ...["```calc\n", "```\n", "~~~calc", "---\n", "===", "<!--", "-->", "&amp;", "<data:a>", "title: ", "&a ", "*a", '"'],
];
const TEX =
  String.raw`{ } { } ^ _ & \\ x 999999999 1em [ ] < > " ' % # \frac \sqrt \text \color \textcolor \colorbox red
  \begin{array} \end{array} \begin{matrix} \end{matrix} \begin{alignat} \left( \right) \rule \kern \hspace \char \tag
  \ref \label \href \url \class \style \id \ce \verb \operatorname \raisebox \mathop <script> onload=a url(a)`.split(
    /\s+/,
  );

const textOf = (pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: "max" });

function elementsOf({ blocks }) {
  const elements = [];
  walk(
    blocks.map(({ node }) => node),
    (element) => elements.push(element),
  );
  return elements;
}

test(
  "any text gives a sound document",
  () => {
    const property = fc.property(fc.constantFrom("", "", "---\ntitle: "), textOf(MARKDOWN), (start, rest) => {
      const document = parseDocument(start + rest);
      const { text, blocks, problems } = document;
      const elements = elementsOf(document);
      expect(problems.filter(({ message }) => message.startsWith("cannot read the Markdown"))).toEqual([]);
      for (const { from, to } of [...blocks, ...problems, ...elements.filter((element) => "from" in element)]) {
        expect(0 <= from && from <= to && to <= text.length).toBe(true);
      }
      blocks.forEach(({ from, to }, index) => {
        expect((text[from - 1] ?? "\n") + (text[to] ?? "\n")).toBe("\n\n");
        expect(from).toBeGreaterThan(blocks[index - 1]?.to ?? -1);
      });
      for (const element of elements) {
        if (element.type === "live")
          expect(text.slice(element.from - 2, element.to + 2)).toMatch(/^\{\{((?!\}\}).)*\}?\}\}$/s);
        if (element.type === "picture") expect(text.slice(element.from, element.to)).toMatch(/^!\[.*[)\]]$/s);
        if (element.tag === "a") expect(element.attributes.href).not.toMatch(/^\s*(javascript|data):/);
        if (element.type !== "table") continue;
        const { data, formulas } = readMarkdownTable(element);
        for (const { column, row } of formulas) expect(data.columns[column].values[row]).toBeDefined();
      }
    });
    fc.assert(property, RUNS);
  },
  NO_TIMEOUT,
);

test(
  "any TeX gives inert MathML or a warning",
  () => {
    const piece = fc.oneof(
      fc.constantFrom(...TEX),
      fc.constantFrom(...TEX).map((inner) => `{${inner}}`),
    );
    const property = fc.property(fc.array(piece, { minLength: 1, maxLength: 6 }), (pieces) => {
      const document = parseDocument(`$$ ${pieces.join("")} $$`);
      const [{ type, mathml = "" }] = elementsOf(document);
      expect(document.problems.map(({ severity }) => severity)).toEqual(type === "tex" ? [] : ["warning"]);
      expect(mathml.replace(/="[^"]*"/g, "=")).not.toMatch(/<(?!\/?(m[a-z]+|none|span)\b)|<[^>]*\s(on\w+|href|src)=/);
    });
    fc.assert(property, RUNS);
  },
  NO_TIMEOUT,
);
