import type { Unit } from "../../units/unit.ts";
import type { Cell } from "../program.ts";
import type { Data, Evaluate } from "../value.ts";

/** The value of a plot's cell: what to sample, and how to show it. It is the same at all inputs. */
export interface Plan {
  readonly abscissa: Abscissa;
  readonly x: Axis;
  /** One for each kind of quantity among the series. */
  readonly panels: readonly PanelPlan[];
  readonly marks: readonly Labelled<Term>[];
  readonly bands: readonly Labelled<Range>[];
  readonly style: Style;
  readonly samples?: number;
}

/** Where the values of x come from. */
export type Abscissa =
  /** A cell is given other values, and what it drives is recomputed. */
  | { readonly kind: "sweep"; readonly cell: Cell; readonly range?: Range }
  /** A local variable, in this slot of the frame. */
  | { readonly kind: "interval"; readonly slot: number; readonly range: Range }
  /** A vector; with none, the elements are counted from 1. */
  | { readonly kind: "values"; readonly values?: Term }
  /** Each series is one bar. */
  | { readonly kind: "singles" };

export interface PanelPlan {
  readonly y: Axis;
  readonly range?: Range;
  readonly series: readonly Series[];
  readonly bands: readonly Labelled<Range>[];
  readonly points: readonly Labelled<Range>[];
}

export interface Axis {
  readonly label: Label;
  readonly unit: Unit;
  /** The cell whose unit it follows, when the reader picks another. */
  readonly cell?: Cell;
  readonly log?: boolean;
}

export interface Style {
  readonly steps?: boolean;
  readonly dots?: boolean;
  readonly bars?: boolean;
  readonly stacked?: boolean;
}

export interface Series extends Labelled<Term> {
  /** Whether it reads the local variable of an interval. */
  readonly local?: boolean;
  readonly limit?: boolean;
  readonly cell?: Cell;
}

/** An expression, in SI. It may be evaluated only while all the cells that it reads have values. */
export interface Term {
  readonly evaluate: Evaluate<Data>;
  readonly reads: readonly Cell[];
}

/** Two ends, or the x and the y of points. */
export type Range = readonly [Term, Term];

export interface Labelled<T> {
  readonly label: Label;
  readonly value: T;
}

export interface Label {
  /** The author's words, which are shown alone. */
  readonly given?: string;
  /** A name or a formula, as it is typed. */
  readonly symbol?: string;
  readonly description?: string;
}
