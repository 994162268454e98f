import type { Shape, Sketch } from "../../compile/diagrams/diagram.ts";
import { Canvas, halfSize, WIDTH } from "./canvas.ts";
import {
  between,
  boundsOf,
  boxAround,
  corners,
  crosses,
  distance,
  heading,
  step,
  type Box,
  type Point,
} from "./geometry.ts";
import { isOpaque } from "./paint.ts";
import { ABOVE, BELOW, LEFT, ON, RIGHT, towards } from "./placement.ts";
import { dimension, offsetDimension } from "./symbols.ts";
import { NORMAL, wrap } from "./text.ts";

const TALLEST = 340;
const SIDES: Readonly<Record<string, Point>> = { above: ABOVE, below: BELOW, left: LEFT, right: RIGHT };

/** Labels keep their size, so the scale that leaves room for them is found by trial. */
export function drawSketch(canvas: Canvas, sketch: Sketch): string {
  const extent = boundsOf(sketch.shapes.flatMap(({ points }) => points));
  const [width, height] = [extent[2] - extent[0], extent[3] - extent[1]];
  let k = width > 0 || height > 0 ? Math.min((WIDTH - 8) / width, TALLEST / height) : 1;
  let bounds = canvas.bounds;
  for (let trials = 3; ; trials--) {
    const trial = new Canvas(canvas.show);
    trial.limits = [-Infinity, Infinity];
    drawShapes(trial, sketch, extent, k);
    bounds = trial.bounds;
    const excess = bounds[2] - bounds[0] - WIDTH;
    const smaller = Math.max(k - (excess + 2) / width, Math.min(k, (0.55 * WIDTH) / width));
    if (!(excess > 0) || trials === 1 || smaller === k) break;
    k = smaller;
  }
  const middle = (bounds[0] + bounds[2]) / 2 || 0;
  canvas.limits = [middle - WIDTH / 2, middle + WIDTH / 2];
  const labels = drawShapes(canvas, sketch, extent, k);
  return labels.length > 0 ? `A sketch, labelled: ${[...new Set(labels)].join("; ")}` : "A sketch";
}

function drawShapes(canvas: Canvas, { shapes, unit }: Sketch, extent: Box, k: number): string[] {
  const placed = shapes.map((shape) => ({
    ...shape,
    points: shape.points.map(([x, y]): Point => [k * (x - extent[0]), k * (extent[3] - y)]),
  }));
  const frame = boundsOf(placed.flatMap(({ points }) => points));
  const tiers: Record<string, Point[][]> = {};
  const labels: string[] = [];
  placed.forEach((shape, index) => {
    const { kind, points, side } = shape;
    const [a, b] = points;
    const style = shape.style.join(" ");
    const ink = /accent|muted|pass|fail/.exec(style)?.[0] ?? "";
    let { label = "" } = shape;
    if (kind === "dimension") {
      const axis = side === "left" || side === "right" ? 1 : 0;
      const [p, q] = shapes[index].points;
      label = shape.label ?? canvas.show(side ? Math.abs(q[axis] - p[axis]) : distance(p, q), unit);
      if (side) {
        const outwards = SIDES[side][1 - axis];
        const [halfWidth] = halfSize([label], "small");
        const middle = (a[axis] + b[axis]) / 2;
        const reach = Math.max(Math.abs(a[axis] - b[axis]) / 2 - 1, axis ? 10 : halfWidth);
        const tier = claimTier((tiers[side] ??= []), [middle - reach, middle + reach]);
        const level =
          frame[1 - axis + (outwards > 0 ? 2 : 0)] +
          outwards * (axis ? 20 + 32 * tier : (outwards > 0 ? 32 : 18) + 30 * tier);
        offsetDimension(canvas, [a, b], axis, level, label, ink);
      } else {
        dimension(
          canvas,
          ...((a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]) ? [a, b] : [b, a]) as [Point, Point]),
          label,
          ink,
        );
      }
    } else if (kind === "label") {
      const leader = style.includes("arrow");
      canvas.include([a]);
      if (side || leader)
        canvas.label(a, label, [SIDES[side ?? "above"]], leader ? `${ink} arrow` : ink, leader ? 30 : 5);
      else canvas.label(a, label, [ON], ink);
    } else if (kind === "arrow") {
      canvas.line(points, `${style} arrow`);
      canvas.label(a, label, [towards(heading(b, a))], ink);
    } else if (kind === "polyline") {
      canvas.line(points, style);
      const middle = (points.length - 1) / 2;
      const [p, q] = [points[Math.ceil(middle - 1)], points[Math.floor(middle + 1)]];
      const point = points[middle] ?? between(p, q);
      const bulges = distance(point, between(p, q)) > 1e-6;
      const normal = bulges ? heading(between(p, q), point) : heading(p, q) + (q[0] < p[0] ? -1 : 1) * (Math.PI / 2);
      canvas.label(point, label, [towards(normal), towards(normal + Math.PI)], ink, 6);
    } else {
      drawBody(canvas, shape, ink, placed.slice(index + 1));
    }
    if (label) labels.push(label);
  });
  canvas.placeLabels();
  return labels;
}

function drawBody(
  canvas: Canvas,
  { kind, points, style: words, label = "" }: Shape,
  ink: string,
  later: readonly Shape[],
): void {
  const style = words.join(" ");
  const box = boundsOf(points);
  const centre = between([box[0], box[1]], [box[2], box[3]]);
  const [halfWidth, halfHeight] = [centre[0] - box[0], centre[1] - box[1]];
  if (kind === "circle") canvas.circle(centre, halfWidth, style);
  else canvas.polygon(points, style);
  if (/hatched|solid/.test(style) && kind !== "circle" && points.length === 4 && points[0][1] === points[1][1])
    canvas.occupy(box);
  if (!label) return;
  const longest = Math.max(...label.split(" ").map((word) => 2 * halfSize([word])[0]));
  const lines = wrap(
    label,
    Math.max(longest + 1, Math.min(250, halfWidth * (kind === "circle" ? 1.6 : 2) - 10)),
    NORMAL,
  );
  const [w, h] = halfSize(lines);
  const room = boxAround(centre, w + 3, h);
  const cuts = (shape: readonly Point[]): boolean => shape.some((point, i) => crosses(shape.at(i - 1)!, point, room));
  const fits = kind === "circle" ? Math.hypot(w, h) < halfWidth : w < halfWidth && h < halfHeight && !cuts(points);
  const hidden = later.some(
    (shape) =>
      isOpaque(shape.style.join()) && corners(room).every((c) => crosses(c, step(c, [1, 1]), boundsOf(shape.points))),
  );
  if (fits && !hidden) {
    canvas.label(
      centre,
      lines.join("\n"),
      [ON],
      style.includes("solid") ? "inverse fixed" : `${ink} ${style.includes("hatched") ? "halo fixed" : ""}`,
    );
  } else {
    const top = kind === "circle" ? ([centre[0], box[1]] as Point) : topOf(points, centre[0]);
    canvas.label(top, label, [ABOVE], ink);
  }
}

/** The highest point of an outline at an x between its ends. */
function topOf(outline: readonly Point[], x: number): Point {
  const heights = outline.flatMap((b, i) => {
    const a = outline.at(i - 1)!;
    return (a[0] - x) * (b[0] - x) <= 0 ? [between(a, b, (x - a[0]) / (b[0] - a[0]) || 0)[1]] : [];
  });
  return [x, Math.min(...heights)];
}

/** The innermost row of dimensions in which a stretch is free. */
function claimTier(tiers: Point[][], stretch: Point): number {
  const free = tiers.findIndex((tier) => tier.every(([from, to]) => to <= stretch[0] || stretch[1] <= from));
  if (free < 0) return tiers.push([stretch]) - 1;
  tiers[free].push(stretch);
  return free;
}
