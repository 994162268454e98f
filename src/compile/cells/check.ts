import type { Expression } from "../../language/syntax.ts";
import { spend } from "../../numerics/budget.ts";
import { EvaluationError } from "../../numerics/errors.ts";
import { check } from "../expressions/check.ts";
import { createContext, type Context } from "../expressions/context.ts";
import { broadcast, flatten } from "../expressions/elementwise.ts";
import { isCelsius } from "../expressions/heat.ts";
import { asCondition, asNumber } from "../expressions/kinds.ts";
import type { Scope } from "../program.ts";
import type { Evaluate } from "../value.ts";
import type { Compiled } from "./compile.ts";

type Utilisation = Evaluate<number | undefined>;

const UTILISATION_COST = 20;

/** Over a vector, a check passes when every element does. */
export function compileCheck(value: Expression, context: Context): Compiled {
  const { type, evaluate } = asCondition(check(value, context), "a check");
  const { scope, tally } = context;
  const utilisation = utilisationOf(value, scope);
  if (utilisation && isJoined(value)) scope.shared.joinedChecks++;
  return {
    type: { kind: "boolean", rank: 0 },
    evaluate: type.rank === 0 ? evaluate : (frame) => !flatten(evaluate(frame)).includes(false),
    utilisation:
      utilisation &&
      ((frame) => {
        spend(tally.cost + UTILISATION_COST);
        return utilisation(frame);
      }),
    depth: tally.deepest,
  };
}

/** Such a check may skip a condition, which its utilisation then has to compute. */
export function isJoined(node: Expression): boolean {
  return node.type === "binary" && (node.operator === "and" || node.operator === "or");
}

function utilisationOf(node: Expression, scope: Scope): Utilisation | undefined {
  if (node.type === "call" && node.callee.type === "name" && node.callee.name === "all" && !scope.names.has("all")) {
    return utilisationOf(node.args[0], scope);
  }
  if (node.type !== "binary") return undefined;
  const { operator, left, right } = node;
  if (operator === "and" || operator === "or") {
    const [a, b] = [utilisationOf(left, scope), utilisationOf(right, scope)];
    if (!a || !b) return undefined;
    return (frame) => {
      const [x, y] = [a(frame), b(frame)];
      return x === undefined || y === undefined ? undefined : operator === "and" ? Math.max(x, y) : Math.min(x, y);
    };
  }
  if (!"<>".includes(operator[0])) return undefined;
  const context = createContext(scope);
  const [demand, capacity] = (operator[0] === "<" ? [left, right] : [right, left]).map((side) =>
    asNumber(check(side, context), ""),
  );
  // A ratio means nothing on a scale whose zero is a convention.
  if (
    [demand, capacity].some(({ type }) => type.zero || isCelsius(type) || type.unit?.parts[0].named.symbol === "dB")
  ) {
    return undefined;
  }
  return (frame) => {
    try {
      const ratios = flatten<number>(
        broadcast([demand.evaluate(frame), capacity.evaluate(frame)], (a, b) => ratio(a as number, b as number)),
      );
      const worst = ratios.reduce((a, b) => Math.max(a, b), 0);
      return Number.isFinite(worst) ? worst : undefined;
    } catch (error) {
      if (error instanceof EvaluationError) return undefined;
      throw error;
    }
  };
}

/** Below zero, as with compressive stresses, the side nearer to zero is the demand. */
function ratio(demand: number, capacity: number): number {
  if (demand >= 0 && capacity > 0) return demand / capacity;
  return demand < 0 && capacity <= 0 ? capacity / demand : NaN;
}
