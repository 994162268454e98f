import { Problem } from "../../language/diagnostic.ts";
import { LIMITS } from "../../language/limits.ts";
import type { StatementOf } from "../../language/statements.ts";
import type { Call } from "../../language/syntax.ts";
import { spend } from "../../numerics/budget.ts";
import { isEnergyUnit } from "../../units/choose.ts";
import { convert } from "../cells/display.ts";
import type { Cell } from "../program.ts";
import type { Type, Typed } from "../type.ts";
import type { Evaluate, Value } from "../value.ts";
import { VaryingPower } from "./arithmetic.ts";
import { check, deepen } from "./check.ts";
import { createContext, createTally, warn, withLocals, type Context, type Operand, type Tally } from "./context.ts";

/** A function's body, checked for one list of argument types. */
interface Body extends Typed {
  readonly slots: readonly number[];
  readonly tally: Tally;
}

/** Operations in all the bodies of a program. Functions that call each other with ever new dimensions stop here. */
const MOST_EXPANDED = 500_000;
const CALL_COST = 4;

const bodies = new WeakMap<Cell, Map<string, Body | Problem>>();

/** A fault in the body is reported at the call, as it is the arguments that bring it out. */
export function callFunction(cell: Cell, args: readonly Operand[], node: Call, context: Context): Typed {
  const { parameters } = cell.statement as StatementOf<"function">;
  if (args.length !== parameters.length) {
    const signature = `${cell.name}(${parameters.map(({ name }) => name).join(", ")})`;
    throw new Problem(
      `${signature} takes ${parameters.length} ${parameters.length > 1 ? "arguments" : "argument"}, not ${args.length}`,
      node,
    );
  }
  if (context.calls >= LIMITS.nesting) {
    throw new Problem(`functions are nested more than ${LIMITS.nesting} deep: make some of them cells`, node);
  }
  const types = args.map(({ type }) => type);
  const general = types.map((type) => (type.kind === "number" ? { ...type, constant: undefined } : type));
  let body = specialise(cell, general, context);
  if (body instanceof VaryingPower) body = specialise(cell, types, context);
  if (body instanceof Problem) {
    const message = /^in \S+: /.test(body.message) ? body.message : `in ${cell.name}: ${body.message}`;
    throw new (body instanceof VaryingPower ? VaryingPower : Problem)(message, node);
  }
  deepen(context, body.tally.deepest - body.tally.depth, node);
  context.tally.units.push(...body.tally.units.slice(0, 16));
  if (cell.notes.checked === undefined) for (const { message } of body.tally.warnings) warn(context, message, node);
  return { type: body.type, evaluate: invoke(body, args) };
}

function specialise(cell: Cell, types: readonly Type[], caller: Context): Body | Problem {
  const known = bodies.get(cell) ?? new Map<string, Body | Problem>();
  bodies.set(cell, known);
  const key = `${caller.lenient} ${types.map(keyOf).join(";")}`;
  let body = known.get(key);
  if (!body) {
    known.set(key, new Problem("a function cannot call itself, as there is no recursion", cell.span));
    known.set(key, (body = checkBody(cell, types, caller)));
  }
  return body;
}

function checkBody(cell: Cell, types: readonly Type[], { calls, lenient, tally: { depth } }: Context): Body | Problem {
  const { parameters, value, target } = cell.statement as StatementOf<"function">;
  const { shared } = cell.scope;
  if (shared.expanded > MOST_EXPANDED) {
    return new Problem("functions are called with too many different dimensions to check: simplify them", cell.span);
  }
  const tally = createTally(depth);
  const start = { ...createContext(cell.scope, target && isEnergyUnit(target.unit)), tally, calls: calls + 1, lenient };
  const { context, slots } = withLocals(
    start,
    parameters.map(({ name }, index) => [name, types[index]]),
  );
  try {
    const result = check(value, context);
    return { type: target ? convert(result, target, context) : result.type, evaluate: result.evaluate, slots, tally };
  } catch (problem) {
    if (problem instanceof Problem) return problem;
    throw problem;
  } finally {
    shared.expanded += tally.cost + CALL_COST;
  }
}

/** With no recursion a body is never entered twice at once, so its parameters need no stack. */
function invoke({ evaluate, slots, tally }: Body, args: readonly Operand[]): Evaluate {
  const cost = tally.cost + CALL_COST;
  const all = args.map((argument) => argument.evaluate);
  const [[slot], [first]] = [slots, all];
  if (all.length === 1) {
    return (frame) => {
      spend(cost);
      frame[slot] = first(frame);
      return evaluate(frame);
    };
  }
  return (frame) => {
    spend(cost);
    const values = new Array<Value>(all.length);
    for (let index = 0; index < all.length; index++) values[index] = all[index](frame);
    for (let index = 0; index < all.length; index++) frame[slots[index]] = values[index];
    return evaluate(frame);
  };
}

function keyOf(type: Type): string {
  if (type.kind === "number") return JSON.stringify({ ...type, dimension: type.dimension.text, unit: type.unit?.text });
  if (type.kind === "trajectory") return `${keyOf(type.variable)}>${keyOf(type.result)}`;
  return `${type.kind} ${"cell" in type ? type.cell.id : "table" in type ? type.table.id : "rank" in type ? type.rank : ""}`;
}
