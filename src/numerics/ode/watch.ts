import type { State } from "./state.ts";

/** Why no more steps can be taken, and when. */
export interface Trouble {
  kind: "blow-up" | "chatter";
  t: number;
}

/** Tells a solution that is merely hard from one that does not exist. */
export interface Watch {
  /** Notes a step that was tried. */
  note(failed: boolean): Trouble | undefined;
  /** A pole that was reached or stepped over, which only the later sizes of the states can show. */
  pole(): Trouble | undefined;
}

/** Progress is judged after each this many trials. */
const WINDOW = 2000;

/** Steps that often fail must cover the share `pace` of the span in each window. */
export function createWatch(state: State, span: number, pace: number): Watch {
  const { slope, peak } = state;
  const start = state.t;
  /** The most that each state has moved within the shortest step, and when. */
  const blur = new Float64Array(peak.length);
  const steepest = new Float64Array(peak.length);
  /** How often that has grown while it was already large: once at a jump, but at every step towards a pole. */
  const climbs = new Uint32Array(peak.length);
  let [trials, failures, since, fastest, fastestBefore] = [0, 0, start, 0, Infinity];

  function note(failed: boolean): Trouble | undefined {
    if (failed) failures++;
    for (let i = 0; i < slope.length; i++) {
      fastest = Math.max(fastest, Math.abs(slope[i]));
      const moved = shortestStep(state.t, span) * Math.abs(slope[i]);
      if (moved <= 1.1 * blur[i]) continue;
      if (moved > 1e-10 * peak[i]) climbs[i]++;
      blur[i] = moved;
      steepest[i] = state.t;
    }
    if (++trials < WINDOW) return undefined;
    // A rate that flips at every step, as dry friction does at rest, has the steps go nowhere.
    const limit = failures > WINDOW / 20 ? pace * span : 1e-7 * Math.max(Math.abs(state.t), state.t - start);
    if (state.t - since < limit) {
      return { kind: fastest > 2 * fastestBefore ? "blow-up" : "chatter", t: state.t };
    }
    [trials, failures, since, fastestBefore] = [0, 0, state.t, fastest];
    return undefined;
  }

  function pole(): Trouble | undefined {
    const times = steepest.filter((_, i) => climbs[i] > 10 && blur[i] > 1e-5 * peak[i]);
    return times.length > 0 ? { kind: "blow-up", t: times.sort()[0] } : undefined;
  }

  return { note, pole };
}

export function shortestStep(t: number, span: number): number {
  return Math.max(4 * Number.EPSILON * Math.abs(t), 1e-30 * span);
}
