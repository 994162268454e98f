import { inspect } from "../../compile/expressions/check.ts";
import type { Cell, Scope } from "../../compile/program.ts";
import type { Evaluate } from "../../compile/value.ts";
import { isComparison, type Expression } from "../../language/syntax.ts";
import { resetBudget } from "../../numerics/budget.ts";
import { BudgetError, EvaluationError } from "../../numerics/errors.ts";
import { utilisationOf } from "../evaluate.ts";
import { isNumber } from "./subjects.ts";

/** A number that passes through zero where a check may flip; NaN where it has no value. */
export type Gauge = Evaluate<number>;

const known = new WeakMap<Cell, readonly Gauge[]>();

/**
 * The gap of each comparison of single numbers in a check. Unlike the utilisation, it exists against zero and in °C.
 * Where a check has other parts, such as vectors, its utilisation serves too.
 */
export function gaugesOf(check: Cell): readonly Gauge[] {
  if (!known.has(check)) {
    const gaps = check.evaluate && check.statement?.type === "check" ? gapsOf(check.statement.value, check.scope) : [];
    const spare: Gauge = (frame) => (utilisationOf(check, frame) ?? NaN) - 1;
    known.set(check, [...new Set(gaps.map((gap) => gap ?? spare))]);
  }
  return known.get(check)!;
}

function gapsOf(node: Expression, scope: Scope): (Gauge | undefined)[] {
  if (node.type === "unary") return gapsOf(node.operand, scope);
  if (node.type !== "binary") return [undefined];
  const sides = [node.left, node.right];
  if (!isComparison(node.operator)) return sides.flatMap((side) => gapsOf(side, scope));
  const [left, right] = sides.map((side) => inspect(side, scope));
  if (!left || !right || !isNumber(left) || !isNumber(right)) return [undefined];
  const gap: Gauge = (frame) => {
    resetBudget();
    try {
      return (left.evaluate(frame) as number) - (right.evaluate(frame) as number);
    } catch (error) {
      if (error instanceof EvaluationError || error instanceof BudgetError) return NaN;
      throw error;
    }
  };
  return [gap];
}
