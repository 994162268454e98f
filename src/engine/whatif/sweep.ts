import type { Cell } from "../../compile/program.ts";
import type { Frame } from "../../compile/value.ts";
import { fromSi, toSi } from "../../units/unit.ts";
import type { Work } from "../work.ts";
import { createPacer, createTrial, type Design, type Trial } from "./trial.ts";

/** `count` values of an input, evenly spaced, both ends included. */
export interface Axis {
  readonly input: Cell;
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** The frame is reused for the next row. */
export type RowReader = (frame: Frame, row: number) => void;

/** Visits every point of a line or a grid. The last axis runs fastest. */
export function sweep(design: Design, axes: readonly Axis[], wanted: readonly Cell[], onRow: RowReader): Work<void> {
  const inputs = axes.map(({ input }) => input);
  return sweeping(createTrial(design, inputs, wanted), axes, onRow);
}

export function countRows(axes: readonly Axis[]): number {
  return axes.reduce((rows, { count }) => rows * count, 1);
}

/** Rounded in the input's unit, so that a row at 0.3 mm is the very same as a notebook that says 0.3 mm. */
export function valueOn({ input, from, to, count }: Axis, index: number): number {
  if (index === 0 || index === count - 1) return index === 0 ? from : to;
  const unit = input.unit!;
  const [below, above] = [fromSi(from, unit) * (1 - index / (count - 1)), fromSi(to, unit) * (index / (count - 1))];
  const cancelled = Math.abs(below + above) < 1e-14 * Math.abs(above);
  return toSi(cancelled ? 0 : Number((below + above).toPrecision(13)), unit);
}

function* sweeping({ frame, run }: Trial, axes: readonly Axis[], onRow: RowReader): Work<void> {
  const rows = countRows(axes);
  const due = createPacer();
  for (let row = 0; row < rows; row++) {
    let period = rows;
    for (const axis of axes) {
      period /= axis.count;
      if (row % period === 0) frame[axis.input.index] = valueOn(axis, (row / period) % axis.count);
    }
    run();
    onRow(frame, row);
    if (due()) yield (row + 1) / rows;
  }
}
