import type { Interval } from "../../engine/plots/data.ts";
import { superscript } from "../../units/format.ts";
import { formatNumber } from "../../units/figure.ts";

/** The ends and the ticks of an axis. */
export interface Ticks {
  readonly domain: Interval;
  readonly log: boolean;
  readonly values: readonly number[];
  readonly texts: readonly string[];
  /** Grid lines with no figure. */
  readonly minor: readonly number[];
}

export interface Scale extends Ticks {
  /** In pixels, of the low end and the high end. */
  readonly range: Interval;
}

export interface TickOptions {
  readonly log: boolean;
  /** About how many intervals there is room for. */
  readonly count: number;
  /** Whether the ends are given, rather than to be rounded outwards. */
  readonly exact?: boolean;
  /** Whether the values are degrees, or whole numbers. */
  readonly kind?: "degrees" | "whole";
}

/** An axis leaves out values of this size, as their differences may not be finite. */
export const LARGEST = 1e300;

export function pixelOf({ domain: [low, high], range: [from, to], log }: Scale, value: number): number {
  return from + (to - from) * (log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low));
}

export function isWithin({ domain: [low, high] }: Ticks, value: number): boolean {
  const slack = 1e-9 * Math.min(high - low, Math.abs(value) || Infinity);
  return value >= low - slack && value <= high + slack;
}

export function clampTo({ domain: [low, high] }: Ticks, value: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Of the values that an axis can show. It is never empty. */
export function extentOf(values: readonly number[], log: boolean): Interval {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!(Math.abs(value) < LARGEST) || (log && value <= 0)) continue;
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low > high) return log ? [1, 10] : [0, 1];
  if (high - low > Math.max(1e-9 * Math.abs(high), 1e-300)) return [low, high];
  return log
    ? [low / 2, high * 2]
    : Math.abs(low) < 1e-290
      ? [-1, 1]
      : [Math.min(0, low * 1.2), Math.max(0, high * 1.2)];
}

export function ticksOf(extent: Interval, options: TickOptions): Ticks {
  return options.log && extent[1] / extent[0] >= 4 ? logTicks(extent, options) : evenTicks(extent, options);
}

function evenTicks([low, high]: Interval, { log, count, exact, kind }: TickOptions): Ticks {
  const rough = (high - low) / Math.max(1.5, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const turns = kind === "degrees" && rough > 10 && rough <= 360 ? [15, 30, 45, 60, 90, 180, 360] : [];
  const round = [...turns, ...[1, 2, 5, 10].map((each) => each * power)].find((each) => each >= rough * 0.85)!;
  const step = kind === "whole" ? Math.max(1, round) : round;
  const [first, last] = exact
    ? [Math.ceil(low / step - 1e-6), Math.floor(high / step + 1e-6)]
    : [Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6)];
  const all = Array.from(
    { length: last - first + 1 },
    (_, index) => Number(((first + index) * step).toPrecision(14)) + 0,
  );
  const values = log ? all.filter((value) => value > 0) : all;
  const domain: Interval = exact ? [low, high] : [Math.min(low, values[0]), Math.max(high, values.at(-1)!)];
  return { domain, log, values, texts: evenTexts(values, step), minor: [] };
}

/** With one number of decimals, as in a table. */
function evenTexts(values: readonly number[], step: number): string[] {
  const largest = Math.max(...values.map(Math.abs));
  if (largest >= 1e7 || (step < 1e-5 && largest < 1e-3)) {
    const power = Math.floor(Math.log10(largest));
    return values.map((value) =>
      value ? `${formatNumber(value / 10 ** power, 12)}×10${superscript(String(power))}` : "0",
    );
  }
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  return values.map((value) =>
    decimals && value ? value.toFixed(decimals).replace("-", "−") : formatNumber(value, 12),
  );
}

function logTicks([low, high]: Interval, { count, exact }: TickOptions): Ticks {
  const [first, last] = [Math.floor(Math.log10(low) + 1e-9), Math.ceil(Math.log10(high) - 1e-9)];
  const decades = Math.log10(high / low);
  const stride = Math.max(1, Math.round(decades / Math.max(1, count) + 0.2));
  const series = (digits: readonly number[], every = 1): number[] =>
    Array.from({ length: last - first + 1 }, (_, index) => first + index)
      .filter((power) => power % every === 0)
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)));
  const stops = series(decades > 4 ? [1] : [1, 2, 5]);
  const domain: Interval = exact
    ? [low, high]
    : [stops.filter((each) => each <= low).at(-1) ?? low, stops.find((each) => each >= high) ?? high];
  const inside = (value: number): boolean => value >= domain[0] * (1 - 1e-9) && value <= domain[1] * (1 + 1e-9);
  const values = series(decades * 3 <= count + 2 || decades < 1.3 ? [1, 2, 5] : [1], stride).filter(inside);
  const powers = values.some((value) => value >= 1e6 || value < 1e-3);
  const texts = values.map((value) => {
    const [digit, power] = value.toExponential().split("e");
    return powers ? `${digit === "1" ? "" : `${digit}×`}10${superscript(String(Number(power)))}` : formatNumber(value);
  });
  const minor =
    decades <= count
      ? series([1, 2, 3, 4, 5, 6, 7, 8, 9]).filter((value) => inside(value) && !values.includes(value))
      : [];
  return { domain, log: true, values, texts, minor };
}
