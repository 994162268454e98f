import { alongLevel, alongUpright, inside, type Board } from "./board.ts";
import type { Band, Point, Rule } from "./chart.ts";
import { MUTED } from "./lettering.ts";
import { clampTo, isWithin, pixelOf, type Scale } from "./scale.ts";
import { LEVEL, LIMIT, MARK, type Block, type Still } from "./scene.ts";

export interface Axes {
  readonly x: Scale;
  readonly y: Scale;
}

/** Rules and bands at values of one axis. */
export interface Guides {
  readonly axis: "x" | "y";
  readonly rules: readonly Rule[];
  readonly bands: readonly Band[];
  /** Whether they stand for values of the variable rather than of a result. */
  readonly marks?: boolean;
  /** Labelled in another panel. */
  readonly silent?: boolean;
}

export function boundsOf({ x, y }: Axes): Block {
  return [x.range[0], Math.min(...y.range), x.range[1], Math.max(...y.range)];
}

export function toPixels({ x, y }: Axes, [across, up]: Point): Point {
  return [pixelOf(x, across), pixelOf(y, up)];
}

export function blockInPixels(axes: Axes, [x1, y1, x2, y2]: Block): Block {
  const [[left, one], [right, other]] = [toPixels(axes, [x1, y1]), toPixels(axes, [x2, y2])];
  return [Math.min(left, right), Math.min(one, other), Math.max(left, right), Math.max(one, other)];
}

/** Gives the shapes, and writes their labels on the board. */
export function addGuides(all: readonly Guides[], axes: Axes, board: Board): Pick<Still, "rules" | "bands"> {
  const bounds = boundsOf(axes);
  const blockOf = (axis: "x" | "y", low: number, high: number): Block =>
    axis === "x" ? [low, axes.y.domain[0], high, axes.y.domain[1]] : [axes.x.domain[0], low, axes.x.domain[1], high];
  const rules = all.flatMap(({ axis, rules: each, marks, silent }) =>
    each
      .filter(({ value }) => isWithin(axes[axis], value))
      .map(({ value, texts, limit }) => ({
        axis,
        texts: silent ? [] : texts,
        paint: marks ? MARK : limit ? LIMIT : LEVEL,
        block: blockOf(axis, value, value),
      })),
  );
  const bands = all.flatMap(({ axis, bands: each, silent }) =>
    each.flatMap(({ ends, text }) => {
      const [low, high] = ends.map((end) => clampTo(axes[axis], end));
      return low < high ? [{ text: silent ? undefined : text, block: blockOf(axis, low, high) }] : [];
    }),
  );
  for (const { block } of rules) board.avoidBlock(blockInPixels(axes, block));
  for (const { axis, texts, paint, block } of rules) {
    const [x, y] = blockInPixels(axes, block);
    board.place(texts, axis === "x" ? alongUpright(board.bounds, x) : alongLevel(bounds, y), paint.colour);
  }
  for (const { text, block } of bands) if (text) board.place([text], inside(blockInPixels(axes, block), bounds), MUTED);
  return { rules: rules.map(({ paint, block }) => ({ paint, block })), bands: bands.map(({ block }) => block) };
}
