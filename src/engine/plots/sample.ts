import type { Plan } from "../../compile/plots/plan.ts";
import type { Cell, Program } from "../../compile/program.ts";
import type { Frame } from "../../compile/value.ts";
import { PASS_BUDGET } from "../evaluate.ts";
import { finish, type Work } from "../work.ts";
import { readColumns, readSingles } from "./columns.ts";
import { PlotFault, type Curves, type PlotData } from "./data.ts";
import { withOverlays } from "./overlays.ts";
import { Reader } from "./reader.ts";
import { spanOf } from "./span.ts";
import { trace } from "./trace.ts";

/** The work that all the plots of one export share. */
const EXPORT_BUDGET = 5 * PASS_BUDGET;
/** Of copying the frame and finding the cells to compute again, for each cell of the program. */
const SETTING_OUT_COST = 20;

const spentOn = new WeakMap<Frame, number>();

/** Computes the points of a plot whose cell compiled. The frame is copied at once, so it may change meanwhile. */
export function samplePlot(program: Program, cell: Cell, frame: Frame): Work<PlotData> {
  return sample(cell, new Reader(program, frame), new Reader(program, frame));
}

/** A plot of an export, whose frame never changes. */
export function sampleStill(program: Program, cell: Cell, frame: Frame): PlotData {
  const spent = spentOn.get(frame) ?? 0;
  if (spent > EXPORT_BUDGET) {
    const fault = "the plots before it have used up the work budget of an export: export fewer notebooks at once";
    return faulty(cell, cell.evaluate!(frame) as Plan, fault);
  }
  const [reader, present] = [new Reader(program, frame), new Reader(program, frame)];
  const data = finish(sample(cell, reader, present));
  spentOn.set(frame, spent + reader.spent + present.spent + SETTING_OUT_COST * frame.length);
  return data;
}

/** The plot at the frame's inputs, if its curves are still those of `data`: as when only the swept input has moved. */
export function movePlot(data: PlotData, program: Program, cell: Cell, frame: Frame): PlotData | undefined {
  const { plan, basis, span, panels } = data;
  if (plan !== cell.evaluate?.(frame) || plan.abscissa.kind === "values" || plan.abscissa.kind === "singles")
    return undefined;
  if (panels.length === 0) return undefined;
  for (const [{ index }, value] of basis) if (frame[index] !== value) return undefined;
  const reader = new Reader(program, frame);
  try {
    return String(spanOf(plan, reader)) === String(span) ? withOverlays(data, plan, cell, reader) : undefined;
  } catch (error) {
    if (error instanceof PlotFault) return undefined;
    throw error;
  }
}

function* sample(cell: Cell, reader: Reader, present: Reader): Work<PlotData> {
  const plan = cell.evaluate!(reader.frame) as Plan;
  try {
    const data = withOverlays(yield* curvesOf(plan, reader), plan, cell, present);
    const own = data.lines.filter(({ series }) => !series.limit);
    const cause = reader.fault ?? present.fault ?? "its series are empty";
    if (
      own.length
        ? own.every(({ ys }) => ys.every(Number.isNaN))
        : data.panels.every(({ rules }) => rules.every(({ limit }) => limit))
    ) {
      throw new PlotFault(`no point of it can be computed, as ${cause}`);
    }
    if (plan.panels[0].y.log && own.length && own.every(({ ys }) => !ys.some((y) => y > 0))) {
      throw new PlotFault("none of its values is above zero, as a logarithmic axis needs: remove @log");
    }
    return data;
  } catch (error) {
    if (!(error instanceof PlotFault)) throw error;
    return faulty(cell, plan, error.message);
  }
}

function faulty({ notes: { title } }: Cell, plan: Plan, fault: string): PlotData {
  return {
    plan,
    title,
    xs: [],
    lines: [],
    discrete: true,
    basis: new Map(),
    panels: [],
    marks: [],
    bands: [],
    faults: [fault],
  };
}

function* curvesOf(plan: Plan, reader: Reader): Work<Curves> {
  const { abscissa } = plan;
  if (abscissa.kind === "singles") return readSingles(plan, reader);
  return abscissa.kind === "values" ? readColumns(plan, abscissa.values, reader) : yield* trace(plan, reader);
}
