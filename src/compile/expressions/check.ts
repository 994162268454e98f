import { Problem } from "../../language/diagnostic.ts";
import { LIMITS } from "../../language/limits.ts";
import { isComparison, type Expression } from "../../language/syntax.ts";
import type { Scope } from "../program.ts";
import type { Typed } from "../type.ts";
import { checkIndex, checkMember, checkName } from "./access.ts";
import { checkNegation, checkPower, checkSum } from "./arithmetic.ts";
import { checkCall } from "./call.ts";
import { createContext, type Context, type Operand } from "./context.ts";
import { checkNumber, checkVector } from "./literals.ts";
import { checkComparison, checkConditional, checkLogic, checkNot } from "./logic.ts";
import { checkProduct } from "./product.ts";

const TOO_DEEP = `this formula, with the functions that it calls, has more than ${LIMITS.depth} operations in a row: split it into cells`;

/** Finds an expression's type and makes its closure. Throws a `Problem` at the first fault. */
export function check(node: Expression, context: Context): Operand {
  const { tally } = context;
  tally.cost++;
  tally.deepest = Math.max(tally.deepest, ++tally.depth);
  if (tally.depth > LIMITS.depth) throw new Problem(TOO_DEEP, node);
  const { type, evaluate } = checkNode(node, context);
  tally.depth--;
  const constant = type.kind === "number" && type.rank === 0 ? type.constant : undefined;
  return { node, type, evaluate: constant === undefined ? evaluate : () => constant };
}

/** Notes that running this node runs so many operations in a row from elsewhere. */
export function deepen({ tally }: Context, operations: number, node: Expression): void {
  tally.deepest = Math.max(tally.deepest, tally.depth + operations);
  if (tally.deepest > LIMITS.depth) throw new Problem(TOO_DEEP, node);
}

/** A part of a compiled formula on its own, to show or export it; nothing if it needs a parameter or an unknown. */
export function inspect(node: Expression, scope: Scope): Typed | undefined {
  try {
    return check(node, createContext(scope));
  } catch (problem) {
    if (problem instanceof Problem) return undefined;
    throw problem;
  }
}

function checkNode(node: Expression, context: Context): Typed {
  switch (node.type) {
    case "number":
      return checkNumber(node, context);
    case "text":
      return { type: { kind: "text", rank: 0 }, evaluate: () => node.value };
    case "vector":
      return checkVector(node, context);
    case "name":
      return checkName(node, context);
    case "member":
      return checkMember(node, context);
    case "index":
      return checkIndex(node, context);
    case "call":
      return checkCall(node, context);
    case "if":
      return checkConditional(node, context);
    case "unary":
      return (node.operator === "-" ? checkNegation : checkNot)(check(node.operand, context), context);
    case "binary": {
      const { operator } = node;
      if (operator === "*" || operator === "/") return checkProduct(node, context);
      const [left, right] = [check(node.left, context), check(node.right, context)];
      if (isComparison(operator)) return checkComparison(operator, left, right, context);
      if (operator === "and" || operator === "or") return checkLogic(operator, left, right, context);
      return operator === "^" ? checkPower(left, right, node, context) : checkSum(operator, left, right, node, context);
    }
  }
}
