import { Problem } from "../../language/diagnostic.ts";
import { childrenOf, type Expression } from "../../language/syntax.ts";
import { resetBudget } from "../../numerics/budget.ts";
import { BudgetError, EvaluationError } from "../../numerics/errors.ts";
import { asInterval, toSi } from "../../units/unit.ts";
import { check } from "../expressions/check.ts";
import { mismatch, type Context } from "../expressions/context.ts";
import { broadcast, flatten } from "../expressions/elementwise.ts";
import { isCelsius } from "../expressions/heat.ts";
import { TOO_LARGE } from "../expressions/logic.ts";
import type { NumberType, PlainType } from "../type.ts";
import type { Data } from "../value.ts";
import { whyMisread, whyNotFit } from "./assignment.ts";

/** Enough for any list of options, and little beside a compilation. */
const BUDGET = 100_000;

/**
 * A value for a cell of this type that is written out, in an annotation or by the reader. Bare numbers are in the
 * cell's unit. With `interval` it is a difference, such as a step. Throws a `Problem`.
 */
export function readFixed(
  node: Expression,
  like: NumberType | PlainType,
  name: string,
  context: Context,
  interval = false,
): Data {
  const bare = isBare(node);
  const operand = check(node, { ...context, scope: { ...context.scope, names: new Map() } });
  const { type } = operand;
  const unit = like.kind === "number" && type.kind === "number" && bare ? like.unit : undefined;
  const reason = whyNotFit(
    like,
    unit && type.kind === "number" ? { ...operand, type: { ...type, dimension: unit.dimension } } : operand,
    name,
  );
  if (reason) throw mismatch(reason, operand);
  const value = evaluateNow(() => operand.evaluate([]) as Data, node);
  if (like.kind !== "number" || type.kind !== "number") return value;
  const difference = interval || like.heat?.weight === 0;
  const offset = difference && isCelsius(type) ? (type.unit?.offset ?? 0) : 0;
  const doubt =
    unit || offset ? undefined : whyMisread(interval ? { ...like, heat: undefined } : like, type, "the value");
  if (doubt) throw new Problem(doubt, node);
  const convert = (x: number): number => (unit ? toSi(x, difference ? asInterval(unit) : unit) : x - offset);
  const si = evaluateNow(() => broadcast([value], (x) => convert(x as number)), node);
  if (!flatten<number>(si).every(Number.isFinite)) throw new Problem(TOO_LARGE, node);
  if (isCelsius(like) && !interval && flatten<number>(si).some((kelvins) => kelvins < -1e-9)) {
    throw new Problem("this temperature is below absolute zero: check its sign and unit", node);
  }
  return si;
}

/** Made of numbers with no unit. `pi/2` is an angle in radians, so it is not bare. */
function isBare(node: Expression): boolean {
  if (node.type === "name" && node.name !== "pi") {
    throw new Problem(`a fixed value is needed here, not the name ${node.name}: write a number`, node);
  }
  const inner = childrenOf(node).map(isBare);
  return node.type !== "name" && !("unit" in node && node.unit) && inner.every(Boolean);
}

function evaluateNow(evaluate: () => Data, node: Expression): Data {
  resetBudget(BUDGET);
  try {
    return evaluate();
  } catch (error) {
    throw error instanceof EvaluationError || error instanceof BudgetError ? new Problem(error.message, node) : error;
  }
}
