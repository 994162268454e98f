import type { PlotData } from "../../engine/plots/data.ts";
import type { Chart, ChartPanel } from "./chart.ts";
import { extentOf } from "./scale.ts";
import { quantityText } from "./words.ts";

const MOST_TOLD = 12;

/** What a plot shows, for a reader who cannot see it. */
export function describeChart(chart: Chart): string {
  const { data, x, xs, span, present, marks, panels } = chart;
  const names = panels.map(({ y }) => y.name).join(" and ");
  const [low, high] = (span ?? extentOf(xs, false)).map((end) => quantityText(end, x.unit));
  const sentences = [
    data.title,
    data.plan.style.bars ? `Bar chart of ${names}` : `Plot of ${names} against ${x.name}, from ${low} to ${high}`,
    present && `At present ${present.text}`,
    ...panels.flatMap((panel) => describePanel(panel)),
    ...marks.map(({ texts }) => texts[0]),
  ];
  return `${sentences.filter(Boolean).join(". ").replaceAll("_", " ")}.`;
}

/** Whole sentences on what a plot cannot show. */
export function faultsOf({ faults, panels }: PlotData): string[] {
  return [...new Set(faults)].map((fault) => `${panels.length ? "In this plot," : "This plot is empty:"} ${fault}.`);
}

function describePanel({ lines, names, rules, y }: ChartPanel): string[] {
  const figure = (value: number): string => (Number.isNaN(value) ? "no value" : quantityText(value, y.unit));
  const told = lines.slice(0, MOST_TOLD).map(({ name, ys, core, present }) => {
    if (names.length) {
      const bars = names.slice(0, MOST_TOLD).map((each, index) => `${each} ${figure(ys[index])}`);
      return `${name && `${name}: `}${bars.join(", ")}${names.length > MOST_TOLD ? `, and ${names.length - MOST_TOLD} more` : ""}`;
    }
    const known = ys.filter(Number.isFinite);
    if (!known.length) return `${name} has no value`;
    const [low, high] = [Math.min, Math.max].map((pick) => figure(known.reduce((a, b) => pick(a, b))));
    return `${name} ${core ? "has a pole" : `lies between ${low} and ${high}`}${present === undefined ? "" : `, and is now ${figure(present)}`}`;
  });
  return [...told, ...rules.map(({ texts }) => texts[0])];
}
