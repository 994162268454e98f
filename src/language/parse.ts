import { Problem, type Span } from "./diagnostic.ts";
import type { Calc, Document } from "./document.ts";
import { Cursor } from "./parser/cursor.ts";
import { parseFormula } from "./parser/expression.ts";
import { parseTarget } from "./parser/literal.ts";
import { splitStatements } from "./parser/split.ts";
import { expectEnd, parseAnnotations, parseStatement } from "./parser/statement.ts";
import type { Annotation, Expression, Statement, UnitSyntax } from "./syntax.ts";

/** A formula on its own: between `{{ }}`, or typed into a field. */
export interface Fragment {
  readonly value: Expression;
  readonly target?: UnitSyntax;
  readonly annotations: readonly Annotation[];
}

const parsed = new WeakMap<Calc, readonly Statement[]>();

/** Never throws: a statement that does not parse is of type `invalid`. */
export function parseCalc({ text }: Document, calc: Calc): readonly Statement[] {
  let statements = parsed.get(calc);
  if (!statements) {
    const code = text.slice(calc.from, calc.to);
    const unquoted = calc.quoted ? code.replace(/^[ >]+/gm, (marks) => " ".repeat(marks.length)) : code;
    parsed.set(calc, (statements = splitStatements(unquoted, calc.from).map(parseStatement)));
  }
  return statements;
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
