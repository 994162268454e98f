import { formatUnit } from "../../units/format.ts";
import type { Unit } from "../../units/unit.ts";
import { halfSize, type Canvas } from "./canvas.ts";
import { between, distance, heading, polar, scale, step, type Point } from "../geometry.ts";
import { BELOW, towards } from "./placement.ts";

/** A dimension line with its text, on the left of the way from `a` to `b` if there is room. */
export function dimension(canvas: Canvas, a: Point, b: Point, text: string, style = ""): void {
  const along = heading(a, b);
  const line = `thin ${style || "muted"}`;
  if (distance(a, b) >= 24) {
    canvas.line([a, b], `${line} arrow back`);
  } else {
    canvas.line([a, b], line);
    canvas.line([polar(a, -15, along), a], `${line} arrow`);
    canvas.line([polar(b, 15, along), b], `${line} arrow`);
  }
  const sides = [1, -1].map((sign) => towards(along + (sign * Math.PI) / 2));
  canvas.label(between(a, b), text, sides, `small ${style}`, 4);
}

/** A dimension along x (axis 0) or y (axis 1) that stands at `level`, with extension lines from its two points. */
export function offsetDimension(
  canvas: Canvas,
  ends: Point[],
  axis: number,
  level: number,
  text: string,
  style = "",
): void {
  const [a, b] = ends.map((end): Point => {
    const at = (across: number): Point => (axis ? [across, end[1]] : [end[0], across]);
    const sign = Math.sign(level - end[1 - axis]);
    canvas.line([at(end[1 - axis] + 4 * sign), at(level + 5 * sign)], "thin muted");
    return at(level);
  });
  const outwards = axis ? Math.sign(level - ends[0][0]) : 1;
  const [first, second] = (b[axis] - a[axis]) * outwards >= 0 ? [a, b] : [b, a];
  dimension(canvas, first, second, text, style);
}

/** A fixed surface through a point, hatched on the side that `behind` points to. */
export function ground(canvas: Canvas, centre: Point, half: number, behind: Point = BELOW): void {
  const face = [-half, half].map((reach) => step(centre, [behind[1], behind[0]], reach));
  canvas.polygon([...face, ...face.toReversed().map((end) => step(end, behind, 9))], "hatched bare");
  canvas.line(face);
}

export function support(canvas: Canvas, top: Point, rolls = false): void {
  const height = rolls ? 15 : 22;
  canvas.polygon([top, step(top, [12, height]), step(top, [-12, height])], "blank");
  if (rolls) for (const dx of [-7, 7]) canvas.circle(step(top, [dx, 18.5]), 3.3, "thin");
  ground(canvas, step(top, [0, 22]), 19);
}

/** Draws an axis of round values with grid lines from `top` to `bottom`, and returns its scale. */
export function axis(
  canvas: Canvas,
  [low, high]: Point,
  unit: Unit,
  [left, top, right, bottom]: readonly number[],
): (si: number) => number {
  const toX = scale(low, high, left, right);
  // The reader may have chosen another unit, which only the text of a value tells.
  const [figure, sign] = splitValue(canvas.show(unit.factor, unit), unit);
  const size = unit.factor / figure;
  const widest = Math.max(...[low, high].map((end) => halfSize([(end / size).toFixed(0)])[0] * 2 + 26), 46);
  const rough = ((high - low || size) / size) * (widest / (right - left));
  const decade = 10 ** Math.floor(Math.log10(rough));
  const pitch = decade * [1, 2, 5, 10].find((each) => each * decade >= rough)! * size;
  const first = Math.ceil(low / pitch - 1e-3);
  for (let count = 0; count < 20 && (first + count) * pitch <= high + 1e-3 * pitch; count++) {
    const tick = (first + count) * pitch;
    const text = String(Number((tick / size).toPrecision(10))).replace("-", "−");
    canvas.line(
      [top, bottom + 5].map((y) => [toX(tick), y]),
      "thin rule",
    );
    canvas.text([toX(tick), bottom + 17], [text], 0, "small muted");
  }
  canvas.line(
    [left, right].map((x) => [x, bottom]),
    "thin muted",
  );
  if (sign) canvas.text([left - 22, bottom + 17], [sign], -1, "small muted");
  return toX;
}

function splitValue(text: string, unit: Unit): [figure: number, sign: string] {
  const [, digits, sign] = /^([\d.\u202f]+)\u00a0(.*)$/.exec(text) ?? [];
  return digits ? [Number(digits.replaceAll("\u202f", "")), sign] : [1, formatUnit(unit)];
}
