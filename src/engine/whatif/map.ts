import type { Cell } from "../../compile/program.ts";
import type { Frame } from "../../compile/value.ts";
import { budgetLeft, CELL_BUDGET } from "../../numerics/budget.ts";
import type { Work } from "../work.ts";
import { worse } from "./margins.ts";
import { stateOf } from "./scan.ts";
import type { State } from "./search.ts";
import { sweep, type Axis } from "./sweep.ts";
import { createTrial, type Design } from "./trial.ts";

/** Where some checks pass, over two inputs. */
export interface PassMap {
  readonly x: Axis;
  readonly y: Axis;
  /** Row by row, from the low end of both axes. */
  readonly points: readonly Verdict[];
  /** The checks that pass nowhere on it, if others do. */
  readonly hopeless: readonly Cell[];
}

export interface Verdict {
  readonly state: State;
  /** The checks that are in this state, unless it is a pass. */
  readonly culprits: readonly Cell[];
  /** How many checks do not pass. */
  readonly unmet: number;
}

/** The intervals along an axis, finest first, and the work that a whole map may take: a few seconds' worth. */
const RESOLUTIONS = [50, 20, 10];
const MOST_WORK = 3e8;

/** Both inputs must have a range. */
export function passMap({ program, frame }: Design, inputs: readonly Cell[], checks: readonly Cell[]): Work<PassMap> {
  return mapping({ program, frame: [...frame] }, inputs, checks);
}

export function verdictOf(checks: readonly Cell[], frame: Frame): Verdict {
  const states = checks.map(({ index }) => stateOf(frame[index]));
  const state = states.reduce(worse, "pass");
  const culprits = checks.filter((_, at) => state !== "pass" && states[at] === state);
  return { state, culprits, unmet: states.filter((each) => each !== "pass").length };
}

function* mapping(design: Design, inputs: readonly Cell[], checks: readonly Cell[]): Work<PassMap> {
  createTrial(design, inputs, checks).run();
  const work = CELL_BUDGET - budgetLeft();
  const intervals = RESOLUTIONS.find((count) => work * count ** 2 <= MOST_WORK) ?? RESOLUTIONS.at(-1)!;
  yield 0;
  const [x, y] = inputs.map((input) => axisOf(input, design.frame[input.index] as number, intervals));
  const points: Verdict[] = [];
  let hopeless = checks;
  yield* sweep(design, [y, x], checks, (frame) => {
    points.push(verdictOf(checks, frame));
    hopeless = hopeless.filter(({ index }) => frame[index] !== true);
  });
  return { x, y, points, hopeless: hopeless.length < checks.length ? hopeless : [] };
}

/** An input's range, widened to hold its present value. Every point lies on a step, if it has steps. */
function axisOf(input: Cell, present: number, most: number): Axis {
  const { range, step } = input.notes;
  const [low, high] = [Math.min(range![0], present), Math.max(range![1], present)];
  if (!step) return { input, from: low, to: high, count: most + 1 };
  const from = range![0] - step * Math.ceil((range![0] - low) / step - 1e-9);
  const stride = step * Math.ceil((high - from) / step / most - 1e-9);
  const intervals = Math.ceil((high - from) / stride - 1e-9);
  return { input, from, to: from + intervals * stride, count: intervals + 1 };
}
