import { halfSize, type Canvas } from "./canvas.ts";
import { SMALL, wrap } from "../text.ts";

/** Writes names down the left side from y = 0, and returns the middle of each row and where the rows end. */
export function drawRowNames(
  canvas: Canvas,
  names: readonly string[],
): { middles: number[]; left: number; bottom: number } {
  const wrapped = names.map((name) => wrap(name, 260, SMALL));
  const left = Math.max(50, ...wrapped.map((lines) => 2 * halfSize(lines, "small")[0])) + 14;
  let bottom = 0;
  const middles = wrapped.map((lines) => {
    const half = Math.max(halfSize(lines, "small")[1], 9.6) + (names.length > 30 ? 0 : 3);
    canvas.text([left - 14, bottom + half], lines, -1, "small");
    bottom += 2 * half;
    return bottom - half;
  });
  return { middles, left, bottom };
}

/** A line of swatches, each with the style of a bar and its meaning. */
export function drawKey(canvas: Canvas, entries: readonly (readonly [style: string, text: string])[]): void {
  const y = canvas.bounds[3] + 20;
  const widths = entries.map(([, text]) => 2 * halfSize([text], "small")[0] + 54);
  let x = (canvas.limits[1] + 24 - widths.reduce((sum, width) => sum + width)) / 2;
  entries.forEach(([style, text], index) => {
    canvas.rect([x, y - 7, x + 24, y + 7], style);
    canvas.text([x + 30, y], [text], 1, "small");
    x += widths[index];
  });
}
