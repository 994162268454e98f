import { round } from "../geometry.ts";
import { typeset, widthOf, wrap } from "../text.ts";
import { h, type Attributes, type Markup, type Tag } from "../markup.ts";
import type { Point } from "./chart.ts";
import type { Paint } from "./scene.ts";

export const SIZE = 12;
export const LINE = 15;
export const MUTED = "var(--muted)";

export interface Entry {
  readonly text: string;
  readonly paint: Paint;
  readonly kind: "line" | "dot" | "ring" | "bar" | "present";
}

/** Words with the room that they take below the place that they were given. */
export interface Lettering {
  readonly markup: readonly Markup[];
  readonly height: number;
}

export const SWATCH = 30;

export function measure(text: string): number {
  return widthOf(text, SIZE);
}

export function linesOf(text: string, width: number): string[] {
  return measure(text) <= width && !text.includes("\n")
    ? [text].filter(Boolean)
    : wrap(text, Math.max(3 * SIZE, width), SIZE);
}

/** The point is the top of the first line. */
export function letter(lines: readonly string[], [x, y]: Point, attributes: Attributes = {}): Lettering {
  const markup = lines.map((line, index) =>
    h("text", { x: round(x), y: round(y + index * LINE + 11.5), ...attributes }, typeset(line, SIZE)),
  );
  return { markup, height: lines.length * LINE };
}

/** The name of the y axis, with the legend beside it where there is room, or else under it. */
export function heading(name: string, entries: readonly Entry[], top: number, width: number): Lettering {
  const title = letter(linesOf(name, width * 0.92), [0, top], { "font-weight": 600 });
  const items = entries.map((entry) => {
    const lines = linesOf(entry.text, width - SWATCH - 4);
    return { entry, lines, width: SWATCH + Math.max(0, ...lines.map(measure)) + 16 };
  });
  const total = items.reduce((sum, item) => sum + item.width, 0);
  const beside = measure(name) * 1.1 + 16 + total <= width;
  const markup = [...title.markup];
  let [x, y, bottom] = beside
    ? [width - total + 8, top, top + title.height]
    : [0, top + title.height + 4, top + title.height];
  for (const { entry, lines, width: taken } of items) {
    if (x > 0 && x + taken - 14 > width) [x, y] = [0, bottom + 3];
    markup.push(swatch(entry, [x + 12, y + 7.5]), ...letter(lines, [x + SWATCH, y]).markup);
    [x, bottom] = [x + taken, Math.max(bottom, y + lines.length * LINE)];
  }
  return { markup, height: bottom - top };
}

export function swatch({ paint, kind }: Pick<Entry, "paint" | "kind">, [x, y]: Point): Tag {
  const { colour, dash, tint } = paint;
  if (kind === "line") {
    return h("path", {
      d: `M${round(x - 12)} ${round(y)}h24`,
      stroke: colour,
      "stroke-width": 1.8,
      "stroke-dasharray": dash,
    });
  }
  if (kind === "bar") {
    return h("rect", {
      x: round(x - 4),
      y: round(y - 5),
      width: 16,
      height: 10,
      fill: colour,
      "fill-opacity": tint,
      stroke: colour,
    });
  }
  return kind === "present" ? presentPoint([x + 5, y]) : marker(paint, [x + 5, y], 3.5, kind === "ring");
}

export function presentPoint([x, y]: Point, colour = "var(--accent)"): Tag {
  const at = { cx: round(x), cy: round(y) };
  return h(
    "g",
    { class: "plot-present" },
    h("circle", { ...at, r: 6, fill: "var(--paper)", stroke: "currentColor", "stroke-width": 1.2 }),
    h("circle", { ...at, r: 3.5, fill: colour }),
  );
}

/** Like the symbols that Plot draws. */
function marker({ colour, shape }: Paint, [x, y]: Point, r: number, open: boolean): Tag {
  const paths = {
    circle: `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`,
    square: "m-3.1 -3.1h6.2v6.2h-6.2z",
    triangle: "m0 -5.4l4.7 8.2h-9.4z",
    diamond: "m0 -5.8l3.3 5.8l-3.3 5.8l-3.3 -5.8z",
  };
  return h("path", {
    d: `M${round(x)} ${round(y)}${paths[shape]}`,
    fill: open ? "var(--paper)" : colour,
    stroke: colour,
    "stroke-width": 1.3,
  });
}
