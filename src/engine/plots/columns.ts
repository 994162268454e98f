import type { Plan, Series, Term } from "../../compile/plots/plan.ts";
import type { Data } from "../../compile/value.ts";
import { MOST_BARS, MOST_LINES, PlotFault, type Curves, type Line } from "./data.ts";
import { toNumbers, type Reader } from "./reader.ts";

/** Longer columns are thinned to the extremes of this many stretches, which draws the same picture. */
const STRETCHES = 1500;

/** Reads vectors against a vector, or against 1, 2, 3… Throws a `PlotFault`. */
export function readColumns(plan: Plan, over: Term | undefined, reader: Reader): Curves {
  const given = over && (reader.read(over) as readonly (number | string)[] | undefined);
  if (over && !given) throw new PlotFault(`its x has no value, as ${reader.fault}`);
  const lines = plan.panels
    .flatMap(({ series }) => series)
    .flatMap((series) => {
      const value = reader.read(series.value);
      const part = plan.style.stacked && !series.limit && typeof value === "number";
      return linesOf(series, part && given ? given.map(() => value) : value, given?.length);
    });
  const xs = given ?? lines[0]?.ys.map((_, index) => index + 1) ?? [];
  const odd = lines.find(({ ys }) => ys.length !== xs.length);
  if (odd) {
    const name = odd.series.label.given ?? odd.series.label.symbol ?? "a series";
    throw new PlotFault(`${name} has ${odd.ys.length} values and x has ${xs.length}: give them one length`);
  }
  if (given?.length === 0) throw new PlotFault("its x is empty");
  if (plan.style.bars && xs.length > MOST_BARS) {
    throw new PlotFault(
      `it would have ${xs.length} bars, and ${MOST_BARS} is the most: pick some of the rows with filter`,
    );
  }
  const all = { xs, lines, discrete: true, basis: new Map() };
  if (xs.length <= 4 * STRETCHES) return all;
  const kept = extremesOf(lines, xs.length);
  return {
    ...all,
    xs: kept.map((i) => xs[i]),
    lines: lines.map((line) => ({ ...line, ys: kept.map((i) => line.ys[i]) })),
  };
}

/** Each single value is a bar, and so a line of one point. A limit may be a vector, with a value for each bar. */
export function readSingles({ panels }: Plan, reader: Reader): Curves {
  const lines = panels.flatMap(({ series: all }) => {
    const bars = all.filter(({ limit }) => !limit);
    const limits = all.flatMap((series) => (series.limit ? linesOf(series, reader.read(series.value)) : []));
    const odd = limits.find(({ ys }) => ys.length !== bars.length);
    if (odd)
      throw new PlotFault(`its limit has ${odd.ys.length} values for ${bars.length} bars: give it one for each bar`);
    return [{ series: bars[0], ys: bars.map(({ value }) => reader.numbers(value)[0] ?? NaN) }, ...limits];
  });
  return { xs: [], lines, discrete: true, basis: new Map() };
}

/** A matrix gives its rows, or its columns where only those are as long as x. A single value gives no line. */
function linesOf(series: Series, value: Data | undefined, length?: number): Line[] {
  if (typeof value !== "object") return [];
  if (typeof value[0] !== "object") return [{ series, ys: toNumbers(value) }];
  const rows = value.map(toNumbers);
  const turned = rows[0].length !== length && rows.length === length;
  const parts = turned ? rows[0].slice(0, MOST_LINES + 1).map((_, column) => rows.map((row) => row[column])) : rows;
  return parts.slice(0, MOST_LINES + 1).map((ys, index) => ({ series, part: index + 1, ys }));
}

function extremesOf(lines: readonly Line[], length: number): number[] {
  const kept = new Set([0, length - 1]);
  const size = Math.ceil(length / STRETCHES);
  for (const { ys } of lines) {
    for (let start = 0; start < length; start += size) {
      let [least, most] = [start, start];
      for (let i = start; i < Math.min(length, start + size); i++) {
        if (ys[i] < ys[least]) least = i;
        if (ys[i] > ys[most]) most = i;
      }
      kept.add(least).add(most);
    }
  }
  return [...kept].sort((a, b) => a - b);
}
