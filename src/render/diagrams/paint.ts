import { h, type Attributes, type Tag } from "../markup.ts";
import { hatching, round, type Point } from "../geometry.ts";

export const PAPER = "var(--paper)";

/** A style is the words of a sketch's `style`, and also `rule`, `series-1` and so on for colours. */
export function colourOf(style: string): string {
  const name = /accent|muted|pass|fail|rule|series-\d/.exec(style);
  return name ? `var(--${name[0]})` : "currentColor";
}

export function isOpaque(style: string): boolean {
  return /filled|hatched|solid|blank/.test(style);
}

/** `blank` hides what lies behind, and `bare` leaves out the outline. */
export function paint(d: string, outline: readonly Point[], style: string): Tag[] {
  const colour = colourOf(style);
  const has = (word: string): boolean => style.includes(word);
  const line: Attributes = {
    stroke: has("bare") ? undefined : colour,
    "stroke-width": has("thick") ? 3.5 : has("thin") || has("centre") ? 1 : undefined,
    "stroke-dasharray": has("centre") ? "14 4 2 4" : has("dashed") ? "7 5" : undefined,
    fill: has("solid") || has("filled") ? colour : undefined,
    "fill-opacity": has("filled") && !has("solid") && (colour === "currentColor" ? 0.09 : 0.18),
  };
  const tags = [h("path", { d, ...line })];
  if (has("hatched")) {
    tags.push(h("path", { d: hatching(outline).map(toPath).join(""), stroke: colour, "stroke-width": 0.8 }));
  }
  return isOpaque(style) && !has("solid") ? [h("path", { d, fill: PAPER }), ...tags] : tags;
}

export function toPath(points: readonly Point[]): string {
  return `M${points.map(([x, y]) => `${round(x)} ${round(y)}`).join(" ")}`;
}
