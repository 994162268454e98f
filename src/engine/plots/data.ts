import type { Label, Labelled, Plan, Series } from "../../compile/plots/plan.ts";
import type { Cell } from "../../compile/program.ts";
import type { Value } from "../../compile/value.ts";

export type Interval = readonly [low: number, high: number];

/** A sampled plot. Numbers are in SI, and NaN is a gap. */
export interface PlotData extends Curves {
  readonly plan: Plan;
  readonly title?: string;
  /** One for each of the plan's; none if there is nothing to show. */
  readonly panels: readonly PanelData[];
  readonly marks: readonly Labelled<number>[];
  readonly bands: readonly Labelled<Interval>[];
  /** The value that the swept cell has now. */
  readonly present?: number | string;
  /** Why there is nothing to show, or less than was asked for. */
  readonly faults: readonly string[];
}

/** The costly part of a plot, which stays the same while only the swept input moves. */
export interface Curves {
  /** Texts only for bars. Empty where each series is one bar. */
  readonly xs: readonly (number | string)[];
  /** Of a sweep or an interval. */
  readonly span?: Interval;
  /** Whether the values of x are the only ones that there are. */
  readonly discrete: boolean;
  /** Whether the work ran out while a line still bent between its samples. */
  readonly rough?: boolean;
  readonly lines: readonly Line[];
  /** The values from which the lines were computed. */
  readonly basis: ReadonlyMap<Cell, Value>;
  /** Why they have fewer points than they should. */
  readonly fault?: string;
}

export interface Line {
  readonly series: Series;
  /** Which element of a vector, or row of a matrix, from 1. */
  readonly part?: number;
  /** One for each x. */
  readonly ys: readonly number[];
  /** Where it has a pole, the range of y that shows the rest of it. */
  readonly core?: Interval;
  /** Why its series failed, where it last did. */
  readonly fault?: string;
}

export interface PanelData {
  readonly lines: readonly (Line & { readonly present?: number })[];
  readonly rules: readonly (Labelled<number> & { readonly limit?: boolean })[];
  readonly bands: readonly Labelled<Interval>[];
  readonly points: readonly Labelled<readonly (readonly [x: number, y: number])[]>[];
  readonly range?: Interval;
  /** Where each series is one bar, their names. */
  readonly names?: readonly Label[];
}

/** More cannot be told apart. */
export const MOST_LINES = 24;
export const MOST_BARS = 120;

/** Why a plot has no point at all. */
export class PlotFault extends Error {}
