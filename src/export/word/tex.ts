import type { Child } from "../../render/markup.ts";
import { delimited, m, mathRun, matrix, nary, property, radical } from "./omml.ts";

const LARGE = /^[∑∏∐∫-∳⋀-⋃]$/;
const RELATION = /^[=<>≤≥≈≠≡→+−±]$/;
/** Word takes an accent as a combining mark. */
const ACCENTS = new Map(
  [
    ..."^\u0302ˆ\u0302~\u0303˜\u0303‾\u0305¯\u0305ˉ\u0304˙\u0307¨\u0308→\u20d7ˇ\u030c˘\u0306´\u0301".matchAll(
      /(.)(.)/g,
    ),
  ].map(([, sign, mark]) => [sign, mark]),
);

/** The MathML that Temml made of `$…$`, as Office Math. */
export function printMathml(mathml: string, document: Document): Child {
  const holder = document.createElement("div");
  holder.innerHTML = mathml;
  return printRow([...holder.children]);
}

function printRow(nodes: readonly Element[]): Child {
  const at = nodes.findIndex((node) => largeOperator(node));
  if (at < 0) return nodes.map(print);
  // In MathML a sum's term only follows it. In Word it stands inside, and an empty one shows as a box.
  const after = nodes.slice(at + 1);
  const end = after.findIndex((node, index) => index > 0 && nameOf(node) === "mo" && RELATION.test(node.textContent));
  const [body, rest] = end < 0 ? [after, []] : [after.slice(0, end), after.slice(end)];
  const node = largeOperator(nodes[at])!;
  const [sign, first, second] = nameOf(node) === "mo" ? [node] : [...node.children];
  const [from, to] = /^m(sup|over)$/.test(nameOf(node)) ? [undefined, first] : [first, second];
  const term = body.length ? printRow(body) : mathRun("\u200b", "text");
  return [
    nodes.slice(0, at).map(print),
    nary(sign.textContent, from && print(from), to && print(to), term),
    printRow(rest),
  ];
}

function largeOperator(node: Element): Element | undefined {
  const name = nameOf(node);
  if (name === "mrow") return node.children.length === 1 ? largeOperator(node.children[0]) : undefined;
  const base = /^m(sub|sup|subsup|under|over|underover)$/.test(name) ? node.children[0] : node;
  return base && nameOf(base) === "mo" && LARGE.test(base.textContent) ? node : undefined;
}

function print(node: Element): Child {
  const children = [...node.children];
  const part = (name: string, index: number): Child => m(name, children[index] && print(children[index]));
  const text = node.textContent.replace(/[\u2061-\u2064]|\ufe00/g, "");
  switch (nameOf(node)) {
    case "mi":
      return (
        text && mathRun(text, [...text].length > 1 || node.getAttribute("mathvariant") === "normal" ? "text" : "italic")
      );
    case "mn":
      return mathRun(text, "plain");
    case "mo":
      return text && mathRun(text, isInfix(node) && /^[=<>≤≥≈≠+−±∓×⋅/]$/.test(text) ? "plain" : "text");
    case "mtext":
    case "ms":
      return children.length ? printRow(children) : text && mathRun(text, "text");
    case "mspace":
      return (
        parseFloat(node.getAttribute("width") ?? "") > 0 &&
        mathRun(parseFloat(node.getAttribute("width")!) < 0.5 ? "\u2009" : "\u2003", "text")
      );
    case "mfrac":
      return m(
        "f",
        parseFloat(node.getAttribute("linethickness") ?? "") === 0 && m("fPr", property("type", "noBar")),
        part("num", 0),
        part("den", 1),
      );
    case "msqrt":
      return radical(printRow(children));
    case "mroot":
      return radical(print(children[0]), print(children[1]));
    case "msub":
      return m("sSub", part("e", 0), part("sub", 1));
    case "msup":
      return m("sSup", part("e", 0), part("sup", 1));
    case "msubsup":
      return m("sSubSup", part("e", 0), part("sub", 1), part("sup", 2));
    case "mmultiscripts": {
      const before = children.findIndex((child) => nameOf(child) === "mprescripts");
      const base = before === 1 ? print(children[0]) : m("sSubSup", part("e", 0), part("sub", 1), part("sup", 2));
      return before < 0 ? base : m("sPre", part("sub", before + 1), part("sup", before + 2), m("e", base));
    }
    case "mover": {
      const mark = children[1].textContent;
      const accent = ACCENTS.get(mark) ?? (/^\p{M}$/u.test(mark) ? mark : undefined);
      return accent
        ? m("acc", m("accPr", property("chr", accent)), part("e", 0))
        : m("limUpp", part("e", 0), part("lim", 1));
    }
    case "munder":
      return m("limLow", part("e", 0), part("lim", 1));
    case "munderover":
      return m("limUpp", m("e", m("limLow", part("e", 0), part("lim", 1))), part("lim", 2));
    case "menclose":
      return enclose(node.getAttribute("notation") ?? "", printRow(children));
    case "mtable":
      return children.length > 0 && matrix(children.map((line) => [...line.children].map(print)));
    case "mphantom":
    case "annotation":
      return undefined;
    default:
      return children.length > 1 &&
        isFence(children[0], "prefix") &&
        isFence(children.at(-1)!, "postfix") &&
        !children.slice(1, -1).some((child) => isFence(child, "postfix"))
        ? delimited(children[0].textContent, children.at(-1)!.textContent, printRow(children.slice(1, -1)))
        : printRow(children);
  }
}

function enclose(notation: string, body: Child): Child {
  if (notation === "top" || notation === "bottom")
    return m("bar", m("barPr", property("pos", notation.slice(0, 3))), m("e", body));
  const hidden = ["Top", "Bot", "Left", "Right"].map((side) => property(`hide${side}`, 1));
  return m(
    "borderBox",
    notation.includes("strike") && m("borderBoxPr", hidden, property("strikeBLTR", 1)),
    m("e", body),
  );
}

function isFence(node: Element, form: string): boolean {
  return nameOf(node) === "mo" && node.getAttribute("fence") === "true" && node.getAttribute("form") === form;
}

/** LibreOffice shows an error for an operator that lacks an operand, but not for the same sign as text. */
function isInfix({ previousElementSibling, nextElementSibling }: Element): boolean {
  return previousElementSibling !== null && nextElementSibling !== null;
}

function nameOf({ localName }: Element): string {
  return localName.toLowerCase();
}
