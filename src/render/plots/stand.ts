import type { Interval } from "../../engine/plots/data.ts";
import { widestWord } from "../text.ts";
import type { Attributes, Markup } from "../markup.ts";
import { FIGURES, gutterOf, levelScale, tickOptions, valueExtent } from "./axes.ts";
import type { Chart, ChartPanel } from "./chart.ts";
import type { Axes } from "./guides.ts";
import { heading, letter, LINE, linesOf, measure, SIZE, type Entry } from "./lettering.ts";
import { pixelOf, ticksOf, type Scale } from "./scale.ts";
import { paintOf, paintsOf, type Paint } from "./scene.ts";

/** Where a panel's bars stand, and the words round them. */
export interface Stand {
  readonly axes: Axes;
  readonly flat: boolean;
  /** The share of its place that a group of bars fills. */
  readonly fill: number;
  readonly words: readonly Markup[];
  readonly bottom: number;
}

const THICKEST = 56;
const FLAT_BAR = 15;

/** Nothing unless each name fits under its bars in two lines. */
export function upright(
  panel: ChartPanel,
  values: readonly number[],
  abreast: number,
  chart: Chart,
  top: number,
  width: number,
): Stand | undefined {
  const { names } = panel;
  const height = Math.round(Math.min(230, Math.max(180, width * 0.36)) * (chart.panels.length > 1 ? 0.7 : 1));
  const { extent, exact } = valueExtent(panel, values, true);
  const ticks = ticksOf(extent, tickOptions(panel.y, height / 36, exact));
  // The choice must not hang on the values, or the plot would change its height under a slider.
  const room = (width - 60) / names.length - 6;
  const lines = names.map((name) => linesOf(name, room));
  if (widestWord(names, SIZE) > room || room < 9 * abreast || lines.some(({ length }) => length > 2)) return undefined;
  const head = heading(panel.y.name, entriesOf(panel, chart), top, width);
  const start = top + head.height + 14;
  const x = places(names.length, [gutterOf([ticks]), width - 4]);
  const labels = lines.map((each, index) =>
    letter(each, [pixelOf(x, index), start + height + 6], { "text-anchor": "middle", ...emphasis(index, chart) }),
  );
  const below = start + height + 6 + Math.max(...labels.map((label) => label.height));
  const foot = letter(linesOf(nameOfX(chart), width * 0.8), [(x.range[0] + x.range[1]) / 2, below + 4], {
    "text-anchor": "middle",
    "font-weight": 600,
  });
  return {
    axes: { x, y: { ...ticks, range: [start + height, start] } },
    flat: false,
    fill: Math.min(0.76, (THICKEST * abreast) / (room + 6)),
    words: [head, ...labels, foot].flatMap(({ markup }) => markup),
    bottom: below + (foot.height ? foot.height + 4 : 0),
  };
}

export function flat(
  panel: ChartPanel,
  values: readonly number[],
  abreast: number,
  chart: Chart,
  top: number,
  width: number,
): Stand {
  const { names, rules, bands } = panel;
  const lines = names.map((name) => linesOf(name, width * 0.38));
  const left = Math.ceil(Math.max(0, ...lines.flat().map(measure))) + 12;
  const pitch = Math.max(FLAT_BAR * abreast + 11, LINE * Math.max(...lines.map(({ length }) => length)) + 7);
  const head = heading(nameOfX(chart), entriesOf(panel, chart), top, width);
  const start = top + head.height + (head.height ? 8 : 2);
  const air = Math.min(2, rules.length + bands.length) * (LINE + 3);
  const end = start + air + pitch * names.length;
  const { extent, exact } = valueExtent(panel, values, true);
  const figures = Math.min(0.3, 38 / (width - left));
  const grown = (edge: number, sign: number): number =>
    panel.y.log
      ? edge * (sign > 0 ? (extent[1] / extent[0]) ** figures : 1)
      : edge && edge + sign * figures * (extent[1] - extent[0]) * 0.8;
  const x = levelScale(
    exact ? extent : [grown(extent[0], -1), grown(extent[1], 1)],
    tickOptions(panel.y, 0, exact || !panel.y.log),
    left,
    width,
  );
  const y: Scale = { ...places(names.length, [start, end]), domain: [-0.5 - air / pitch, names.length - 0.5] };
  const labels = lines.map((each, index) =>
    letter(each, [x.range[0] - 8, pixelOf(y, index) - (each.length * LINE) / 2], {
      "text-anchor": "end",
      ...emphasis(index, chart),
    }),
  );
  const foot = letter(linesOf(panel.y.name, (width - left) * 0.9), [(x.range[0] + x.range[1]) / 2, end + FIGURES + 2], {
    "text-anchor": "middle",
    "font-weight": 600,
  });
  return {
    axes: { x, y },
    flat: true,
    fill: (FLAT_BAR * abreast + 1) / pitch,
    words: [head, ...labels, foot].flatMap(({ markup }) => markup),
    bottom: end + FIGURES + foot.height + 2,
  };
}

/** The limit of each bar is a solid stroke, and only a second limit is dashed. */
export function barPaints(lines: ChartPanel["lines"]): Paint[] {
  const first = lines.findIndex(({ limit }) => limit);
  return paintsOf(lines).map((paint, index) => ({
    ...paint,
    dash: lines[index].limit && index > first ? "3 2" : undefined,
  }));
}

function places(count: number, range: Interval): Scale {
  return { domain: [-0.5, count - 0.5], range, log: false, values: [], texts: [], minor: [] };
}

function entriesOf({ lines }: ChartPanel, { present }: Chart): Entry[] {
  const paints = barPaints(lines);
  const named = (lines.length > 1 ? lines : []).map(({ name, limit }, index): Entry => ({
    text: name,
    paint: paints[index],
    kind: limit ? "line" : "bar",
  }));
  return [...named, { text: present ? "Present design" : "", paint: paintOf(0), kind: "present" as const }].filter(
    ({ text }) => text,
  );
}

/** Names speak for themselves, unless the author names their axis or they are the options of an input. */
function nameOfX({ x, data: { xs, plan } }: Chart): string {
  return typeof xs[0] === "number" || plan.abscissa.kind === "sweep" || plan.x.label.given ? x.name : "";
}

function emphasis(index: number, { present }: Chart): Attributes {
  return present?.x === index ? { fill: "var(--accent)" } : {};
}
