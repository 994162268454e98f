import { Problem, type Span } from "./diagnostic.ts";
import { walk, type Calc, type Document, type Live, type Picture, type Table } from "./document.ts";
import { LIMITS, TOO_MUCH } from "./limits.ts";
import { Cursor } from "./parser/cursor.ts";
import { parseFormula } from "./parser/expression.ts";
import { parseTarget } from "./parser/literal.ts";
import { splitStatements, type StatementText } from "./parser/split.ts";
import { expectEnd, parseAnnotations, parseStatement } from "./parser/statement.ts";
import { countTerms } from "./parser/terms.ts";
import type { Annotation, Statement } from "./statements.ts";
import type { Expression, UnitSyntax } from "./syntax.ts";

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
  /** Its share of `LIMITS.terms`. */
  readonly terms: number;
}

const parsed = new WeakMap<Document, readonly Part[]>();

/** In reading order. Never throws: a statement that does not parse is of type `invalid`. */
export function parseParts(document: Document): readonly Part[] {
  let parts = parsed.get(document);
  if (!parts) parsed.set(document, (parts = readParts(document)));
  return parts;
}

export function termsOf(document: Document): number {
  return parseParts(document).reduce((sum, { terms }) => sum + terms, 0);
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
  const found: { element: Part["element"]; texts: StatementText[]; terms: number }[] = [];
  const room: { cells: number; terms: number } = { cells: LIMITS.cells, terms: LIMITS.terms };
  let refusal: Part | undefined;
  const take = (element: Part["element"], { code, comments, from }: StatementText): number => {
    // A statement that is too long gets an error of its own, and is not parsed.
    const terms = code.trimEnd().length > LIMITS.statement ? 1 : countTerms(code, comments);
    if (--room.cells < 0) refusal ??= refuse(element, from, TOO_MUCH.cells, 1);
    if ((room.terms -= terms) < 0) refusal ??= refuse(element, from, TOO_MUCH.terms, LIMITS.terms);
    return terms;
  };
  walk(
    blocks.map(({ node }) => node),
    (element) => {
      if (element.type === "markup" || element.type === "tex" || refusal) return;
      const { type, from, to } = element;
      const texts = type === "calc" ? splitStatements(codeOf(text, element), from, room.cells + 1) : [];
      const counted = type === "live" ? [{ code: text.slice(from, to), comments: [], from }] : texts;
      found.push({ element, texts, terms: counted.reduce((sum, each) => sum + take(element, each), 0) || 1 });
    },
  );
  if (refusal) return [refusal];
  return found.map(({ element, texts, terms }) => ({ element, statements: texts.map(parseStatement), terms }));
}

/** Stands for a whole notebook that is past a limit. */
function refuse(element: Span, from: number, message: string, terms: number): Part {
  const span = { from, to: from + 1 };
  return {
    element: { type: "calc", from: element.from, to: element.to },
    statements: [{ type: "invalid", names: [], problem: new Problem(message, span), annotations: [], ...span }],
    terms,
  };
}

function codeOf(text: string, { from, to, quoted }: Calc): string {
  const code = text.slice(from, to);
  return quoted ? code.replace(/^[ >]+/gm, (marks) => " ".repeat(marks.length)) : code;
}
