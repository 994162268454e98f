import type { Interval } from "../../engine/plots/data.ts";
import { widestWord } from "../diagrams/text.ts";
import type { Markup } from "../markup.ts";
import { formatNumber } from "../../units/figure.ts";
import { FIGURES, gutterOf, levelScale, tickOptions, valueExtent } from "./axes.ts";
import { Board } from "./board.ts";
import type { Chart, ChartPanel, Point } from "./chart.ts";
import { addGuides, blockInPixels, boundsOf, toPixels, type Axes } from "./guides.ts";
import { heading, letter, LINE, linesOf, measure, MUTED, SIZE, type Entry } from "./lettering.ts";
import { stack } from "./polyline.ts";
import { clampTo, isWithin, pixelOf, ticksOf, type Scale } from "./scale.ts";
import { paintsOf, type Block, type Scene, type ScenePanel, type Stop } from "./scene.ts";
import { quantityText } from "./words.ts";

/** Where a panel's bars stand, and the words round them. */
interface Stand {
  readonly axes: Axes;
  readonly flat: boolean;
  /** The share of its place that a group of bars fills. */
  readonly fill: number;
  readonly words: readonly Markup[];
  readonly bottom: number;
}

const THICKEST = 56;
const FLAT_BAR = 15;

/** Bars stand upright where their names fit under them in two lines, and otherwise lie flat. */
export function layOutBars(chart: Chart, width: number): Scene {
  let top = 0;
  const panels = chart.panels.map((panel) => {
    const own = panel.lines.filter(({ limit }) => !limit).map(({ ys }) => ys);
    const parts = chart.data.plan.style.stacked ? stack(own) : own.map((ys) => ys.map((y): Interval => [0, y]));
    const values = [
      ...parts.flat().map(([, end]) => end),
      ...panel.lines.flatMap(({ ys, limit }) => (limit ? ys : [])),
    ];
    const abreast = chart.data.plan.style.stacked ? 1 : Math.max(1, own.length);
    const stand = upright(panel, values, abreast, chart, top, width) ?? flat(panel, values, abreast, chart, top, width);
    top = stand.bottom + 18;
    return drawPanel(panel, parts, abreast, stand, chart);
  });
  return { width, height: top - 14, panels };
}

function upright(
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
  const ticks = ticksOf(extent, tickOptions(panel.y, height / 42, exact));
  // The choice must not hang on the values, or the plot would change its height under a slider.
  const room = (width - 60) / names.length - 6;
  const lines = names.map((name) => linesOf(name, room));
  if (widestWord(names, SIZE) > room || room < 9 * abreast || lines.some(({ length }) => length > 2)) return undefined;
  const head = heading(panel.y.name, entriesOf(panel), top, width);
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

function flat(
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
  const head = heading(nameOfX(chart), entriesOf(panel), top, width);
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

function drawPanel(
  panel: ChartPanel,
  parts: readonly (readonly Interval[])[],
  abreast: number,
  stand: Stand,
  chart: Chart,
): ScenePanel {
  const { axes, flat: lying, fill, words } = stand;
  const scale = lying ? axes.x : axes.y;
  const paints = paintsOf(panel.lines);
  const own = paints.filter((_, index) => !panel.lines[index].limit);
  const turn = (a: number, low: number, b: number, high: number): Block =>
    lying ? [low, a, high, b] : [a, low, b, high];
  const blocks = parts.map((each, series) =>
    each.map(([from, to], index) => {
      const side = index - fill / 2 + (fill / abreast) * (series % abreast);
      const gap = abreast > 1 ? (0.06 * fill) / abreast : 0;
      return turn(side + gap, clampTo(scale, from), side + fill / abreast - gap, clampTo(scale, to));
    }),
  );
  const ticks = panel.lines.flatMap(({ ys, limit }, line) =>
    (limit ? ys : []).flatMap((y, index) =>
      isWithin(scale, y)
        ? [
            {
              paint: { ...paints[line], dash: line > own.length ? "3 2" : undefined },
              block: turn(index - fill * 0.62, y, index + fill * 0.62, y),
            },
          ]
        : [],
    ),
  );
  const whole = (block: Block): boolean => !block.some(Number.isNaN);
  const board = new Board(boundsOf(axes));
  for (const block of [...blocks.flat().filter(whole), ...ticks.map((tick) => tick.block)])
    board.avoidBlock(blockInPixels(axes, block));
  const stacked = chart.data.plan.style.stacked && parts.length > 1;
  const thickness = (fill / abreast) * Math.abs(pixelOf(axes.x, 1) - pixelOf(axes.x, 0));
  const figures = blocks.flatMap((each, series) =>
    each.flatMap((block, index) => {
      const ends = parts.map((part) => part[index][1]);
      const value = stacked
        ? parts.reduce((sum, part) => sum + (part[index][1] - part[index][0] || 0), 0)
        : ends[series];
      const outermost =
        !stacked || series === ends.lastIndexOf((value < 0 ? Math.min : Math.max)(...ends.filter(Number.isFinite)));
      return whole(block) && outermost
        ? [{ text: formatNumber(value, 3), value, block: blockInPixels(axes, block) }]
        : [];
    }),
  );
  const roomy = lying || figures.every(({ text }) => measure(text) + 2 <= (abreast > 1 ? thickness : thickness / fill));
  for (const { text, value, block } of roomy ? figures : [])
    board.place([text], (width, height) => beyond(block, [width, height], lying, value < 0), MUTED);
  const guides = addGuides([{ axis: lying ? "x" : "y", ...panel }], axes, board);
  const bars = blocks.map((each, series) => ({ paint: own[series], blocks: each.filter(whole) }));
  return {
    still: {
      ...axes,
      pens: [],
      areas: [],
      dots: [],
      bars,
      bands: guides.bands,
      rules: [...guides.rules, ...ticks],
      words,
    },
    curves: [],
    overlay: board.markup,
    stops: () => stopsOf(panel, stand),
  };
}

/** Past the end of a bar, or a little further where a limit stands there. */
function beyond([x1, y1, x2, y2]: Block, [width, height]: Point, lying: boolean, negative: boolean): Point[] {
  return [3, 9, 15, 24].map((gap) =>
    lying
      ? [negative ? x1 - gap - width : x2 + gap, (y1 + y2 - height) / 2]
      : [(x1 + x2 - width) / 2, negative ? y2 + gap : y1 - gap - height + 1],
  );
}

function stopsOf({ names, lines, rules, y }: ChartPanel, { axes, flat: lying }: Stand): Stop[] {
  const paints = paintsOf(lines);
  return names.map((name, index) => ({
    at: [lying ? [NaN, toPixels(axes, [1, index])[1]] : [toPixels(axes, [index, 1])[0], NaN]],
    heading: name,
    rows: [
      ...lines.map(({ name: series, ys }, line) => ({
        paint: { ...paints[line], dash: undefined },
        text: `${series && `${series}: `}${Number.isNaN(ys[index]) ? "no value" : quantityText(ys[index], y.unit)}`,
      })),
      ...rules.map(({ texts }) => ({ text: texts[0] })),
    ],
  }));
}

function places(count: number, range: Interval): Scale {
  return { domain: [-0.5, count - 0.5], range, log: false, values: [], texts: [], minor: [] };
}

function entriesOf({ lines }: ChartPanel): Entry[] {
  const paints = paintsOf(lines);
  const bars = lines.filter(({ limit }) => !limit).length;
  return (lines.length > 1 ? lines : [])
    .map(({ name, limit }, index): Entry => ({
      text: name,
      paint: { ...paints[index], dash: index > bars ? "3 2" : undefined },
      kind: limit ? "line" : "bar",
    }))
    .filter(({ text }) => text);
}

/** Names speak for themselves, unless the author names their axis or they are the options of an input. */
function nameOfX({ x, data: { xs, plan } }: Chart): string {
  return typeof xs[0] === "number" || plan.abscissa.kind === "sweep" || plan.x.label.given ? x.name : "";
}

function emphasis(index: number, { present }: Chart): { fill?: string; "text-decoration"?: string } {
  return present?.x === index ? { fill: "var(--accent)", "text-decoration": "underline" } : {};
}
