import type { Cell, Program } from "../../compile/program.ts";
import { Failure, type Frame } from "../../compile/value.ts";
import { resetBudget } from "../../numerics/budget.ts";
import { isFinite, runCells } from "../evaluate.ts";
import { slice } from "../graph.ts";

/** A program with the values of all its cells. None may be pending. */
export interface Design {
  readonly program: Program;
  readonly frame: Frame;
}

/** A private copy of a design: write the changed inputs into `frame`, call `run`, and read the wanted cells. */
export interface Trial {
  readonly frame: Frame;
  run(): void;
}

export function createTrial(design: Design, changed: readonly Cell[], wanted: readonly Cell[]): Trial {
  const frame = [...design.frame];
  const { cells, doomed } = separate(slice(design.program, changed, wanted), frame);
  const evaluators = cells.map(({ evaluate }) => evaluate!);
  const slots = Int32Array.from(cells, ({ index }) => index);

  /** Until a cell fails, no input can be a `Failure` and one budget serves for all. */
  function run(): void {
    let at = 0;
    resetBudget();
    try {
      for (; at < slots.length; at++) {
        const value = evaluators[at](frame);
        if (typeof value === "number" ? value - value !== 0 : !isFinite(value)) break;
        frame[slots[at]] = value;
      }
    } catch {
      // `runCells` meets the same fault again, and knows what to make of it.
    }
    if (at < slots.length) runCells(cells.slice(at), frame);
    if (doomed.length) runCells(doomed, frame);
  }

  return { frame, run };
}

/** A clock for a `Work`: true about once a millisecond, when it is time to yield. */
export function createPacer(): () => boolean {
  let next = 0;
  return () => {
    const now = performance.now();
    if (now < next) return false;
    next = now + 1;
    return true;
  };
}

/** Sets apart the cells that fail whatever the inputs are: they did not compile, or read a failure that stays. */
function separate(all: readonly Cell[], frame: Frame): { cells: Cell[]; doomed: Cell[] } {
  const [cells, doomed]: Cell[][] = [[], []];
  for (const cell of all) {
    const fails = !cell.evaluate || cell.inputs.some(({ index }) => frame[index] instanceof Failure);
    frame[cell.index] = fails ? new Failure(cell.index) : null;
    (fails ? doomed : cells).push(cell);
  }
  return { cells, doomed };
}
