import { Problem } from "../../language/diagnostic.ts";
import type { StatementOf } from "../../language/statements.ts";
import { differInCurrency, NONE } from "../../units/dimension.ts";
import { check } from "../expressions/check.ts";
import { createContext, mismatch, quote, warn, type Context, type Operand } from "../expressions/context.ts";
import { asData, varying } from "../expressions/kinds.ts";
import { heatClash, isCelsius } from "../expressions/heat.ts";
import { spinClash } from "../expressions/spin.ts";
import type { Cell } from "../program.ts";
import { describeRank, describeType, isData, type NumberType, type PlainType, type Typed } from "../type.ts";
import { typeAsShown } from "./display.ts";

export function compileAssignment(
  cell: Cell,
  { name, value, target }: StatementOf<"assignment">,
  context: Context,
): Typed {
  const replaced = cell.formula!.expression !== value;
  const own = replaced ? createContext(cell.scope) : context;
  const result = check(value, own);
  const type = typeAsShown(result, target, own);
  if (!isData(type) && type.kind !== "row" && (type.kind !== "table" || cell.kind === "live"))
    asData(result, "a formula");
  if (cell.kind === "live" && type.kind === "row") asData(result, "{{ }}");
  if (cell.kind !== "input" || !isData(type)) return { type, evaluate: result.evaluate };
  // A plain input may happen to be 3.14 now, and is still no pi.
  const free = type.kind === "number" && !type.unit ? { ...varying(type), spin: undefined } : varying(type);
  if (!replaced) return { type: free, evaluate: result.evaluate };
  const given = check(cell.formula!.expression, context);
  return { type: replacedType(free, given, name.name, context), evaluate: given.evaluate };
}

/** Why a value cannot stand for an input, or nothing if it can. */
export function whyNotFit(input: NumberType | PlainType, { type }: Typed, name: string): string | undefined {
  const fits =
    input.kind === "number" && type.kind === "number"
      ? type.zero || type.dimension === input.dimension
      : input.kind === type.kind;
  if (!fits || !isData(type)) {
    const unit = input.kind === "number" ? input.unit?.text : undefined;
    return `${name} is ${describeType(input)}, not ${describeType(type)}: ${unit ? `give it in a unit such as ${unit}` : "check the value"}`;
  }
  return type.rank === input.rank
    ? undefined
    : `${name} is ${describeRank(input.rank)}, not ${describeRank(type.rank)}`;
}

/** Why a value of the right dimension would still be misread as this input: by 2π, or by 273 K. */
export function whyMisread(input: NumberType, type: NumberType, shown: string): string | undefined {
  if (!input.unit) return undefined;
  if (isCelsius(input) && (type.zero || type.heat?.weight === 0)) {
    return `this input is an absolute temperature, not a difference: write it in ${input.unit.text}`;
  }
  return spinClash(type, input.unit, shown) ?? heatClash(type, input.unit);
}

/** The input keeps its own nature, which the notebook was written for, and is shown in the caller's unit. */
function replacedType(
  input: NumberType | PlainType,
  given: Operand,
  name: string,
  context: Context,
): NumberType | PlainType {
  // A notebook about money serves any currency; its own formulas still refuse a mixture.
  if (
    input.kind === "number" &&
    given.type.kind === "number" &&
    differInCurrency(input.dimension, given.type.dimension)
  ) {
    input = { ...input, dimension: given.type.dimension, unit: given.type.unit };
  }
  const reason = whyNotFit(input, given, name);
  if (reason) throw mismatch(`the input ${reason}`, given);
  const { type, node } = given;
  if (input.kind !== "number" || type.kind !== "number") return input;
  const doubt = whyMisread(input, type, quote(context, node));
  if (doubt) warn(context, doubt, node);
  if (
    type.dimension === NONE &&
    node.type === "number" &&
    !node.unit &&
    !type.zero &&
    (input.unit?.factor ?? 1) !== 1
  ) {
    throw new Problem(
      `the input ${name} is in ${input.unit!.text}: give the number its unit, as in ${node.digits} ${input.unit!.text}`,
      node,
    );
  }
  const kept = type.unit && !doubt && !type.unit.offset && !input.unit?.offset;
  return { ...input, unit: kept ? type.unit : input.unit, heat: input.heat ?? type.heat };
}
