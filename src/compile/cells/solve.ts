import { Problem } from "../../language/diagnostic.ts";
import type { StatementOf, Unknown } from "../../language/statements.ts";
import type { Expression } from "../../language/syntax.ts";
import { spend } from "../../numerics/budget.ts";
import { solve } from "../../numerics/roots/solve.ts";
import { check } from "../expressions/check.ts";
import { createContext, createTally, thrower, withLocals, type Context } from "../expressions/context.ts";
import { asNumber, asScalar, unify, varying, type Numeric } from "../expressions/kinds.ts";
import { TOO_LARGE } from "../expressions/logic.ts";
import type { Cell } from "../program.ts";
import type { NumberType, Typed } from "../type.ts";
import type { Evaluate, Frame } from "../value.ts";
import { typeAsShown } from "./display.ts";

/** An unknown's start or bracket, and the type that it gives the unknown. */
export interface Start {
  readonly type: NumberType;
  readonly start: Numeric;
  readonly end?: Numeric;
}

interface Term {
  readonly sign: number;
  readonly evaluate: Evaluate<number>;
}

export function compileSolve(statement: StatementOf<"solve">, outer: Context): Typed {
  const { unknowns, equations } = statement;
  if (unknowns.length !== equations.length) {
    const counts = `${unknowns.length} ${unknowns.length > 1 ? "unknowns" : "unknown"} and ${equations.length} ${equations.length > 1 ? "equations" : "equation"}`;
    throw new Problem(`there are ${counts}: give one equation for each unknown`, statement);
  }
  const starts = unknowns.map((unknown) => checkStart(unknown, outer));
  const guesses = starts.map(
    ({ start, end }) => [asScalar(start, "a start").evaluate, end && asScalar(end, "a bracket").evaluate] as const,
  );
  const { context, slots } = withLocals(
    outer,
    unknowns.map(({ name }, index) => [name.name, starts[index].type]),
  );
  const sides = explainingZero(unknowns, starts, () =>
    equations.map(({ left, right }) => {
      const both = [left, right].map((side) => asScalar(check(side, context), "an equation"));
      unify(both, "equate", context);
      return both.map((side) => termsOf(side, context));
    }),
  );
  const { cost } = context.tally;
  const fail = thrower(context, statement);
  const finite = (value: number): number => (Number.isFinite(value) ? value : fail(TOO_LARGE));
  const measure = (both: readonly Term[][], frame: Frame): [number, number, number] => {
    let size = 0;
    const [left, right] = both.map((terms) =>
      terms.reduce((sum, { sign, evaluate }) => {
        const value = evaluate(frame);
        size = Math.max(size, Math.abs(value));
        return sum + sign * value;
      }, 0),
    );
    return [finite(left), finite(right), size];
  };
  const evaluate: Evaluate = (frame) =>
    solve(
      (values) => {
        spend(cost);
        slots.forEach((slot, index) => (frame[slot] = values[index]));
        return sides.map((both) => measure(both, frame));
      },
      guesses.map(([start, end]) => ({ start: finite(start(frame)), end: end && finite(end(frame)) })),
    );
  return { type: { kind: "other" }, evaluate };
}

export function compileUnknown(cell: Cell, { unknowns }: StatementOf<"solve">, { scope }: Context): Typed {
  const position = positionAmong(unknowns, cell);
  const { index } = cell.inputs[0];
  return {
    type: checkStart(unknowns[position], createContext(scope)).type,
    evaluate: (frame) => (frame[index] as number[])[position],
  };
}

export function positionAmong(unknowns: readonly Unknown[], { span }: Cell): number {
  return unknowns.findIndex(({ name }) => name.from === span.from);
}

export function checkStart(unknown: Unknown, context: Context): Start {
  const start = asNumber(check(unknown.start, context), "a start");
  const end = unknown.end && asNumber(check(unknown.end, context), "a range");
  const type = varying(end ? unify([start, end], "make a range of", context) : start.type);
  return { type: typeAsShown({ ...start, type }, undefined, context) as NumberType, start, end };
}

/** A bare 0 as a start makes a plain number, which is the likely cause of a fault in the equations. */
export function explainingZero<T>(unknowns: readonly Unknown[], starts: readonly Start[], checkEquations: () => T): T {
  try {
    return checkEquations();
  } catch (problem) {
    const bare = unknowns.find((_, index) => starts[index].start.type.zero && !starts[index].end);
    if (!(problem instanceof Problem && problem.labels && bare)) throw problem;
    const hint = `a bare 0 has no unit, so if ${bare.name.name} has one, give it in the start, as in ${bare.name.name} from 0 mm`;
    throw new Problem(`${problem.message}; ${hint}`, problem.span, problem.labels);
  }
}

/** What a side adds up, in order. The solver needs their sizes to tell a root from the rounding of terms that cancel. */
function termsOf(side: Numeric<number>, context: Context): Term[] {
  const uncounted = { ...context, tally: createTally(0) };
  const read = (node: Expression): Evaluate<number> => check(node, uncounted).evaluate as Evaluate<number>;
  const terms: Term[] = [];
  let rest = side.node;
  for (; rest.type === "binary" && (rest.operator === "+" || rest.operator === "-"); rest = rest.left) {
    terms.push({ sign: rest.operator === "+" ? 1 : -1, evaluate: read(rest.right) });
  }
  return [{ sign: 1, evaluate: terms.length ? read(rest) : side.evaluate }, ...terms.reverse()];
}
