import type { Shape, Sketch } from "../../compile/diagrams/diagram.ts";
import { Canvas, halfSize, WIDTH } from "./canvas.ts";
import {
  between,
  boundsOf,
  centreOf,
  boxAround,
  corners,
  crosses,
  distance,
  heading,
  step,
  type Box,
  type Point,
} from "../geometry.ts";
import { isOpaque } from "./paint.ts";
import { ABOVE, BELOW, LEFT, ON, RIGHT, towards } from "./placement.ts";
import { dimension, offsetDimension } from "./symbols.ts";
import { NORMAL, widestWord, wrap } from "../text.ts";

/** A row of dimensions beside the drawing. */
interface Tier {
  readonly offset: number;
  depth: number;
  readonly stretches: Point[];
}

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
  const tiers: Record<string, Tier[]> = {};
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
        const edge = frame[1 - axis + (outwards > 0 ? 2 : 0)] + (side === "below" ? 14 : 0);
        const offset = claimTier((tiers[side] ??= []), [a[axis], b[axis]], halfSize([label], "small"), axis);
        offsetDimension(canvas, [a, b], axis, edge + outwards * offset, label, ink);
      } else {
        const [from, to] = points.toSorted((u, v) => u[0] - v[0] || u[1] - v[1]);
        dimension(canvas, from, to, label, ink);
      }
    } else if (kind === "label") {
      const leader = style.includes("arrow");
      canvas.include([a]);
      if (side || leader)
        canvas.label(a, label, [SIDES[side ?? "above"]], leader ? `${ink} arrow` : ink, leader ? 30 : 5);
      else canvas.label(a, label, [ON], ink);
    } else if (kind === "arrow") {
      canvas.line(points, `${style} arrow`);
      canvas.labelAny(
        [
          [a, [towards(heading(b, a))]],
          [b, [towards(heading(a, b))]],
        ],
        label,
        ink,
      );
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
  const centre = centreOf(box);
  const [halfWidth, halfHeight] = [centre[0] - box[0], centre[1] - box[1]];
  if (kind === "circle") canvas.circle(centre, halfWidth, style);
  else canvas.polygon(points, style);
  if (/hatched|solid/.test(style) && kind !== "circle" && points.length === 4 && points[0][1] === points[1][1])
    canvas.occupy(box);
  if (!label) return;
  const longest = widestWord([label], NORMAL);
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
      style.includes("solid") ? "inverse fixed" : `${ink} ${style.includes("hatched") ? "plate fixed" : ""}`,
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

/** How far out a dimension stands: in the innermost tier that has room for it and for its label. */
function claimTier(tiers: Tier[], [a, b]: Point, half: Point, axis: number): number {
  const reach = Math.max(Math.abs(a - b) / 2 - 1, half[axis]);
  const [start, end] = [(a + b) / 2 - reach, (a + b) / 2 + reach];
  let tier = tiers.find(({ stretches }) => stretches.every(([from, to]) => to <= start || end <= from));
  if (!tier) {
    const last = tiers.at(-1);
    tiers.push((tier = { offset: last ? last.offset + last.depth : 18, depth: 0, stretches: [] }));
  }
  tier.stretches.push([start, end]);
  tier.depth = Math.max(tier.depth, 2 * half[1 - axis] + 12);
  return tier.offset;
}
