import type { Fit, Ranges } from "../../compile/diagrams/diagram.ts";
import { WIDTH, type Canvas } from "./canvas.ts";
import { scale, type Point } from "../geometry.ts";
import { ABOVE, BELOW, LEFT, RIGHT } from "./placement.ts";
import { drawKey, drawRowNames } from "./rows.ts";
import { axis, dimension } from "./symbols.ts";

const HEIGHT = 200;
const [INSIDE, OUTSIDE] = ["solid thin series-1", "hatched fail"];

export function drawFit(canvas: Canvas, { hole, shaft, unit, nominal }: Fit): string {
  const ends = [0, hole.lower, hole.upper, shaft.lower, shaft.upper];
  const toY = scale(Math.min(...ends), Math.max(...ends), HEIGHT, 0);
  const signed = (si: number): string => (si > 0 ? "+" : "") + canvas.show(si, unit);
  const kind = shaft.upper <= hole.lower ? "Clearance" : shaft.lower >= hole.upper ? "Interference" : "Transition";
  canvas.line(
    [0, WIDTH].map((x) => [x, toY(0)]),
    "thin",
  );
  [hole, shaft].forEach(({ name, lower, upper }, index) => {
    const [left, right] = index ? [410, 500] : [100, 190];
    const box = [left, toY(upper), right, toY(lower)] as const;
    canvas.rect(box, index ? "filled series-2" : "hatched series-1");
    canvas.occupy(box);
    const side = index ? 1 : -1;
    canvas.label([index ? right : left, box[1]], signed(upper), [[side, -1], index ? RIGHT : LEFT], "small", 3);
    canvas.label([index ? right : left, box[3]], signed(lower), [[side, 1], index ? RIGHT : LEFT], "small", 3);
    canvas.label(
      [(left + right) / 2, upper > 0 ? box[1] : box[3]],
      name,
      upper > 0 ? [ABOVE, BELOW] : [BELOW, ABOVE],
      "bold",
    );
  });
  const gaps = [
    [hole.upper, shaft.lower],
    [hole.lower, shaft.upper],
  ].map(([ofHole, ofShaft], index) => {
    const x = index ? 345 : 255;
    const [a, b] = [ofHole, ofShaft].map((si): Point => [x, toY(si)]);
    canvas.line(
      [
        [194, a[1]],
        [x + 6, a[1]],
      ],
      "thin muted",
    );
    canvas.line(
      [
        [406, b[1]],
        [x - 6, b[1]],
      ],
      "thin muted",
    );
    const size = canvas.show(Math.abs(ofHole - ofShaft), unit);
    dimension(canvas, ...((a[1] > b[1] === !index ? [a, b] : [b, a]) as [Point, Point]), size, "accent");
    return size;
  });
  const summary =
    kind === "Transition"
      ? `Transition fit: ${gaps[0]} of clearance to ${gaps[1]} of interference`
      : `${kind} fit: ${(kind === "Clearance" ? gaps.toReversed() : gaps).join(" to ")}`;
  const zero = nominal ? `Ø ${canvas.value(nominal)}` : "Zero line";
  canvas.label([WIDTH - 45, toY(0)], zero, [BELOW, ABOVE], "small muted", 3);
  canvas.placeLabels();
  canvas.text([WIDTH / 2, Math.max(canvas.bounds[3], HEIGHT + 26) + 18], [summary]);
  return `Tolerance zones. ${[hole, shaft].map((z) => `${z.name}: ${signed(z.lower)} to ${signed(z.upper)}. `).join("")}${summary}`;
}

export function drawRanges(canvas: Canvas, { zones, window, unit }: Ranges): string {
  const { middles, left, bottom } = drawRowNames(
    canvas,
    zones.map(({ name }) => name),
  );
  const ends = [0, ...(window ?? []), ...zones.flatMap(({ lower, upper }) => [lower, upper])];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const toX = axis(canvas, [low, high + 0.03 * (high - low)], unit, [left, 0, WIDTH - 14, bottom]);
  const slip = 1e-12 * (high - low);
  const outside = zones.filter(({ lower, upper }) => window && (lower < window[0] - slip || upper > window[1] + slip));
  zones.forEach((zone, index) => {
    const box = [toX(zone.lower), middles[index] - 7, toX(zone.upper), middles[index] + 7] as const;
    canvas.rect(box, outside.includes(zone) ? OUTSIDE : INSIDE);
  });
  const what = `${zones.length} ranges`;
  if (!window) return `${what} between ${canvas.show(low, unit)} and ${canvas.show(high, unit)}`;
  const limits = window.map((limit, index) => {
    const text = `${index ? "at most" : "at least"} ${canvas.show(limit, unit)}`;
    canvas.line(
      [-6, bottom].map((y) => [toX(limit), y]),
      "dashed",
    );
    canvas.label([toX(limit), -6], text, [ABOVE, [index ? 1 : -1, -1]], "small", 2);
    return text;
  });
  drawKey(canvas, [
    [INSIDE, "Within the limits"],
    [OUTSIDE, "Beyond a limit"],
  ]);
  return `${what} that must be ${limits.join(" and ")}. Beyond a limit: ${outside.map(({ name }) => name).join(", ") || "none"}`;
}
