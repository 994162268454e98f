import { forgive } from "../attempt.ts";
import { EvaluationError } from "../errors.ts";
import { explicitMethod } from "./explicit.ts";
import { implicitMethod } from "./implicit.ts";
import { recordSteps, type Steps } from "./record.ts";
import { FLOOR, measureNoise, type Method, type State } from "./state.ts";
import { createWatch, shortestStep, type Trouble } from "./watch.ts";

export interface Settings {
  /** The share of the largest state that is taken as the least size of those that start at zero. */
  guess: number;
  /** The share of the span below which the progress of many failing steps counts as none. */
  pace: number;
}

/** A step that was tried. */
interface Trial {
  /** Its error over what is allowed. */
  ratio: number;
  /** Whether it was completed, and can be kept. */
  usable: boolean;
  /** The rates' own error, if they had no value somewhere in it. */
  cause?: EvaluationError;
}

/** The implicit method keeps full matrices, which more states than this would make too large. */
const MOST_IMPLICIT_STATES = 300;

/** Steps from `state.t` up to `end`. */
export function march(state: State, end: number, { guess, pace }: Settings): Steps | Trouble {
  const span = end - state.t;
  const steps = recordSteps(state.y.length);
  const choose = chooser(state, span);
  const watch = createWatch(state, span, pace);
  const advance = advancer(state, guess, span);
  let method = choose.first;
  let wanted = 1e-6 * span;
  let mayGrow = true;

  while (state.t < end) {
    const shortest = shortestStep(state.t, span);
    const to = Math.min(end, state.t + Math.max(shortest, Math.min(wanted, method.longest * span)));
    const h = to - state.t;
    const isShortest = wanted <= shortest;
    const { ratio, usable, cause } = tryStep(method, state, h, isShortest);
    const trouble = watch.note(ratio > 1);
    if (trouble) return trouble;
    const factor = Math.max(0.1, Math.min(mayGrow ? 6 : 1, 0.85 * ratio ** (-1 / method.power)));
    // A step of the same length lets the implicit method use its factors again.
    wanted = method !== choose.first && factor > 0.9 && factor < 1.4 ? h : h * factor;
    mayGrow = ratio <= 1;
    if (usable) {
      steps.add(state, h);
      advance(to);
      method = choose.after(method, h);
    } else if (isShortest && method === choose.first) {
      if (cause && !watch.pole() && state.peak.every((size) => size < 1e100)) throw cause;
      return { kind: "blow-up", t: state.t };
    } else {
      if (isShortest || h * method.fastestRate() < 0.01) method = choose.first;
      guarded(() => measureNoise(state));
    }
  }
  return watch.pole() ?? steps;
}

function tryStep(method: Method, state: State, h: number, isShortest: boolean): Trial {
  let ratio = Infinity;
  const cause = guarded(() => {
    const found = method.attempt(h);
    if (found <= 1 || (isShortest && found < Infinity)) {
      method.complete(h);
      if (!allFinite(state.terms) || !allFinite(state.nextSlope)) return;
    }
    if (found < Infinity) ratio = found;
  });
  return { ratio, usable: ratio <= 1 || (isShortest && ratio < Infinity), cause };
}

function guarded(action: () => void): EvaluationError | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    forgive(error);
    return error;
  }
}

function advancer(state: State, guess: number, span: number): (to: number) => void {
  const { y, slope, peak, floor, noise } = state;
  const shares = y.map((value) => (value === 0 ? guess : 0));
  function raiseFloors(): void {
    let most = 0;
    for (let i = 0; i < y.length; i++) {
      peak[i] = Math.max(peak[i], Math.abs(y[i]));
      most = Math.max(most, peak[i] || 1e-6 * span * Math.abs(slope[i]));
    }
    for (let i = 0; i < y.length; i++) floor[i] = Math.max(floor[i], FLOOR * peak[i], shares[i] * most);
  }
  raiseFloors();
  return (to) => {
    state.t = to;
    y.set(state.next);
    slope.set(state.nextSlope);
    for (let i = 0; i < y.length; i++) noise[i] *= 0.9;
    raiseFloors();
  };
}

/** Changes to the implicit method when stability, not accuracy, keeps the steps short; and back when it no longer would. */
function chooser(state: State, span: number): { first: Method; after(method: Method, h: number): Method } {
  const explicit = explicitMethod(state);
  let votes = 0;
  let patience = 15;
  return {
    first: explicit,
    after(method, h) {
      if (state.y.length > MOST_IMPLICIT_STATES) return method;
      const reach = h * method.fastestRate();
      const isUnsuited = method === explicit ? reach > 0.8 && h < (explicit.longest * span) / 8 : reach < 0.6;
      votes = isUnsuited ? votes + 1 : Math.max(0, votes - 1);
      if (votes < (method === explicit ? patience : 40)) return method;
      votes = 0;
      if (method === explicit) return implicitMethod(state);
      patience *= 1.5;
      return explicit;
    },
  };
}

function allFinite(values: Float64Array): boolean {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += 0 * values[i];
  return sum === 0;
}
