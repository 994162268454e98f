import type { Label, Labelled, PanelPlan, Plan, Range, Series } from "../../compile/plots/plan.ts";
import type { Cell } from "../../compile/program.ts";
import { Failure } from "../../compile/value.ts";
import { MOST_LINES, type Curves, type Interval, type PanelData, type PlotData } from "./data.ts";
import type { Reader } from "./reader.ts";

const MOST_POINTS = 5000;

/** Adds to the curves all that is read at the present inputs: rules, bands, points and the present design. */
export function withOverlays(curves: Curves, plan: Plan, { notes }: Cell, reader: Reader): PlotData {
  const faults = curves.fault ? [curves.fault] : [];
  const missing = ({ given, symbol }: Label, cause = reader.fault): [] => {
    faults.push(`${given ?? symbol ?? "a part of it"} is left out, as ${cause}`);
    return [];
  };
  const bandsOf = (bands: readonly Labelled<Range>[]): Labelled<Interval>[] =>
    bands.flatMap(({ label, value: range }) => {
      const value = reader.interval(range);
      return value ? [{ label, value }] : missing(label);
    });
  const rulesOf = (all: readonly Series[]): PanelData["rules"] =>
    all.flatMap(({ label, value: term, limit }) => {
      const values = reader.numbers(term).slice(0, MOST_LINES);
      return values.length ? values.filter(Number.isFinite).map((value) => ({ label, value, limit })) : missing(label);
    });
  const pointsOf = ({ points }: PanelPlan): PanelData["points"] =>
    points.flatMap(({ label, value }) => {
      const [xs, ys] = value.map((term) => reader.numbers(term));
      if (!xs.length || !ys.length) return missing(label);
      const count = Math.max(xs.length, ys.length);
      if (xs.length !== ys.length && Math.min(xs.length, ys.length) > 1)
        return missing(label, `it has ${xs.length} values of x and ${ys.length} of y`);
      if (count > MOST_POINTS) return missing(label, `it has more than ${MOST_POINTS} points`);
      return [{ label, value: Array.from({ length: count }, (_, i) => [xs[i] ?? xs[0], ys[i] ?? ys[0]] as const) }];
    });
  const { abscissa } = plan;
  const now = abscissa.kind === "sweep" ? reader.frame[abscissa.cell.index] : undefined;
  const present = now instanceof Failure ? undefined : (now as number | string | undefined);
  const panels = plan.panels.map((panel): PanelData => {
    const own = curves.lines.filter(({ series }) => panel.series.includes(series));
    if (own.length > MOST_LINES) faults.push(`only its first ${MOST_LINES} lines are drawn`);
    for (const { series, ys, fault } of own) if (fault && ys.every(Number.isNaN)) missing(series.label, fault);
    const bars = abscissa.kind === "singles" ? panel.series.filter(({ limit }) => !limit) : undefined;
    const drawn = new Set([...own.map(({ series }) => series), ...(bars ?? [])]);
    return {
      lines: own.slice(0, MOST_LINES).map((line) => ({
        ...line,
        present: present === undefined ? undefined : reader.numbers(line.series.value)[(line.part ?? 1) - 1],
      })),
      rules: rulesOf(panel.series.filter((series) => !drawn.has(series))),
      bands: bandsOf(panel.bands),
      points: pointsOf(panel),
      range: panel.range && reader.interval(panel.range),
      names: bars?.map(({ label }) => label),
    };
  });
  const [marks, bands] = [rulesOf(plan.marks), bandsOf(plan.bands)];
  return { ...curves, plan, title: notes.title, panels, marks, bands, present, faults };
}
