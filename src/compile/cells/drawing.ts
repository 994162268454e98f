import type { StatementOf } from "../../language/statements.ts";
import type { Expression } from "../../language/syntax.ts";
import { compileDiagram } from "../diagrams/compile.ts";
import { check } from "../expressions/check.ts";
import type { Context, Operand } from "../expressions/context.ts";
import type { Typed } from "../type.ts";
import { shownUnit } from "./display.ts";

export function compileDrawing({ diagram }: StatementOf<"draw">, context: Context): Typed {
  return { type: { kind: "other" }, evaluate: compileDiagram(diagram, (node) => checkShown(node, context)) };
}

/** Checks an expression that is shown on its own. A number's type always has its unit. */
export function checkShown(node: Expression, context: Context): Operand {
  const { units } = context.tally;
  units.length = 0;
  const operand = check(node, context);
  const { type } = operand;
  return type.kind === "number" ? { ...operand, type: { ...type, unit: shownUnit(type, units) } } : operand;
}
