import { requireFinite } from "../attempt.ts";
import { EvaluationError } from "../errors.ts";
import { march } from "./march.ts";
import type { Steps } from "./record.ts";
import { createState, type Rates } from "./state.ts";
import type { Trouble } from "./watch.ts";

export interface OdeSolution {
  /** `count` states from index `first`, at time `t`. */
  at(t: number, first: number, count: number): number[];
}

/** Until a state that starts at zero shows its size, it is taken to reach at least this share of the largest state. */
const GUESS = 1e-7;
const PACE = 1e-5;

export function integrateOde(rates: Rates, y0: readonly number[], start: number, end: number): OdeSolution {
  requireFinite([...y0, end - start], "a start value or the span");
  const reach = Math.max(Math.abs(start), Math.abs(end));
  if (Math.abs(end - start) <= 1e-9 * reach) {
    throw new EvaluationError("the span of the equation is empty, or too short beside its start: give it a later end");
  }
  const direction = Math.sign(end - start);
  const [from, to] = [direction * start, direction * end];
  const steps = solveForwards(direction > 0 ? rates : reversed(rates), y0, from, to);
  return {
    at(t, first, count) {
      const inside = Math.max(from, Math.min(to, direction * t));
      if (Math.abs(inside - direction * t) <= 1e-12 * reach) return steps.at(inside, first, count);
      throw new EvaluationError(
        `this point is outside the span of the solution, ${inside === from ? "before its start" : "past its end"}: widen the span in the ode statement`,
      );
    },
  };
}

function solveForwards(rates: Rates, y0: readonly number[], from: number, to: number): Steps {
  const state = createState(rates, y0, from);
  let outcome = march(state, to, { guess: GUESS, pace: PACE });
  const isUnder = (share: number): boolean => state.peak.some((peak, i) => peak > 0 && peak < share * state.floor[i]);
  if (!("kind" in outcome) && isUnder(1)) {
    // A state proved smaller than guessed. If it is all rounding, as at the node of a symmetric model, it cannot be
    // followed more closely, and the first solution stands.
    const mayBeRounding = isUnder(1e-5);
    const closer = march(createState(rates, y0, from), to, { guess: 0, pace: mayBeRounding ? 0.01 : PACE });
    if (!(mayBeRounding && "kind" in closer && closer.kind === "chatter")) outcome = closer;
  }
  if ("kind" in outcome) throw failure(outcome, from, to);
  if (endsAtPole(outcome, y0.length, from, to)) throw failure({ kind: "blow-up", t: to }, from, to);
  return outcome;
}

function reversed(rates: Rates): Rates {
  return (t, y, out) => {
    rates(-t, y, out);
    for (let i = 0; i < out.length; i++) out[i] = -out[i];
  };
}

/** Rounding can put a pole that lies at the very end of the span just past it. */
function endsAtPole(steps: Steps, n: number, from: number, to: number): boolean {
  const [near, middle, far] = [0, 1e-7, 1e-4].map((share) => steps.at(to - share * (to - from), 0, n).map(Math.abs));
  return far.some((size, i) => size > 0 && middle[i] > 3 * size && near[i] > 3 * middle[i]);
}

function failure({ kind, t }: Trouble, from: number, to: number): EvaluationError {
  const where = `at ${Number(((100 * (t - from)) / (to - from)).toFixed(1))} % of the span`;
  return new EvaluationError(
    kind === "blow-up"
      ? `the solution blows up ${where}: end the span before that, or check the signs in the equations`
      : `the solution cannot go on ${where}, where a rate switches back and forth without end, as dry friction does at rest: smooth the switch, such as tanh(v/v_0) with a small v_0 for sign(v)`,
  );
}
