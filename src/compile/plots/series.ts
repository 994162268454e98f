import { Problem } from "../../language/diagnostic.ts";
import type { Item } from "../../language/statements.ts";
import type { Expression } from "../../language/syntax.ts";
import { NONE } from "../../units/dimension.ts";
import { compileCheck } from "../cells/check.ts";
import { checkShown } from "../cells/drawing.ts";
import { thrower, type Context } from "../expressions/context.ts";
import { asNumber, type Numeric } from "../expressions/kinds.ts";
import { numberType } from "../type.ts";
import { isFunction, type Over } from "./abscissa.ts";
import type { Series } from "./plan.ts";
import { cellOf, labelOf, mentions, termOf } from "./terms.ts";

export interface CheckedSeries {
  readonly series: Series;
  readonly operand: Numeric;
  readonly utilisation: boolean;
}

export function checkSeries(item: Item, { abscissa, argument, context }: Over): CheckedSeries {
  if (item.until) throw new Problem("an interval goes after over, as in plot f over 0 m..2 m", item.until);
  const node = isFunction(item.value, context) ? callOf(item.value, argument) : item.value;
  const found = checkShown(node, context);
  const utilisation = found.type.kind === "boolean";
  const operand = utilisation ? checkUtilisation(node, context) : asNumber(found, "a plot");
  if (operand.type.rank === 2 && abscissa.kind !== "values") {
    throw new Problem("a matrix cannot be plotted over this: pick a row, as in M[1]", node);
  }
  const local = abscissa.kind === "interval" && argument?.type === "name" && mentions(node, argument.name);
  const series = { label: labelOf(item, context), value: termOf(operand, context), local, cell: cellOf(node, context) };
  return { series, operand, utilisation };
}

function callOf(callee: Expression, argument: Expression | undefined): Expression {
  if (!argument || (callee.type !== "name" && callee.type !== "member")) return callee;
  const span = { from: callee.from, to: callee.to };
  return { type: "call", callee, args: [argument.to ? argument : { ...argument, ...span }], named: [], ...span };
}

function checkUtilisation(node: Expression, context: Context): Numeric {
  const cell = cellOf(node, context);
  const ratio = cell ? cell.utilisation : context.locals.size ? undefined : compileCheck(node, context).utilisation;
  if (!ratio) throw new Problem("this condition has no utilisation to plot: plot the values that it compares", node);
  const fail = thrower(context, node);
  return {
    node,
    type: numberType(NONE),
    evaluate: (frame) =>
      ratio(frame) ?? fail("the two sides of this check differ in sign, so it has no utilisation: plot them instead"),
  };
}
