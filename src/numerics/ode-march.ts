import { forgive } from "./attempt.ts";
import { EvaluationError } from "./errors.ts";
import { explicitMethod } from "./ode-explicit.ts";
import { implicitMethod } from "./ode-implicit.ts";
import { recordSteps, type Steps } from "./ode-record.ts";
import { FLOOR, measureNoise, type Method, type State } from "./ode-state.ts";

/** Why no more steps can be taken. */
export type Trouble = "blow-up" | "chatter";

/** A step that was tried. */
interface Trial {
  /** Its error over what is allowed. */
  ratio: number;
  /** Whether it was completed, and can be kept. */
  usable: boolean;
  /** The rates' own error, if they had no value somewhere in it. */
  cause?: EvaluationError;
}

/** Progress is judged after each this many trials. */
const WINDOW = 2000;

/**
 * Steps from `state.t` up to `end`. `guess` is the share of the largest state's peak to take as the least size of those
 * that start at zero.
 */
export function march(state: State, end: number, guess: number): Steps | Trouble {
  const span = end - state.t;
  const steps = recordSteps(state.y.length);
  const choose = chooser(state, span);
  const isStuck = watchProgress(state, span);
  const advance = advancer(state, guess);
  /** The errors of steps that were kept only because none can be shorter: harmless at a jump, but not at a pole. */
  const forced = new Float64Array(state.y.length);
  let forcedInRow = 0;
  let method = choose.first;
  let wanted = 1e-6 * span;
  let mayGrow = true;

  while (state.t < end) {
    const shortest = Math.max(4 * Number.EPSILON * Math.abs(state.t), 1e-30 * span);
    const to = Math.min(end, state.t + Math.max(shortest, Math.min(wanted, method.longest * span)));
    const h = to - state.t;
    const isShortest = wanted <= shortest;
    const { ratio, usable, cause } = tryStep(method, state, h, isShortest);
    if (isStuck(ratio > 1)) return "chatter";
    const factor = Math.max(0.1, Math.min(mayGrow ? 6 : 1, 0.85 * ratio ** (-1 / method.power)));
    // A step of the same length lets the implicit method use its factors again.
    wanted = method !== choose.first && factor > 0.9 && factor < 1.4 ? h : h * factor;
    mayGrow = ratio <= 1;
    if (usable) {
      forcedInRow = ratio > 1 ? forcedInRow + 1 : 0;
      if (forcedInRow > 500) return "blow-up";
      if (ratio > 1) state.error.forEach((error, i) => (forced[i] += Math.abs(error)));
      steps.add(state, h);
      advance(to);
      method = choose.after(method, h);
    } else if (isShortest && method === choose.first) {
      if (cause && !state.y.some((value, i) => Math.abs(h * state.slope[i]) > 1e-3 * state.peak[i] && value))
        throw cause;
      return "blow-up";
    } else {
      if (isShortest || h * method.fastestRate() < 0.01) method = choose.first;
      guarded(() => measureNoise(state));
    }
  }
  return forced.some((error, i) => error > 1e-6 * state.peak[i]) ? "blow-up" : steps;
}

function tryStep(method: Method, state: State, h: number, isShortest: boolean): Trial {
  let ratio = Infinity;
  const cause = guarded(() => {
    const found = method.attempt(h);
    if (found <= 1 || (isShortest && found < Infinity)) {
      method.complete(h);
      if (!state.terms.every(Number.isFinite) || !state.nextSlope.every(Number.isFinite)) return;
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

function advancer(state: State, guess: number): (to: number) => void {
  const { y, peak, floor, noise } = state;
  const shares = y.map((value) => (value === 0 ? guess : 0));
  function raiseFloors(): void {
    let most = 0;
    for (let i = 0; i < y.length; i++) most = Math.max(most, (peak[i] = Math.max(peak[i], Math.abs(y[i]))));
    for (let i = 0; i < y.length; i++) floor[i] = Math.max(FLOOR * peak[i], shares[i] * most);
  }
  raiseFloors();
  return (to) => {
    state.t = to;
    y.set(state.next);
    state.slope.set(state.nextSlope);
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
      const reach = h * method.fastestRate();
      const isUnsuited = method === explicit ? reach > 1.5 && h < (explicit.longest * span) / 8 : reach < 1;
      votes = isUnsuited ? votes + 1 : Math.max(0, votes - 1);
      if (votes < (method === explicit ? patience : 40)) return method;
      votes = 0;
      if (method === explicit) return implicitMethod(state);
      patience *= 1.5;
      return explicit;
    },
  };
}

/** A rate that flips at every step, as dry friction does at rest, has the steps fail again and again and go nowhere. */
function watchProgress(state: State, span: number): (failed: boolean) => boolean {
  let [trials, failures, since] = [0, 0, state.t];
  return (failed) => {
    if (failed) failures++;
    if (++trials < WINDOW) return false;
    const isStuck = failures > WINDOW / 10 && state.t - since < 1e-5 * span;
    [trials, failures, since] = [0, 0, state.t];
    return isStuck;
  };
}
