import { Problem, type Span } from "./diagnostic.ts";
import { walk, type Calc, type Document, type Live, type Picture, type Table } from "./document.ts";
import { LIMITS, TOO_MANY_CELLS } from "./limits.ts";
import { Cursor } from "./parser/cursor.ts";
import { parseFormula } from "./parser/expression.ts";
import { parseTarget } from "./parser/literal.ts";
import { splitStatements, type StatementText } from "./parser/split.ts";
import { expectEnd, parseAnnotations, parseStatement } from "./parser/statement.ts";
import type { Annotation, Expression, Statement, UnitSyntax } from "./syntax.ts";

/** A formula on its own: between `{{ }}`, or typed into a field. */
export interface Fragment {
  readonly value: Expression;
  readonly target?: UnitSyntax;
  readonly annotations: readonly Annotation[];
}

/** An element of a document that computes or names a file, with the statements of a `calc` block. */
export interface Part {
  readonly element: Calc | Live | Picture | Table;
  readonly statements: readonly Statement[];
}

const parsed = new WeakMap<Document, readonly Part[]>();

/** In reading order. Never throws: a statement that does not parse is of type `invalid`. */
export function parseParts(document: Document): readonly Part[] {
  let parts = parsed.get(document);
  if (!parts) parsed.set(document, (parts = readParts(document)));
  return parts;
}

export function parseFragment(text: string, { from, to }: Span = { from: 0, to: text.length }): Fragment | Problem {
  const cursor = new Cursor(text.slice(from, to), from);
  try {
    const fragment = {
      value: parseFormula(cursor),
      target: parseTarget(cursor),
      annotations: parseAnnotations(cursor),
    };
    expectEnd(cursor);
    return fragment;
  } catch (problem) {
    if (problem instanceof Problem) return problem;
    throw problem;
  }
}

function readParts({ text, blocks }: Document): Part[] {
  const found: { element: Part["element"]; texts: StatementText[] }[] = [];
  let room: number = LIMITS.cells;
  walk(
    blocks.map(({ node }) => node),
    (element) => {
      if (element.type === "markup" || element.type === "tex" || room < 0) return;
      const texts = element.type === "calc" ? splitStatements(codeOf(text, element), element.from, room + 1) : [];
      room -= element.type === "calc" ? texts.length : Number(element.type === "live");
      found.push({ element, texts });
    },
  );
  if (room >= 0) return found.map(({ element, texts }) => ({ element, statements: texts.map(parseStatement) }));
  const { element, texts } = found.at(-1)!;
  const from = texts.at(-1)?.from ?? element.from;
  const span = { from, to: from + 1 };
  const problem = new Problem(TOO_MANY_CELLS, span);
  return [
    {
      element: { type: "calc", from: element.from, to: element.to },
      statements: [{ type: "invalid", names: [], problem, annotations: [], ...span }],
    },
  ];
}

function codeOf(text: string, { from, to, quoted }: Calc): string {
  const code = text.slice(from, to);
  return quoted ? code.replace(/^[ >]+/gm, (marks) => " ".repeat(marks.length)) : code;
}
