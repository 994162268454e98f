import { Problem, spanning } from "../../language/diagnostic.ts";
import type { Comparison, Conditional } from "../../language/syntax.ts";
import { NONE } from "../../units/dimension.ts";
import { describeRank, type Typed } from "../type.ts";
import type { Data, Evaluate, Scalar } from "../value.ts";
import { check } from "./check.ts";
import { thrower, warn, type Context, type Operand } from "./context.ts";
import { broadcast, elementwise, flatten, highestRank } from "./elementwise.ts";
import { asCondition, asData, asNumber, unify, type Datum } from "./kinds.ts";

/** Values this close, relative to the larger, are equal: 0.1 m + 0.2 m is 300 mm. */
export const EQUAL_WITHIN = 1e-12;

export const TOO_LARGE = "a value here is too large to compute with: check the inputs and the exponents";

const HOLDS: Readonly<Record<Comparison, (order: number) => boolean>> = {
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
};

export function checkComparison(operator: Comparison, left: Operand, right: Operand, context: Context): Typed {
  const accept = operator === "==" || operator === "!=" ? asData : asNumber;
  const operands: Datum[] = [accept(left, operator), accept(right, operator)];
  const { kind, rank } = unify(operands, "compare", context);
  const span = spanning(left.node, right.node);
  const [holds, fail] = [HOLDS[operator], thrower(context, span)];
  const types = operands.flatMap(({ type }) => (type.kind === "number" && type.dimension === NONE ? [type] : []));
  if (types.some(({ spin }) => spin?.rpm === 1) && types.some(({ spin, zero }) => !spin && !zero)) {
    warn(
      context,
      "a speed times a time is an angle, 2π for each turn: divide it by 1 rev to compare it with a count",
      span,
    );
  }
  const numbers = (a: number, b: number): boolean => {
    const [gap, size] = [a - b, Math.max(Math.abs(a), Math.abs(b))];
    return size < Infinity ? holds(Math.abs(gap) <= EQUAL_WITHIN * size ? 0 : gap) : fail(TOO_LARGE);
  };
  const others = (a: Scalar, b: Scalar): boolean => holds(Number(a !== b));
  return {
    type: { kind: "boolean", rank },
    evaluate: elementwise(operands, context, kind === "number" ? numbers : others),
  };
}

export function checkLogic(operator: "and" | "or", left: Operand, right: Operand, context: Context): Typed {
  const operands = [asCondition(left, operator), asCondition(right, operator)];
  const type = { kind: "boolean", rank: highestRank(operands) } as const;
  const [a, b] = operands.map(({ evaluate }) => evaluate);
  if (type.rank === 0) {
    return { type, evaluate: operator === "and" ? (frame) => a(frame) && b(frame) : (frame) => a(frame) || b(frame) };
  }
  const apply = (x: boolean, y: boolean): boolean => (operator === "and" ? x && y : x || y);
  return { type, evaluate: elementwise(operands, context, apply) };
}

export function checkNot(operand: Operand, context: Context): Typed {
  const condition = asCondition(operand, "not");
  return { type: condition.type, evaluate: elementwise([condition], context, (value: boolean) => !value) };
}

export function checkConditional(node: Conditional, context: Context): Typed {
  const condition = asCondition(check(node.condition, context), "if");
  const inner = condition.type.rank > 0 ? { ...context, lenient: true } : context;
  const [then, otherwise] = [check(node.then, inner), check(node.otherwise, inner)];
  const [test, yes, no] = [condition.evaluate, then.evaluate, otherwise.evaluate];
  const choose: Evaluate = (frame) => (test(frame) ? yes(frame) : no(frame));
  const [a, b] = [then.type, otherwise.type];
  const tabular = (a.kind === "row" || a.kind === "table") && b.kind === a.kind && b.table === a.table;
  if (tabular && condition.type.rank === 0) return { type: a, evaluate: choose };
  const branches = [asData(then, "if"), asData(otherwise, "if")];
  const type = unify(branches, "choose between", context);
  if (condition.type.rank === 0) {
    const [first, second] = branches.map((branch) => describeRank(branch.type.rank));
    if (first === second) return { type, evaluate: choose };
    throw new Problem(`one branch is ${first} and the other ${second}: make them alike, as with 0*v`, node);
  }
  const fail = thrower(context, node);
  const pick = (chosen: Scalar, x: Scalar, y: Scalar): Scalar => {
    const value = typeof chosen === "boolean" ? (chosen ? x : y) : NaN;
    if (!Number.isNaN(value) || context.lenient) return value;
    return fail(
      "the chosen branch cannot be computed for one of the elements: look for a zero divisor or a negative root",
    );
  };
  const evaluate: Evaluate = (frame) => {
    const chosen = test(frame);
    const all = flatten(chosen);
    const x = all.includes(true) ? yes(frame) : NaN;
    return broadcast([chosen, x, all.includes(false) ? no(frame) : NaN] as Data[], pick);
  };
  return { type: { ...type, rank: highestRank([condition, ...branches]) }, evaluate };
}
