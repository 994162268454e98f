import { Problem } from "../../language/diagnostic.ts";
import type { Call, Expression } from "../../language/syntax.ts";
import { builtinNames, findBuiltin, UNCLEAR_FUNCTIONS } from "../builtins/catalogue.ts";
import { callBuiltin } from "../builtins/entry.ts";
import { isCallable, suggest } from "../names/references.ts";
import { describeType, type NumberType, type Rank, type Typed } from "../type.ts";
import type { Data, Evaluate, Frame, Trajectory } from "../value.ts";
import { check } from "./check.ts";
import { mismatch, withLocals, type Context, type Operand } from "./context.ts";
import { allocate } from "./elementwise.ts";
import { callFunction } from "./functions.ts";
import { asNumber, ofDimension, varying } from "./kinds.ts";

/** A function of one number, ready to be handed to a numerical method or a plot. */
export interface Curve {
  /** The call, for a check of what it gives. */
  readonly result: Operand;
  readonly bind: (frame: Frame) => (x: number) => Data;
}

export function checkCall(node: Call, context: Context): Typed {
  const { callee, named } = node;
  if (named.length) {
    throw new Problem(
      `only a diagram takes named arguments: remove ${named[0].name.name} =, or compare with ==`,
      named[0].name,
    );
  }
  if (callee.type === "name") {
    const { name } = callee;
    const local = context.locals.get(name)?.type.kind;
    const own = local ? local === "function" || local === "trajectory" : isCallable(context.scope.names.get(name));
    const builtin = own ? undefined : findBuiltin(name);
    if (builtin) return callBuiltin(builtin, node, context);
    if (!local && !context.scope.names.has(name) && name !== "pi") {
      const cure =
        UNCLEAR_FUNCTIONS.get(name) ??
        suggest(name, context.scope, builtinNames()) ??
        `define it, as in ${name}(x) = …`;
      throw new Problem(`unknown function ${name}: ${cure}`, callee);
    }
    if (!own)
      throw new Problem(
        `${name} is not a function, and there is no implicit multiplication: write ${name}*(…)`,
        callee,
      );
  }
  const target = check(callee, context);
  const args = node.args.map((argument) => check(argument, context.lenient ? { ...context, lenient: false } : context));
  if (target.type.kind === "function") return callFunction(target.type.cell, args, node, context);
  if (target.type.kind !== "trajectory") {
    throw mismatch(
      `this is ${describeType(target.type)}, not a function: put * before the bracket to multiply`,
      target,
    );
  }
  const { variable, result } = target.type;
  if (args.length !== 1) throw new Problem("the solution of an ode takes one argument, as in x(1 s)", node);
  const at = ofDimension(asNumber(args[0], "this solution"), variable.dimension, "this solution");
  if (at.type.rank === 2) throw new Problem("the solution of an ode takes a single value or a vector", at.node);
  if (result.unit) context.tally.units.push(result.unit);
  const evaluate: Evaluate = (frame) => {
    const [trajectory, t] = [target.evaluate(frame) as Trajectory, at.evaluate(frame)];
    if (typeof t !== "object") return trajectory.at(t as number);
    allocate(t.length);
    return t.map((each) => trajectory.at(each as number));
  };
  return { type: varying(result, (result.rank + at.type.rank) as Rank), evaluate };
}

/** Checks the name of a function, built in or not, as if it were called with a value of this type. */
export function checkCurve(callee: Expression, argument: NumberType, what: string, outer: Context): Curve {
  const cure = "define one, as in f(x) = …, and pass its name";
  if (callee.type !== "name" && callee.type !== "member")
    throw new Problem(`${what} needs a function: ${cure}`, callee);
  if (callee.type === "name" && !outer.locals.has(callee.name) && !findBuiltin(callee.name)) {
    const cell = outer.scope.names.get(callee.name);
    if (cell && !isCallable(cell))
      throw new Problem(`${what} needs a function, and ${callee.name} is a value: ${cure}`, callee);
  }
  const span = { from: callee.from, to: callee.to };
  const { context, slots } = withLocals({ ...outer, lenient: false }, [["", varying(argument, 0)]]);
  const result = check(
    { type: "call", callee, args: [{ type: "name", name: "", ...span }], named: [], ...span },
    context,
  );
  const [slot] = slots;
  const bind = (frame: Frame) => (x: number) => {
    frame[slot] = x;
    return result.evaluate(frame) as Data;
  };
  return { result, bind };
}
