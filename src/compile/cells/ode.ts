import { Problem } from "../../language/diagnostic.ts";
import type { StatementOf } from "../../language/statements.ts";
import { spend } from "../../numerics/budget.ts";
import { integrateOde } from "../../numerics/ode/integrate.ts";
import { divide, multiply } from "../../units/dimension.ts";
import { describeDimension } from "../../units/quantities.ts";
import { check } from "../expressions/check.ts";
import { createContext, mismatch, thrower, withLocals, type Context } from "../expressions/context.ts";
import { flatten, lengthsDiffer } from "../expressions/elementwise.ts";
import { asNumber, asScalar, type Numeric } from "../expressions/kinds.ts";
import { TOO_LARGE } from "../expressions/logic.ts";
import type { Cell } from "../program.ts";
import { describeRank, describeType, type NumberType, type Typed } from "../type.ts";
import type { Data, Evaluate, Trajectory } from "../value.ts";
import { checkStart, explainingZero, positionAmong } from "./solve.ts";

type Ode = StatementOf<"ode">;
type Rate = number | readonly number[];

/** Its value is a trajectory for each state. */
export function compileOde(statement: Ode, outer: Context): Typed {
  const { states, variable } = statement;
  const starts = states.map((state) => checkStart(state, outer));
  const span = checkStart(variable, outer);
  const [from, to] = [span.start, span.end!].map((end) => asScalar(end, "the span of an ode").evaluate);
  const twice = states.find(({ name }) => name.name === variable.name.name);
  if (twice) throw new Problem(`${twice.name.name} is both a state and the variable: rename one`, twice.name);
  const locals = [...states, variable].map(({ name }, index) => [name.name, (starts[index] ?? span).type] as const);
  const { context, slots } = withLocals(outer, locals);
  const types = starts.map(({ type }) => type);
  const rates = explainingZero(states, starts, () => checkRates(statement, types, span.type, context));
  const { cost } = context.tally;
  const fail = thrower(context, statement);
  const evaluate: Evaluate = (frame) => {
    const initial = starts.map(({ start }) => flatten<number>(start.evaluate(frame)));
    let total = 0;
    const offsets = initial.map(({ length }) => (total += length) - length);
    const derive = (t: number, y: Float64Array, out: Float64Array): void => {
      spend(cost);
      frame[slots[states.length]] = t;
      for (let state = 0; state < states.length; state++) {
        const first = offsets[state];
        frame[slots[state]] = types[state].rank === 0 ? y[first] : readState(y, first, initial[state].length);
      }
      for (let state = 0; state < states.length; state++)
        writeRate(rates[state].evaluate(frame) as Rate, out, offsets[state], initial[state].length);
    };
    const [start, end] = [from(frame), to(frame)];
    if (![start, end, ...initial.flat()].every(Number.isFinite)) fail(TOO_LARGE);
    const solution = integrateOde(derive, initial.flat(), start, end);
    return initial.map(({ length }, state): Trajectory => {
      const all = (t: number): number[] => solution.at(t, offsets[state], length);
      return { start, end, at: types[state].rank === 0 ? (t): Data => all(t)[0] : all };
    });
  };
  return { type: { kind: "other" }, evaluate };
}

export function compileState(cell: Cell, { states, variable }: Ode, { scope }: Context): Typed {
  const position = positionAmong(states, cell);
  const [result, independent] = [states[position], variable].map((each) => checkStart(each, createContext(scope)).type);
  const { index } = cell.inputs[0];
  return {
    type: { kind: "trajectory", variable: independent, result },
    evaluate: (frame) => (frame[index] as Trajectory[])[position],
  };
}

/** In the order of the states. */
function checkRates(
  { states, equations, variable }: Ode,
  types: readonly NumberType[],
  by: NumberType,
  context: Context,
): Numeric[] {
  const rates = new Map<string, Numeric>();
  for (const { name, rate } of equations) {
    const type = types[states.findIndex((state) => state.name.name === name.name)];
    if (!type)
      throw new Problem(
        `${name.name} is not a state: give its start before the colon, as in ${name.name} from 0 m`,
        name,
      );
    if (rates.has(name.name)) throw new Problem(`${name.name}' has two equations: remove one`, name);
    const found = asNumber(check(rate, context), "a rate of change");
    const wanted = divide(type.dimension, by.dimension);
    if (found.type.dimension !== wanted && !found.type.zero) {
      const cause = `${name.name}' is ${describeType(type)} over ${describeType(by)}, so ${describeDimension(wanted)}, but this is ${describeType(found.type)}`;
      const lacksVariable = found.type.dimension === multiply(wanted, by.dimension);
      throw mismatch(
        `${cause}: ${lacksVariable ? `divide it by a constant in the unit of ${variable.name.name}` : "check its units"}`,
        found,
      );
    }
    if (type.rank === 2 || found.type.rank > type.rank) {
      const message = `${name.name} is ${describeRank(type.rank)} and its rate ${describeRank(found.type.rank)}: make both single values, or both vectors`;
      throw new Problem(message, rate);
    }
    rates.set(name.name, found);
  }
  return states.map(({ name }) => {
    const rate = rates.get(name.name);
    if (!rate) throw new Problem(`${name.name} has no equation: add ${name.name}' == …`, name);
    return rate;
  });
}

function readState(y: Float64Array, first: number, length: number): number[] {
  const values = new Array<number>(length);
  for (let index = 0; index < length; index++) values[index] = y[first + index];
  return values;
}

/** A single value goes with every element of the state. */
function writeRate(rate: Rate, out: Float64Array, first: number, length: number): void {
  if (typeof rate === "number") for (let index = 0; index < length; index++) out[first + index] = rate;
  else if (rate.length === length) for (let index = 0; index < length; index++) out[first + index] = rate[index];
  else throw lengthsDiffer(length, rate.length);
}
