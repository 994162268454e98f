import { Problem } from "../../language/diagnostic.ts";
import type { Item } from "../../language/statements.ts";
import type { Expression } from "../../language/syntax.ts";
import { checkShown } from "../cells/drawing.ts";
import type { Context } from "../expressions/context.ts";
import { asScalar } from "../expressions/kinds.ts";
import type { NumberType } from "../type.ts";
import type { Options } from "./annotations.ts";
import { panelFor, tellingEnd, type Panel } from "./panels.ts";
import type { Labelled, Plan, Range, Term } from "./plan.ts";
import { cellOf, labelOf, rangeOn, termOn } from "./terms.ts";

/** Puts limits, bands, points and ranges on their panels, and gives what lies on the x axis. Bars have no `x`. */
export function addOverlays(
  options: Options,
  panels: readonly Panel[],
  x: NumberType | undefined,
  context: Context,
): Pick<Plan, "marks" | "bands"> {
  const all = (name: string): readonly Item[] => options.get(name) ?? [];
  const panelOf = (node: Expression, what: string): Panel => panelFor(panels, node, what, context) ?? panels[0];
  const xAxis = (node: Expression, what: string): NumberType => {
    if (x) return x;
    throw new Problem(`${what} needs numbers along x, and bars have names there: use @limit or @band`, node);
  };
  const band = (axis: NumberType, item: Item, what: string): Labelled<Range> => ({
    label: { given: item.label },
    value: rangeOn(axis, item, what, context),
  });
  for (const item of all("limit")) {
    const { type, series } = panelOf(item.value, "@limit");
    const value = termOn(type, item.value, "@limit", context);
    series.push({ label: labelOf(item, context), value, limit: true, cell: cellOf(item.value, context) });
  }
  for (const { utilisation, series } of panels) {
    if (!utilisation || series.some(({ limit }) => limit)) continue;
    series.push({ label: { given: "Limit" }, value: { evaluate: () => 1, reads: [] }, limit: true });
  }
  for (const item of all("yrange")) {
    const panel = panelOf(tellingEnd(item), "@yrange");
    if (panel.range) throw new Problem("this axis has a range already: remove one", item.value);
    panel.range = rangeOn(panel.type, item, "@yrange", context);
  }
  const bands = all("xband").map((item) => band(xAxis(item.value, "@xband"), item, "@xband"));
  for (const item of all("band")) {
    const panel = panelFor(panels, tellingEnd(item), "@band", context);
    (panel?.bands ?? bands).push(band(panel?.type ?? x ?? panels[0].type, item, "@band"));
  }
  const points = all("points");
  for (let at = 0; at < points.length; at += 2) {
    const [xs, ys] = [points[at], points[at + 1]];
    const panel = panelOf(ys.value, "@points");
    const across = termOn(xAxis(xs.value, "@points"), xs.value, "the x of @points", context);
    const label = labelOf({ ...ys, label: ys.label ?? xs.label }, context);
    panel.points.push({ label, value: [across, termOn(panel.type, ys.value, "the y of @points", context)] });
  }
  const marks = all("mark").map((item): Labelled<Term> => {
    asScalar(checkShown(item.value, context), "@mark");
    return { label: labelOf(item, context), value: termOn(xAxis(item.value, "@mark"), item.value, "@mark", context) };
  });
  return { marks, bands };
}
