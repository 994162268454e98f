import type { Item } from "../../language/statements.ts";
import { childrenOf, type Expression } from "../../language/syntax.ts";
import { PLAIN, toSi } from "../../units/unit.ts";
import { whyMisread } from "../cells/assignment.ts";
import { checkShown } from "../cells/drawing.ts";
import { quote, warn, type Context } from "../expressions/context.ts";
import { broadcast } from "../expressions/elementwise.ts";
import { asNumber, asScalar, ofDimension, type Numeric } from "../expressions/kinds.ts";
import { findCell, rootName, visitNames } from "../names/references.ts";
import type { Cell } from "../program.ts";
import type { NumberType } from "../type.ts";
import type { Label, Range, Term } from "./plan.ts";

export function termOf({ node, evaluate }: Pick<Numeric, "node" | "evaluate">, { scope, locals }: Context): Term {
  const reads = new Set<Cell>();
  const hidden = [...locals.keys()].map((name) => ({ type: "name" as const, name, from: 0, to: 0 }));
  visitNames(node, scope, hidden, (_, cell) => cell && reads.add(cell));
  return { evaluate, reads: [...reads] };
}

/** A value on an axis of this type. A bare number is in the axis's unit. */
export function termOn(axis: NumberType, node: Expression, what: string, context: Context): Term {
  const operand = asNumber(checkShown(node, context), what);
  if (isBare(node)) {
    const unit = axis.unit ?? PLAIN;
    return { reads: [], evaluate: (frame) => broadcast([operand.evaluate(frame)], (x) => toSi(x as number, unit)) };
  }
  const doubt = whyMisread(axis, ofDimension(operand, axis.dimension, what).type, quote(context, node));
  if (doubt) warn(context, doubt.replace("this input", "this axis"), node);
  return termOf(operand, context);
}

/** In `50..150 kN`, the bare end takes the unit of the other. */
export function rangeOn(axis: NumberType, item: Item, what: string, context: Context): Range {
  const own = typeOfRange(item, what, context);
  const [low, high] = [item.value, item.until!].map((end) =>
    termOn(isBare(end) && own?.unit?.text && own.dimension === axis.dimension ? own : axis, end, what, context),
  );
  return [low, high];
}

/** Nothing if both ends are bare numbers. */
export function typeOfRange({ value, until }: Item, what: string, context: Context): NumberType | undefined {
  const ends = [until!, value].map((end) => asScalar(checkShown(end, context), what));
  return ends.find(({ node }) => !isBare(node))?.type;
}

export function isBare(node: Expression): boolean {
  if (node.type === "number" || node.type === "vector") return !node.unit && childrenOf(node).every(isBare);
  return (node.type === "unary" || node.type === "binary") && childrenOf(node).every(isBare);
}

export function mentions(node: Expression, name: string): boolean {
  return rootName(node)?.name === name || childrenOf(node).some((child) => mentions(child, name));
}

/** The cell that an expression names as a whole, unless a local hides it. */
export function cellOf(node: Expression, { scope, locals }: Context): Cell | undefined {
  return locals.has(rootName(node)?.name ?? "") ? undefined : findCell(node, scope);
}

export function labelOf({ value, label }: Item, context: Context): Label {
  if (label !== undefined) return { given: label };
  if (value.type === "number" || (value.type === "vector" && !mentionsAnyName(value))) return {};
  const named =
    value.type === "call" && value.args.length === 1 && context.locals.has(rootName(value.args[0])?.name ?? "")
      ? value.callee
      : value;
  const cell = cellOf(named, context);
  if (cell) {
    // The comment of an `ode` line describes the system, not each of its states.
    const description = cell.type?.kind === "trajectory" ? undefined : cell.notes.description;
    return { symbol: named.type === "member" ? named.member.name : rootName(named)!.name, description };
  }
  const table = value.type === "member" ? cellOf(value.object, context)?.type : undefined;
  if (value.type === "member" && table && "columns" in table) {
    const { name } = value.member;
    const title = table.columns.find((column) => column.name === name)?.title;
    return title && title !== name ? { given: title } : { symbol: name };
  }
  return { symbol: context.scope.document.text.slice(value.from, value.to).replace(/\s+/g, " ") };
}

function mentionsAnyName(node: Expression): boolean {
  return node.type === "name" || childrenOf(node).some(mentionsAnyName);
}
