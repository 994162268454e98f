import { findCell } from "../compile/names/references.ts";
import type { Cell, Printed, Program } from "../compile/program.ts";
import type { Frame, Value } from "../compile/value.ts";
import { evaluateCell, runProgram, startPass } from "./evaluate.ts";
import { downstream, upstream } from "./graph.ts";

export type Verdict = "agrees" | "inherited" | "differs";

export interface Audit {
  /** Of each cell that has a printed figure and a value. */
  readonly verdicts: ReadonlyMap<Cell, Verdict>;
  /** The values at the file's own inputs, at which the figures are judged. */
  readonly frame: Frame;
}

/** Judges the printed figures. `frame`, if it is at hand, holds the values at the file's own inputs. */
export function audit(program: Program, frame = runProgram(program)): Audit {
  const printed = program.cells.filter(({ notes, index }) => notes.printed && typeof frame[index] === "number");
  const doubtful = printed.filter(({ notes, index }) => !agrees(frame[index], notes.printed!));
  const stepwise = doubtful.length ? runPinned(program, printed, doubtful, frame) : frame;
  const verdicts = new Map<Cell, Verdict>(printed.map((cell) => [cell, "agrees"]));
  for (const cell of doubtful)
    verdicts.set(cell, agrees(stepwise[cell.index], cell.notes.printed!) ? "inherited" : "differs");
  return { verdicts, frame };
}

/** The value of each wanted cell when every cell upstream of it takes its own printed figure. */
function runPinned(program: Program, printed: readonly Cell[], wanted: readonly Cell[], frame: Frame): Frame {
  const pins = new Map(printed.map((cell) => [cell, cell.notes.printed!.si]));
  const readsInstance = new Map<Cell, Cell>();
  for (const cell of printed) {
    const source = cell.formula?.expression.type === "member" && findCell(cell.formula.expression, cell.scope);
    if (!source) continue;
    readsInstance.set(cell, source);
    if (!pins.has(source)) pins.set(source, pins.get(cell)!);
  }
  const [own, pinned] = [[...frame], [...frame]];
  for (const [cell, figure] of pins) pinned[cell.index] = figure;
  const pass = startPass();
  const needed = new Set([...upstream(wanted), ...wanted]);
  for (const cell of downstream(program, [...pins.keys()]).filter((each) => needed.has(each))) {
    const source = readsInstance.get(cell);
    own[cell.index] = source ? own[source.index] : evaluateCell(cell, pinned, pass);
    if (!pins.has(cell)) pinned[cell.index] = own[cell.index];
  }
  return own;
}

function agrees(value: Value, { si, tolerance }: Printed): boolean {
  return typeof value === "number" && Math.abs(value - si) <= tolerance * (1 + 1e-9) + 1e-14 * Math.abs(si);
}
