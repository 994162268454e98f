import { atValues, FIGURES, gutterOf, levelScale, tickOptions, valueExtent } from "./axes.ts";
import { Board } from "./board.ts";
import type { Chart, ChartPanel, Point } from "./chart.ts";
import { addGuides, boundsOf, toPixels, type Axes } from "./guides.ts";
import { heading, letter, linesOf, type Entry } from "./lettering.ts";
import { clip, lonePoints, stack, toSteps } from "./polyline.ts";
import { markPresent } from "./present.ts";
import { clampTo, extentOf, isWithin, ticksOf, type Scale, type Ticks } from "./scale.ts";
import { paintOf, paintsOf, SOURCE, type Paint, type Scene, type ScenePanel, type Still, type Stop } from "./scene.ts";
import { quantityText } from "./words.ts";

/** Up to this many separate values get a dot each. */
const MOST_DOTTED = 30;

/** Curves, dots or stacked areas, in panels over one x axis. */
export function layOutLines(chart: Chart, width: number): Scene {
  const count = chart.panels.length;
  const height = Math.round(Math.min(270, Math.max(190, width * 0.4)) * (count === 1 ? 1 : count === 2 ? 0.68 : 0.55));
  const heights = chart.panels.map((panel) => heightsOf(panel, chart));
  const ticks = chart.panels.map((panel, index) => ticksOfPanel(panel, heights[index], height, chart));
  const x = scaleOfX(chart, gutterOf(ticks), width);
  let top = 0;
  const panels = chart.panels.map((panel, index): ScenePanel => {
    const head = heading(panel.y.name, entriesOf(panel, chart, index === 0), top, width);
    const start = top + head.height + 14;
    const last = index === count - 1;
    const foot = letter(
      last ? linesOf(chart.x.name, (x.range[1] - x.range[0]) * 0.92) : [],
      [(x.range[0] + x.range[1]) / 2, start + height + FIGURES + 2],
      { "text-anchor": "middle", "font-weight": 600 },
    );
    top = start + height + (last ? FIGURES + foot.height + 6 : 20);
    const axes = {
      x: last ? x : { ...x, texts: x.texts.map(() => "") },
      y: { ...ticks[index], range: [start + height, start] as const },
    };
    const drawn = drawPanel(panel, heights[index], axes, chart, index);
    return { ...drawn, still: { ...drawn.still, words: [...head.markup, ...foot.markup] } };
  });
  return { width, height: top, panels };
}

/** Where each line is drawn, and its present value as one more point; stacked, the tops of its parts. */
function heightsOf({ lines }: ChartPanel, { data }: Chart): (readonly number[])[] {
  const all = lines.map(({ ys, present = NaN }) => [...ys, present]);
  if (!data.plan.style.stacked) return all;
  const tops = stack(all.filter((_, index) => !lines[index].limit)).map((parts) => parts.map(([, end]) => end));
  return all.map((ys, index) => (lines[index].limit ? ys : tops.shift()!));
}

function ticksOfPanel(
  panel: ChartPanel,
  heights: readonly (readonly number[])[],
  height: number,
  { data, span, present }: Chart,
): Ticks {
  const inView = present && span && present.x >= span[0] && present.x <= span[1];
  const values = panel.lines.flatMap(({ core, ys }, index) => {
    const now = inView ? heights[index].at(-1)! : NaN;
    if (!core) return [...heights[index].slice(0, -1), now];
    const near = Math.abs(now - core[0]) < 5 * (core[1] - core[0]);
    return [...core, near ? now : NaN, ...(panel.y.log ? ys.filter((y) => y < core[1]) : [])];
  });
  const { extent, exact } = valueExtent(panel, data.plan.style.stacked ? [0, ...values] : values, false);
  return ticksOf(extent, tickOptions(panel.y, height / 40, exact));
}

function scaleOfX({ x, xs, span, panels, marks, data }: Chart, left: number, width: number): Scale {
  const sources = panels.flatMap(({ points }) => points.flatMap((set) => set.points.map(([across]) => across)));
  const extent = extentOf([...(span ?? [...xs, ...marks.map(({ value }) => value)]), ...sources], x.log);
  const whole = data.discrete && xs.every(Number.isInteger);
  const options = tickOptions(x, 0, Boolean(span) || (whole && !data.plan.style.dots));
  const scale = levelScale(extent, { ...options, kind: options.kind ?? (whole ? "whole" : undefined) }, left, width);
  return (data.discrete && x.log && atValues(scale, xs)) || scale;
}

function entriesOf({ lines, points }: ChartPanel, { data, present }: Chart, first: boolean): Entry[] {
  const { dots, stacked } = data.plan.style;
  const paints = paintsOf(lines);
  const marked = first && present ? [{ text: "Present design", paint: paintOf(0), kind: "present" as const }] : [];
  const named =
    lines.length + points.length > 1 || data.plan.panels.some(({ y }) => y.label.given !== undefined) ? lines : [];
  return [
    ...named.map(({ name, limit }, index): Entry => ({
      text: name,
      paint: paints[index],
      kind: limit ? "line" : dots ? "dot" : stacked ? "bar" : "line",
    })),
    ...points.map(({ name }, index): Entry => ({ text: name, paint: sourcePaint(index), kind: "ring" })),
    ...marked,
  ].filter(({ text }) => text);
}

function drawPanel(
  panel: ChartPanel,
  heights: readonly (readonly number[])[],
  axes: Axes,
  chart: Chart,
  position: number,
): ScenePanel {
  const { xs, data } = chart;
  const { steps, dots, stacked } = data.plan.style;
  const { x, y } = axes;
  const paints = paintsOf(panel.lines);
  const visible = ([across, up]: Point): boolean => isWithin(x, across) && isWithin(y, up);
  const samples = heights.map((ys) =>
    xs.map((across, index): Point => [across, x.log && across <= 0 ? NaN : ys[index]]),
  );
  const curves = samples.map((points, index) =>
    dots && !panel.lines[index].limit ? [] : clip(steps ? toSteps(points) : points, x, y),
  );
  const dotted = dots || data.rough || (data.discrete && xs.length <= MOST_DOTTED && !steps && !stacked);
  const spots: Still["dots"] = [
    ...samples.map((points, index) => ({
      paint: paints[index],
      radius: xs.length > 200 ? 1 : dots ? 3.5 : 2.5,
      points: (dotted && !panel.lines[index].limit ? points : lonePoints(points)).filter(visible),
    })),
    ...panel.points.map(({ points }, index) => ({
      paint: sourcePaint(index),
      radius: 3.5,
      points: points.filter(visible),
    })),
  ];
  const board = new Board(boundsOf(axes));
  for (const points of curves)
    board.avoidLine(
      points.map((point) => toPixels(axes, point)),
      2,
    );
  for (const [across, up] of spots.flatMap(({ points }) => points).map((point) => toPixels(axes, point)))
    board.avoidBlock([across - 4, up - 4, across + 4, up + 4]);
  const present = markPresent(panel, heights, axes, chart, board);
  const guides = addGuides(
    [
      { axis: "y", ...panel },
      { axis: "x", rules: chart.marks, bands: chart.bands, marks: true, silent: position > 0 },
    ],
    axes,
    board,
  );
  present?.label(position === chart.panels.length - 1);
  const areas = (stacked ? panel.lines : []).flatMap(({ ys, limit }, index): Still["areas"] => {
    const row = ([across, top]: Point, at: number) => [across, clampTo(y, top - ys[at]), clampTo(y, top)] as const;
    return limit ? [] : [{ paint: paints[index], rows: samples[index].map(row) }];
  });
  const pens = paints.map((paint, index) =>
    stacked && !panel.lines[index].limit ? { ...paint, dash: undefined } : paint,
  );
  return {
    still: { x, y, pens, bars: [], areas, dots: spots.filter(({ points }) => points.length), ...guides, words: [] },
    curves,
    overlay: [...(present?.rule ?? []), ...board.markup, ...(present?.points ?? [])],
    stops: () => stopsOf(panel, samples, axes, chart),
  };
}

function stopsOf(
  { lines, points, rules, y }: ChartPanel,
  samples: readonly (readonly Point[])[],
  axes: Axes,
  { xs, x }: Chart,
): Stop[] {
  const paints = paintsOf(lines);
  const headingAt = (across: number): string => `${x.symbol ? `${x.symbol} = ` : ""}${quantityText(across, x.unit)}`;
  const figure = (name: string, value: number): string =>
    `${name}: ${Number.isNaN(value) ? "no value" : quantityText(value, y.unit)}`;
  const pixels = (all: readonly Point[]): Point[] =>
    all.map(([across, up]) => toPixels(axes, [across, isWithin(axes.y, up) ? up : NaN]));
  const levels = rules.map(({ texts }) => ({ text: texts[0] }));
  const sampled = xs.map((across, index) => ({
    at: pixels(samples.length ? samples.map((line) => line[index]) : [[across, NaN]]),
    heading: headingAt(across),
    rows: [
      ...lines.map(({ symbol, name, ys }, line) => ({ paint: paints[line], text: figure(symbol || name, ys[index]) })),
      ...levels,
    ],
  }));
  const sources = points.flatMap(({ name, points: all }) =>
    all.map((point) => ({
      at: pixels([point]),
      heading: headingAt(point[0]),
      rows: [{ text: figure(name, point[1]) }],
    })),
  );
  return [...sampled, ...sources].filter(({ at }) => Number.isFinite(at[0][0])).sort((a, b) => a.at[0][0] - b.at[0][0]);
}

function sourcePaint(index: number): Paint {
  return { ...SOURCE, shape: paintOf(index).shape };
}
