import type { Axis, Labelled, PanelPlan } from "../../compile/plots/plan.ts";
import type { Interval, PanelData, PlotData } from "../../engine/plots/data.ts";
import { fromSi, type Unit } from "../../units/unit.ts";
import { formatNumber } from "../../units/figure.ts";
import { unitOfCell, unitToTaste, type Taste } from "../view.ts";
import { commonName, nameOf, quantityText, ruleTexts, symbolOf, withUnit } from "./words.ts";

export type Point = readonly [x: number, y: number];

/** A plot in the reader's units and in words, before it has a size. */
export interface Chart {
  readonly data: PlotData;
  readonly x: ChartAxis;
  /** For bars, 0, 1, 2… */
  readonly xs: readonly number[];
  readonly span?: Interval;
  readonly panels: readonly ChartPanel[];
  readonly marks: readonly Rule[];
  readonly bands: readonly Band[];
  readonly present?: { readonly x: number; readonly text: string };
}

export interface ChartAxis {
  /** With its unit. */
  readonly name: string;
  readonly symbol: string;
  readonly unit: Unit;
  readonly log: boolean;
}

export interface ChartPanel {
  readonly y: ChartAxis;
  readonly range?: Interval;
  /** Of the bars. */
  readonly names: readonly string[];
  readonly lines: readonly ChartLine[];
  readonly rules: readonly Rule[];
  readonly bands: readonly Band[];
  readonly points: readonly { readonly name: string; readonly points: readonly Point[] }[];
}

export interface ChartLine {
  readonly name: string;
  readonly symbol: string;
  readonly ys: readonly number[];
  readonly core?: Interval;
  readonly present?: number;
  readonly limit?: boolean;
}

export interface Rule {
  readonly value: number;
  /** Ways to label it, the fullest first. */
  readonly texts: readonly string[];
  readonly limit?: boolean;
}

export interface Band {
  readonly ends: Interval;
  readonly text?: string;
}

export function toChart(data: PlotData, taste: Taste): Chart {
  const { plan, span, present } = data;
  const x = axisOf(plan.x, nameOf(plan.x.label), taste);
  const inUnit = (value: number | string): number | string =>
    typeof value === "number" ? fromSi(value, x.unit) : value;
  const values = data.xs.map(inUnit);
  const names = plan.style.bars ? values.map((value) => (typeof value === "number" ? formatNumber(value) : value)) : [];
  const now = present === undefined ? undefined : inUnit(present);
  const figure = typeof now === "number" ? quantityText(now, x.unit) : now;
  const position = plan.style.bars
    ? names.indexOf(typeof now === "number" ? formatNumber(now) : (now ?? ""))
    : (now as number);
  return {
    data,
    x,
    xs: plan.style.bars ? [...values.keys()] : (values as number[]),
    span: span && endsIn(span, x),
    panels: data.panels.map((panel, index) => panelOf(panel, plan.panels[index], x, names, taste)),
    marks: data.marks.map((mark) => ruleOf(mark, x)),
    bands: data.bands.map((band) => bandOf(band, x)),
    present: figure === undefined ? undefined : { x: position, text: `${x.symbol} = ${figure}` },
  };
}

function panelOf(panel: PanelData, plan: PanelPlan, x: ChartAxis, names: readonly string[], taste: Taste): ChartPanel {
  const own = plan.series.filter(({ limit }) => !limit);
  const varying = own.filter((series) => panel.names || panel.lines.some((line) => line.series === series));
  const y = axisOf(plan.y, plan.y.label.given ?? commonName(varying.length ? varying : own, plan.y.unit), taste);
  const shown = (si: number): number => {
    const value = fromSi(si, y.unit);
    return Number.isFinite(value) && (!y.log || value > 0) ? value : NaN;
  };
  return {
    y,
    range: panel.range && endsIn(panel.range, y),
    names: panel.names?.map((label) => nameOf(label)) ?? names,
    lines: panel.lines.map(({ series: { label, limit }, part, ys, core, present }) => ({
      name: panel.names && !limit ? "" : nameOf(label, part) || (limit ? "Limit" : ""),
      symbol: panel.names && !limit ? "" : symbolOf(label, part),
      ys: ys.map(shown),
      core: core && endsIn(core, y),
      present: present === undefined ? undefined : shown(present),
      limit,
    })),
    rules: panel.rules.map((rule) => ruleOf(rule, y)),
    bands: panel.bands.map((band) => bandOf(band, y)),
    points: panel.points.map(({ label, value }) => ({
      name: nameOf(label) || "Points",
      points: value.map(([across, up]): Point => [fromSi(across, x.unit), shown(up)]),
    })),
  };
}

function axisOf({ label, unit: written, cell, log = false }: Axis, name: string, taste: Taste): ChartAxis {
  const unit = (cell && unitOfCell({ taste }, cell)) ?? unitToTaste(taste, written);
  return { name: withUnit(name, unit), symbol: symbolOf(label), unit, log };
}

function ruleOf({ label, value: si, limit }: PanelData["rules"][number], { unit }: ChartAxis): Rule {
  const value = fromSi(si, unit);
  return { value, texts: ruleTexts(label, value, unit), limit };
}

function bandOf({ label, value }: Labelled<Interval>, axis: ChartAxis): Band {
  return { ends: endsIn(value, axis), text: label.given };
}

function endsIn([low, high]: Interval, { unit }: ChartAxis): Interval {
  return [fromSi(low, unit), fromSi(high, unit)];
}
