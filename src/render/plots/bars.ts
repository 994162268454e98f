import type { Interval } from "../../engine/plots/data.ts";
import { formatNumber } from "../../units/figure.ts";
import { Board } from "./board.ts";
import type { Chart, ChartPanel, Point } from "./chart.ts";
import { addGuides, blockInPixels, boundsOf, toPixels } from "./guides.ts";
import { measure, MUTED, presentPoint } from "./lettering.ts";
import { stack } from "./polyline.ts";
import { clampTo, isWithin, pixelOf } from "./scale.ts";
import type { Block, Scene, ScenePanel, Stop } from "./scene.ts";
import { barPaints, flat, upright, type Stand } from "./stand.ts";
import { quantityText } from "./words.ts";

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

function drawPanel(
  panel: ChartPanel,
  parts: readonly (readonly Interval[])[],
  abreast: number,
  stand: Stand,
  chart: Chart,
): ScenePanel {
  const { axes, flat: lying, fill, words } = stand;
  const scale = lying ? axes.x : axes.y;
  const paints = barPaints(panel.lines);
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
              paint: paints[line],
              block: turn(index - fill * 0.62, y, index + fill * 0.62, y),
            },
          ]
        : [],
    ),
  );
  const whole = (block: Block): boolean => !block.some(Number.isNaN);
  const [left, top, right, bottom] = boundsOf(axes);
  // The figure of the tallest bar may stand in the room under the heading.
  const board = new Board([left, lying ? top : top - 13, right, bottom]);
  const levels = panel.rules
    .filter(({ value }) => isWithin(scale, value))
    .map(({ value }) => turn(-0.5, value, panel.names.length - 0.5, value));
  for (const block of [
    ...(ticks.length ? [] : blocks.flat().filter(whole)),
    ...ticks.map((tick) => tick.block),
    ...levels,
  ])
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
    board.place(
      [text],
      (width, height) => atEnd(block, [width, height], lying, value < 0, ticks.length > 0),
      ticks.length ? undefined : MUTED,
    );
  const guides = addGuides([{ axis: lying ? "x" : "y", ...panel }], axes, board);
  const present = blocks.flatMap((each) => {
    const block = each[chart.present?.x ?? -1];
    if (!block || !whole(block)) return [];
    const [x1, y1, x2, y2] = blockInPixels(axes, block);
    return presentPoint([(x1 + x2) / 2, (y1 + y2) / 2]);
  });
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
    overlay: [...board.markup, ...present],
    stops: () => stopsOf(panel, stand),
  };
}

/** Past the end of a bar; inside it rather than past its own limit, whose value the figure would seem to be. */
function atEnd(
  [x1, y1, x2, y2]: Block,
  [width, height]: Point,
  lying: boolean,
  negative: boolean,
  limited: boolean,
): Point[] {
  const [size, length] = lying ? [width, x2 - x1] : [height, y2 - y1];
  const within = limited ? [3, 9, 15].filter((gap) => size + gap < length).map((gap) => -size - gap) : [];
  return [lying ? 5 : 3, ...within, 9, 15, 24].map((gap) =>
    lying
      ? [negative ? x1 - gap - width : x2 + gap, (y1 + y2 - height) / 2]
      : [(x1 + x2 - width) / 2, negative ? y2 + gap : y1 - gap - height + 1],
  );
}

function stopsOf({ names, lines, rules, y }: ChartPanel, { axes, flat: lying }: Stand): Stop[] {
  const paints = barPaints(lines);
  return names.map((name, index) => ({
    at: [lying ? [NaN, toPixels(axes, [1, index])[1]] : [toPixels(axes, [index, 1])[0], NaN]],
    heading: name,
    rows: [
      ...lines.map(({ name: series, ys }, line) => ({
        paint: paints[line],
        text: `${series && `${series}: `}${Number.isNaN(ys[index]) ? "no value" : quantityText(ys[index], y.unit)}`,
      })),
      ...rules.map(({ texts }) => ({ text: texts[0] })),
    ],
  }));
}
