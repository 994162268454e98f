import type { Interval } from "../../engine/plots/data.ts";
import { formatUnit } from "../../units/format.ts";
import { formatNumber } from "../../units/figure.ts";
import type { ChartAxis, ChartPanel } from "./chart.ts";
import { measure } from "./lettering.ts";
import { extentOf, pixelOf, ticksOf, type Scale, type TickOptions, type Ticks } from "./scale.ts";

/** Room for the figures under an axis, in pixels. */
export const FIGURES = 24;

/** The ends of a panel's axis of values: all that it shows, with zero where that is near, and air beyond a rule. */
export function valueExtent(
  panel: ChartPanel,
  values: readonly number[],
  fromZero: boolean,
): { extent: Interval; exact: boolean } {
  const { y, range, rules, bands, points } = panel;
  if (range && range[0] < range[1] && (!y.log || range[0] > 0)) return { extent: extentOf(range, y.log), exact: true };
  const others = [...rules.map(({ value }) => value), ...points.flatMap((set) => set.points.map(([, up]) => up))];
  const [least, most] = extentOf([...values, ...others, ...bands.flatMap(({ ends }) => ends)], y.log);
  if (y.log) return { extent: [least / (fromZero ? 1.6 : 1), most * (fromZero ? 1.3 : 1)], exact: false };
  const low = least >= 0 && (fromZero || least < 0.4 * most) ? 0 : least;
  const high = most <= 0 && (fromZero || most > 0.4 * least) ? 0 : most;
  const air = (end: number): number => (end === 0 ? 0 : (high - low) * (fromZero || others.includes(end) ? 0.07 : 0));
  return { extent: [Math.abs(low) < 1e-9 * high ? 0 : low - air(low), high + air(high)], exact: false };
}

export function tickOptions({ log, unit }: ChartAxis, count: number, exact: boolean): TickOptions {
  return { log, count, exact, kind: formatUnit(unit) === "°" ? "degrees" : undefined };
}

/** The room that an upright axis needs on its left. */
export function gutterOf(all: readonly Ticks[]): number {
  return Math.ceil(Math.max(16, ...all.flatMap(({ texts }) => texts.map(measure))) / 8) * 8 + 10;
}

/** A level axis from `left`, with as many figures as have room, and none that passes the picture's edge. */
export function levelScale(extent: Interval, options: Omit<TickOptions, "count">, left: number, width: number): Scale {
  for (let count = Math.max(3, (width - left) / 70); ; count *= 0.8) {
    const ticks = ticksOf(extent, { ...options, count });
    const widths = ticks.texts.map(measure);
    const scale: Scale = {
      ...ticks,
      range: [Math.max(left, (widths[0] ?? 0) / 2), width - Math.max(10, Math.ceil((widths.at(-1) ?? 0) / 2) + 2)],
    };
    if (count < 1.2 || hasRoom(scale)) return scale;
  }
}

/** The same axis with its figures at these values, such as octave bands, if all have room. */
export function atValues(scale: Scale, values: readonly number[]): Scale | undefined {
  if (values.length > 20) return undefined;
  const own = { ...scale, values, texts: values.map((value) => formatNumber(value)), minor: [] };
  return hasRoom(own)
    ? { ...own, range: [own.range[0], own.range[1] - measure(own.texts.at(-1) ?? "") / 4] }
    : undefined;
}

function hasRoom(scale: Scale): boolean {
  const [at, widths] = [scale.values.map((value) => pixelOf(scale, value)), scale.texts.map(measure)];
  return at.every((x, i) => i === 0 || x - at[i - 1] > (widths[i] + widths[i - 1]) / 2 + 8);
}
