import type { Plan } from "../../compile/plots/plan.ts";
import type { Cell } from "../../compile/program.ts";
import { fromSi, PLAIN, toSi } from "../../units/unit.ts";
import { evaluateCell } from "../evaluate.ts";
import { PlotFault, type Interval } from "./data.ts";
import type { Reader } from "./reader.ts";

/** A finer step is thinned to a multiple of itself. */
const MOST_STEPS = 200;
const USUAL_BARS = 11;

/** The ends of x, for a sweep over a number or for an interval. Throws a `PlotFault`. */
export function spanOf({ abscissa, x }: Plan, reader: Reader): Interval | undefined {
  if (abscissa.kind === "values" || abscissa.kind === "singles") return undefined;
  if (abscissa.kind === "sweep" && abscissa.cell.type?.kind === "text") return undefined;
  const span = abscissa.range ? reader.interval(abscissa.range) : spanOfCell((abscissa as { cell: Cell }).cell, reader);
  if (!span) throw new PlotFault(`its interval has no value, as ${reader.fault}`);
  const [low, high] = span;
  if (!(high - low > 1e-12 * Math.abs(high) && Number.isFinite(high - low))) {
    throw new PlotFault("its interval is empty, or too large: give it two different ends");
  }
  if (!x.log || low > 0) return span;
  if (high > 0 && low === 0) return [high / 1000, high];
  throw new PlotFault("a logarithmic x axis cannot go below zero: change the interval, or remove @log x");
}

/** The only values that x takes, unless it is continuous. */
export function stopsOf(
  { abscissa, samples, style, x }: Plan,
  span: Interval | undefined,
): (number | string)[] | undefined {
  const { options, step, range } = abscissa.kind === "sweep" ? abscissa.cell.notes : ({} as Cell["notes"]);
  if (!span) return [...(options as string[])];
  const [low, high] = span;
  const inside = (value: number): boolean => value >= low && value <= high;
  const listed = [...new Set(options as number[] | undefined)].filter(inside).sort((a, b) => a - b);
  if (listed.length > 1) return listed;
  if (step && high - low >= step) {
    const origin = range?.[0] ?? 0;
    const [first, last] = [Math.ceil((low - origin) / step - 1e-9), Math.floor((high - origin) / step + 1e-9)];
    const count = Math.min(last - first + 1, samples ?? MOST_STEPS + 1);
    const whole =
      count > last - first ? spread([first, last], count) : spread([first, last], count, x.log && first > 0);
    if (count > 1) return [...new Set(whole.map((each) => Number((origin + Math.round(each) * step).toPrecision(15))))];
  }
  const count = samples ?? (style.bars ? USUAL_BARS : 0);
  return count ? spread(span, count, x.log) : undefined;
}

/** The x that lies this share of the way along the axis. */
export function along([low, high]: Interval, share: number, log = false): number {
  return share === 1 ? high : log ? low * (high / low) ** share : low + (high - low) * share;
}

function spread(span: Interval, count: number, log = false): number[] {
  return Array.from({ length: count }, (_, index) => along(span, index / (count - 1), log));
}

/** It stays as it is while a slider moves, and grows only to hold a value that is typed. */
function spanOfCell(cell: Cell, reader: Reader): Interval | undefined {
  const now = reader.numbers({ reads: [cell], evaluate: (frame) => frame[cell.index] as number });
  const own = cell.kind === "input" ? (evaluateCell(cell, reader.frame, reader.pass) as number) : now[0];
  const { range, options, step } = cell.notes;
  if (own === undefined) return undefined;
  const listed = options && options.length > 1 ? (options as number[]) : undefined;
  const ends = [...(range ?? listed ?? around(own, cell, step)), ...now];
  return [Math.min(...ends), Math.max(...ends)];
}

function around(si: number, { unit = PLAIN }: Cell, step = 0): Interval {
  const value = fromSi(si, unit);
  const half = Math.max(Math.abs(value) / 2, (2 * step) / unit.factor) || 1;
  const round = 10 ** Math.floor(Math.log10(half) - 0.5);
  const low = Math.floor((value - half) / round + 1e-9) * round;
  const lowest = value > 0 && low <= 0 ? Math.min(value, step / unit.factor) : low;
  return [toSi(lowest, unit), toSi(Math.ceil((value + half) / round - 1e-9) * round, unit)];
}
