import type { Plan, Series } from "../../compile/plots/plan.ts";
import { evaluateCell } from "../evaluate.ts";
import type { Work } from "../work.ts";
import { MOST_BARS, MOST_LINES, PlotFault, type Curves, type Line } from "./data.ts";
import type { Reader } from "./reader.ts";
import { breakAtPoles, coarseToFine, sharesToAdd, startingShares } from "./refine.ts";
import { routeOf, type Route } from "./route.ts";
import { along, spanOf, stopsOf } from "./span.ts";

interface Sample {
  /** Of the way along the axis. */
  readonly share: number;
  readonly x: number | string;
  /** The numbers of each series. */
  readonly values: readonly (readonly number[])[];
}

/** Past the first amount of work a curve gets samples only where it bends, and past the second none. */
const USUAL_WORK = 20_000_000;
const MOST_WORK = 100_000_000;
const FEWEST = 17;
const CELL_COST = 20;
const WORK_BETWEEN_PAUSES = 100_000;

/** How closely each kind of curve is looked at. A solution of an `ode` is cheap to read, and may hold a short pulse. */
const EFFORT = {
  sweep: { start: 48, most: 600, finest: 1 / 4096 },
  interval: { start: 128, most: 4000, finest: 1 / 16384 },
  solution: { start: 1024, most: 5000, finest: 1 / 65536 },
};

/** Samples a sweep or an interval. Throws a `PlotFault`. */
export function* trace(plan: Plan, reader: Reader): Work<Curves> {
  const route = routeOf(reader.program, plan);
  const basis = new Map(route.given.map((cell) => [cell, reader.frame[cell.index]]));
  const span = spanOf(plan, reader);
  const stops = stopsOf(plan, span);
  if (plan.style.bars && stops!.length > MOST_BARS) {
    throw new PlotFault(`it would have more than ${MOST_BARS} bars: remove @bars, or give fewer @samples`);
  }
  const solved = route.given.some(({ type }) => type?.kind === "trajectory");
  const { start, most, finest } = EFFORT[plan.abscissa.kind === "sweep" ? "sweep" : solved ? "solution" : "interval"];
  const samples: Sample[] = [];
  const faults = new Map<Series, string | undefined>();
  let allowed = stops ? MOST_WORK : USUAL_WORK;
  let rough = false;
  const tired = (): boolean =>
    reader.pass.left <= 0 || (!plan.samples && !plan.style.bars && reader.spent > allowed && samples.length >= FEWEST);
  let paused = 0;
  function* take(shares: readonly number[], xOf: (share: number) => number | string): Work<void> {
    for (const share of shares) {
      if (tired()) break;
      samples.push({ share, x: xOf(share), values: evaluateAt(xOf(share), route, reader, faults) });
      if (reader.spent - paused < WORK_BETWEEN_PAUSES) continue;
      paused = reader.spent;
      yield Math.min(
        0.99,
        Math.max(samples.length / (stops?.length ?? most), Math.min(paused / MOST_WORK, samples.length / FEWEST)),
      );
    }
    samples.sort((a, b) => a.share - b.share);
  }
  if (stops) {
    const last = Math.max(1, stops.length - 1);
    yield* take(
      coarseToFine(stops.length).map((index) => index / last),
      (share) => stops[Math.round(share * last)],
    );
  } else {
    const first = startingShares(start);
    let shares = coarseToFine(first.length).map((index) => first[index]);
    while (shares.length && !tired()) {
      yield* take(shares, (share) => along(span!, share, plan.x.log));
      allowed = MOST_WORK;
      const seen = linesOf(samples, route)
        .slice(0, MOST_LINES)
        .map(({ ys }) => (plan.panels[0].y.log ? ys.map((y) => (y > 0 ? Math.log(y) : NaN)) : ys));
      shares = sharesToAdd(
        samples.map(({ share }) => share),
        seen,
        finest,
      ).slice(0, most - samples.length);
      if (samples.length > 500) yield Math.min(0.99, samples.length / most);
    }
    rough = shares.length > 0;
  }
  const shares = samples.map(({ share }) => share);
  const lines = linesOf(samples, route).map((line) => ({
    ...line,
    fault: faults.get(line.series),
    core: plan.style.bars ? undefined : breakAtPoles(shares, line.ys, finest),
  }));
  const short = reader.pass.left <= 0 && samples.length < (stops?.length ?? FEWEST);
  const fault = short ? `only ${samples.length} of its points could be computed within the work budget` : undefined;
  return { xs: samples.map(({ x }) => x), span, discrete: Boolean(stops) && !plan.samples, rough, lines, basis, fault };
}

function evaluateAt(
  x: number | string,
  { slot, cells, series }: Route,
  reader: Reader,
  faults: Map<Series, string | undefined>,
): number[][] {
  const { frame, pass } = reader;
  frame[slot] = x;
  for (const cell of cells) frame[cell.index] = evaluateCell(cell, frame, pass);
  pass.left -= CELL_COST * (cells.length + 10 * series.length);
  return series.map((each) => {
    const numbers = reader.numbers(each.value);
    if (numbers.length === 0) faults.set(each, reader.fault);
    return numbers.slice(0, MOST_LINES + 1);
  });
}

function linesOf(samples: readonly Sample[], route: Route): (Line & { ys: number[] })[] {
  return route.series.flatMap((series, index) => {
    const count = samples.reduce((most, { values }) => Math.max(most, values[index].length), 1);
    return Array.from({ length: count }, (_, part) => ({
      series,
      part: count > 1 ? part + 1 : undefined,
      ys: samples.map(({ values }) => values[index][part] ?? NaN),
    }));
  });
}
