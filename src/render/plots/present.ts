import { round } from "../geometry.ts";
import { h, type Markup } from "../markup.ts";
import { alongUpright, around, type Board } from "./board.ts";
import type { Chart, ChartPanel } from "./chart.ts";
import { toPixels, type Axes } from "./guides.ts";
import { presentPoint } from "./lettering.ts";
import { isWithin, pixelOf } from "./scale.ts";
import { paintsOf } from "./scene.ts";
import { quantityText } from "./words.ts";

/** The present design in one panel. */
export interface Present {
  readonly rule: readonly Markup[];
  readonly points: readonly Markup[];
  /** Writes its values on the board; if `named`, that of x too. */
  label(named: boolean): void;
}

/** With more lines than this, their present values are left to the tooltip. */
const MOST_FIGURES = 4;
const LONGEST_SYMBOL = 9;

/** Its points are reserved at once, and its labels take the room that the rules leave. */
export function markPresent(
  { lines, y: { unit } }: ChartPanel,
  heights: readonly (readonly number[])[],
  axes: Axes,
  { present, data }: Chart,
  board: Board,
): Present | undefined {
  if (!present || !isWithin(axes.x, present.x)) return undefined;
  const [x, [, top, , bottom]] = [pixelOf(axes.x, present.x), board.bounds];
  const paints = paintsOf(lines);
  const marked = lines.flatMap((line, index) => {
    const up = heights[index].at(-1)!;
    return !line.limit && isWithin(axes.y, up)
      ? [{ at: toPixels(axes, [present.x, up]), value: up, symbol: line.symbol, colour: paints[index].colour }]
      : [];
  });
  const figured = data.plan.style.stacked ? marked.slice(-1) : marked.length <= MOST_FIGURES ? marked : [];
  for (const { at } of marked) board.reserve(at, 6.5);
  board.avoidBlock([x, top, x, bottom]);
  return {
    rule: [h("path", { d: `M${round(x)} ${top}V${bottom}`, stroke: "var(--accent)", "stroke-dasharray": "2 3" })],
    points: marked.map(({ at, colour }) => presentPoint(at, colour)),
    label(named: boolean): void {
      for (const { at, value, symbol, colour } of figured) {
        const figure = quantityText(value, unit);
        if (figured.length === 1) board.place([figure], around(at), "currentColor", 600);
        else
          board.place(
            symbol.length <= LONGEST_SYMBOL ? [`${symbol} = ${figure}`, figure] : [figure],
            around(at),
            colour,
            600,
          );
      }
      if (named) board.place([present.text], alongUpright(board.bounds, x, true), "var(--accent)");
    },
  };
}
