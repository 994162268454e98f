import type { Cell } from "../../compile/program.ts";
import type { Frame } from "../../compile/value.ts";
import type { Work } from "../work.ts";
import { worse } from "./margins.ts";
import { stateOf } from "./scan.ts";
import type { State } from "./search.ts";
import { sweep, type Axis } from "./sweep.ts";
import type { Design } from "./trial.ts";

/** Where some checks pass, over two inputs. */
export interface PassMap {
  readonly x: Axis;
  readonly y: Axis;
  /** Row by row, from the low end of both axes. */
  readonly points: readonly Verdict[];
}

export interface Verdict {
  readonly state: State;
  /** The checks that are in this state, unless it is a pass. */
  readonly culprits: readonly Cell[];
}

const INTERVALS = 50;

export function passMap(design: Design, x: Axis, y: Axis, checks: readonly Cell[]): Work<PassMap> {
  const points: Verdict[] = [];
  const work = sweep(design, [y, x], checks, (frame) => points.push(verdictOf(checks, frame)));
  return (function* () {
    yield* work;
    return { x, y, points };
  })();
}

/** An input's range, widened to hold its present value. Every point lies on a step, if it has steps. */
export function axisOf(input: Cell, present: number): Axis {
  const { range, step } = input.notes;
  const [low, high] = [Math.min(range![0], present), Math.max(range![1], present)];
  if (!step) return { input, from: low, to: high, count: INTERVALS + 1 };
  const from = range![0] - step * Math.ceil((range![0] - low) / step - 1e-9);
  const stride = step * Math.ceil((high - from) / step / INTERVALS - 1e-9);
  const intervals = Math.ceil((high - from) / stride - 1e-9);
  return { input, from, to: from + intervals * stride, count: intervals + 1 };
}

export function verdictOf(checks: readonly Cell[], frame: Frame): Verdict {
  const states = checks.map(({ index }) => stateOf(frame[index]));
  const state = states.reduce(worse, "pass");
  return { state, culprits: checks.filter((_, at) => state !== "pass" && states[at] === state) };
}
