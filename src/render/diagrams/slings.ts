import type { Slings } from "../../compile/diagrams/diagram.ts";
import { halfSize, WIDTH, type Canvas } from "./canvas.ts";
import { arc, between, boxAround, corners, polar, step, type Point } from "../geometry.ts";
import { ABOVE, BELOW, LEFT, RIGHT } from "./placement.ts";
import { offsetDimension } from "./symbols.ts";
import { NORMAL, wrap } from "../text.ts";

const TALLEST = 220;
const BODY = 38;

export function drawSlings(canvas: Canvas, slings: Slings): string {
  const { width, depth, angle, spread, height, leg, weight, tension, shared, name = "" } = slings;
  const length = (si: number): string => canvas.show(si, width.unit);
  const k = Math.min((depth ? 280 : 360) / spread, TALLEST / height);
  const middle = depth ? 180 : WIDTH / 2 - 20;
  const hook: Point = [middle, -k * height];
  const [left, right] = [-1, 1].map((sign): Point => [middle + (sign * k * spread) / 2, 0]);
  const body = [left[0] - 14, 5, right[0] + 14, 5 + BODY] as const;
  canvas.include([[0, -TALLEST - 44]]);
  canvas.rect(body, "filled");
  canvas.occupy(body);
  if (2 * halfSize([name])[0] < body[2] - body[0] - 8) canvas.text([middle, 5 + BODY / 2], [name]);
  else canvas.label([body[0], 5 + BODY / 2], wrap(name, body[0] - 8, NORMAL).join("\n"), [LEFT]);
  canvas.line([left, hook, right], "thick accent");
  canvas.line([hook, step(hook, [0, -44])], "thick arrow");
  canvas.circle(hook, 7, "blank");
  for (const eye of [left, right]) canvas.circle(eye, 5, "blank");
  const sweep = Math.min(44, k * spread * 0.4);
  canvas.line([step(left, [5, 0]), step(left, [sweep + 8, 0])], "thin");
  canvas.line(arc(left, sweep, 0, angle.si), "thin");
  const texts = [`α = ${canvas.value(angle)}`, `leg ${length(leg)}`, tension ? `S = ${canvas.value(tension)}` : ""];
  canvas.label(polar(left, sweep, angle.si / 2), texts[0], [RIGHT, [1, -1]], "", 7);
  canvas.label(between(left, hook, 0.6), `${texts[2]}\n${texts[1]}`, [[-1, -1], LEFT], "accent", 8);
  if (weight) {
    canvas.line(
      [BODY + 5, BODY + 46].map((y) => [middle, y]),
      "thick arrow",
    );
    canvas.label([middle, BODY + 28], `G = ${canvas.value(weight)}`, [RIGHT], "", 10);
  }
  offsetDimension(
    canvas,
    [left, right].map((end) => step(end, [0, BODY + 5])),
    0,
    BODY + (weight ? 76 : 36),
    length(spread),
  );
  offsetDimension(canvas, [step(hook, [8, 0]), step(right, [12, 0])], 1, right[0] + 34, length(height));
  if (depth) {
    canvas.label([body[2], 5 + BODY / 2], "Diagonal section", [RIGHT], "small muted", 10);
    const plan = 120 / Math.max(width.si, depth);
    const centre: Point = [WIDTH - 78, -TALLEST + 50];
    const box = boxAround(centre, (plan * width.si) / 2, (plan * depth) / 2);
    canvas.rect(box, "filled");
    canvas.occupy(box);
    for (const eye of corners(box)) canvas.line([centre, eye], "accent");
    canvas.circle(centre, 4, "blank");
    canvas.label([centre[0], box[1]], "Plan", [ABOVE], "small muted");
    canvas.label(
      [centre[0], box[3]],
      `${length(width.si)} × ${length(depth)}${shared ? "\n4 equal shares" : ""}`,
      [BELOW],
      "small",
    );
  }
  return `${name || "A load"} on ${depth ? "four" : "two"} sling legs: ${texts.filter(Boolean).join(", ")}`;
}
