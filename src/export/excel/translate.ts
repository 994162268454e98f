import { check } from "../../compile/expressions/check.ts";
import { createContext, type Context } from "../../compile/expressions/context.ts";
import { findCell, isCallable, rootName } from "../../compile/names/references.ts";
import type { Cell, Scope } from "../../compile/program.ts";
import type { Typed } from "../../compile/type.ts";
import type { Frame, Value } from "../../compile/value.ts";
import type { StatementOf } from "../../language/statements.ts";
import { isComparison, type Binary, type Call, type Expression } from "../../language/syntax.ts";
import { resetBudget } from "../../numerics/budget.ts";
import { BudgetError, EvaluationError } from "../../numerics/errors.ts";
import { either, indexed, LOOKUP_FUNCTIONS } from "./lookups.ts";
import { add, compare, connect, divide, multiply, negate, onlyIf, raise } from "./operators.ts";
import { SCALAR_FUNCTIONS } from "./scalars.ts";
import { each, isList, isTerm, termsOf, type Data, type Shape } from "./shapes.ts";
import type { Functions } from "./site.ts";
import type { Steps } from "./steps.ts";
import { alike, call, constant, fromUnit, PI, quoted, rescale, SUM, Unsupported, within, type Term } from "./term.ts";
import { gathered, VECTOR_FUNCTIONS } from "./vectors.ts";

/** The translation of one cell. */
export interface Job {
  readonly frame: Frame;
  readonly steps: Steps;
  /** References to a cell's place in the workbook. */
  readonly read: (cell: Cell) => Shape;
  readonly readUtilisation: (check: Cell) => Term;
  /** Terms that may still be made: functions that each call the next twice would never end. */
  room: number;
  fixedLength: boolean;
}

/** Where an expression stands. A function is written out at each call, with its arguments as `locals`. */
interface Place {
  readonly job: Job;
  readonly scope: Scope;
  readonly locals: ReadonlyMap<string, Shape>;
  /** For asking the compiler about a part. */
  readonly context: () => Context;
}

const FUNCTIONS: Functions = { ...SCALAR_FUNCTIONS, ...VECTOR_FUNCTIONS, ...LOOKUP_FUNCTIONS };

/** Throws `Unsupported` for what Excel cannot compute. */
export function translate(node: Expression, scope: Scope, job: Job): Shape {
  return shapeOf(node, { job, scope, locals: new Map(), context: () => createContext(scope) });
}

/** Demand over capacity, as `compile/cells/check.ts` defines it, for a check that has one. */
export function translateUtilisation(node: Expression, scope: Scope, job: Job): Term {
  if (node.type === "call") return translateUtilisation(node.args[0], scope, job);
  const { operator, left, right } = node as Binary;
  if (operator === "and" || operator === "or")
    return call(
      operator === "and" ? "MAX" : "MIN",
      [left, right].map((side) => job.steps.bounded(translateUtilisation(side, scope, job))),
    );
  const sides = (operator[0] === "<" ? [left, right] : [right, left]).map((side) => translate(side, scope, job));
  const ratios = each(sides, (...terms) => {
    const [demand, capacity] = alike(terms).map((term) => job.steps.shared(term));
    const [d, c] = [within(SUM, demand), within(SUM, capacity)];
    return call("IF", [
      `AND(${d}>=0,${c}>0)`,
      divide(demand, capacity),
      onlyIf(`AND(${d}<0,${c}<=0)`, divide(capacity, demand)),
    ]);
  });
  return isTerm(ratios) ? ratios : gathered("MAX", termsOf(ratios), job.steps);
}

function shapeOf(node: Expression, place: Place): Shape {
  const { job } = place;
  if (--job.room < 0) throw new Unsupported("it is too long when its functions are written out");
  const shape = shapeOfNode(node, place);
  if (!isTerm(shape) && (!isList(shape) || shape.kept)) return shape;
  return each([shape], (term) => (job.room--, job.steps.bounded(term)));
}

function shapeOfNode(node: Expression, place: Place): Shape {
  const { job, scope, locals } = place;
  const inner = (child: Expression): Shape => shapeOf(child, place);
  switch (node.type) {
    case "number":
      return node.unit ? fromUnit(constant(node.value), node.unit.unit) : constant(node.value);
    case "text":
      return quoted(node.value);
    case "vector": {
      const list = { items: node.elements.map(inner) as Data[] };
      return node.unit ? each([list], (term) => fromUnit(rescale(term, 1), node.unit!.unit)) : list;
    }
    case "name":
      return locals.get(node.name) ?? (node.name === "pi" ? PI : job.read(scope.names.get(node.name)!));
    case "member": {
      const cell = locals.has(rootName(node)?.name ?? "") ? undefined : findCell(node, scope);
      if (cell) return job.read(cell);
      const whole = inner(node.object) as Extract<Shape, { names: unknown }>;
      return ("column" in whole ? whole.column : whole.field)(whole.names.indexOf(node.member.name));
    }
    case "index":
      return indexed(inner(node.object), node.indices.map(inner) as Data[], job.steps);
    case "call":
      return shapeOfCall(node, place);
    case "if":
      return either(inner(node.condition), inner(node.then), inner(node.otherwise));
    case "unary":
      return each([inner(node.operand)], node.operator === "-" ? negate : (term) => call("NOT", [term], term));
    case "binary":
      return each([inner(node.left), inner(node.right)], operationOf(node, place));
  }
}

function operationOf({ operator, right }: Binary, place: Place): (a: Term, b: Term) => Term {
  const { steps } = place.job;
  if (isComparison(operator)) return (a, b) => compare(operator, a, a.text.length > 60 ? steps.shared(b) : b);
  if (operator === "and" || operator === "or") return (a, b) => connect(operator, a, b);
  if (operator === "+" || operator === "-") return (a, b) => add(a, b, operator);
  if (operator !== "^") return operator === "*" ? multiply : divide;
  const { type } = check(right, place.context());
  return (a, b) => raise(a, b, type.kind === "number" ? type.constant : undefined);
}

function shapeOfCall(node: Call, place: Place): Shape {
  const { callee, args } = node;
  const { job, scope, locals } = place;
  const name = callee.type === "name" ? callee.name : "";
  const local = locals.get(name);
  if (name === "" || (local ? "function" in local : isCallable(scope.names.get(name)))) {
    return writeOut((shapeOf(callee, place) as { function: Cell }).function, args, place);
  }
  if (name === "utilisation") return job.readUtilisation(findCell(args[0], scope)!);
  if (!Object.hasOwn(FUNCTIONS, name)) throw new Unsupported(`Excel has no function like ${name}`);
  return FUNCTIONS[name]({
    args: args.map((argument) => shapeOf(argument, place)),
    steps: job.steps,
    typeOf: (index) => check(args[index], place.context()).type,
    present: () => valueOf(check(node, place.context()), job.frame),
    fixLength: () => void (job.fixedLength = true),
  });
}

function writeOut({ statement, scope }: Cell, args: readonly Expression[], caller: Place): Shape {
  const { parameters, value } = statement as StatementOf<"function">;
  const { job } = caller;
  const bound = <T>(make: (argument: Expression) => T): Map<string, T> =>
    new Map(parameters.map(({ name }, index) => [name, make(args[index])]));
  const locals = bound((argument) => {
    const shape = shapeOf(argument, caller);
    return isTerm(shape) || (isList(shape) && !shape.kept) ? each([shape], (term) => job.steps.shared(term)) : shape;
  });
  let context: Context | undefined;
  const typed = (): Map<string, Typed> => bound((argument) => check(argument, caller.context()));
  return shapeOf(value, {
    job,
    scope,
    locals,
    context: () => (context ??= { ...createContext(scope), locals: typed() }),
  });
}

function valueOf({ evaluate }: Typed, frame: Frame): Value {
  resetBudget();
  try {
    return evaluate(frame);
  } catch (error) {
    if (error instanceof EvaluationError || error instanceof BudgetError)
      throw new Unsupported("the length of a vector in one of its branches is not known");
    throw error;
  }
}
