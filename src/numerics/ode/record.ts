import { spend } from "../budget.ts";
import { EvaluationError } from "../errors.ts";
import { type State, TERMS } from "./state.ts";

/** The polynomials of all steps so far. */
export interface Steps {
  add(state: State, h: number): void;
  /** `count` states from `first`, at a time between the first step and the last. */
  at(t: number, first: number, count: number): number[];
}

/** 96 MB of doubles. */
const MOST_NUMBERS = 12e6;
/** Steps are kept in blocks, so that growing copies nothing. */
const BLOCK = 128;

export function recordSteps(n: number): Steps {
  const stride = 1 + (TERMS + 1) * n;
  const times: number[] = [];
  const blocks: Float64Array[] = [];

  function add({ t, y, terms }: State, h: number): void {
    const offset = (times.length % BLOCK) * stride;
    if (offset === 0) {
      if ((times.length + BLOCK) * (stride + 1) > MOST_NUMBERS) {
        throw new EvaluationError(
          "the solution needs more steps than can be kept: shorten the span, or damp or leave out the fastest vibration",
        );
      }
      blocks.push(new Float64Array(BLOCK * stride));
    }
    const block = blocks[blocks.length - 1];
    block[offset] = h;
    block.set(y, offset + 1);
    block.set(terms, offset + 1 + n);
    times.push(t);
  }

  function at(t: number, first: number, count: number): number[] {
    spend(6 + count);
    let step = 0;
    for (let after = times.length; after - step > 1;) {
      const middle = (step + after) >>> 1;
      if (times[middle] <= t) step = middle;
      else after = middle;
    }
    const block = blocks[Math.floor(step / BLOCK)];
    const offset = (step % BLOCK) * stride;
    const share = (t - times[step]) / block[offset];
    const values: number[] = [];
    for (let i = offset + 1 + first; values.length < count; i++) {
      let sum = 0;
      for (let k = TERMS; k > 0; k--) sum = (sum + block[i + k * n]) * (k % 2 ? share : 1 - share);
      values.push(block[i] + sum);
    }
    return values;
  }

  return { add, at };
}
