import type { Beam } from "../../compile/diagrams/diagram.ts";
import { halfSize, WIDTH, type Anchor, type Canvas } from "./canvas.ts";
import { arc, scale, type Point } from "../geometry.ts";
import { ABOVE, BELOW, LEFT, RIGHT } from "./placement.ts";
import { dimension, ground, support } from "./symbols.ts";

const SIDE = 46;
const HALF_DEPTH = 5;
const PLOT_HEIGHT = 96;
const PLOTS = { shear: ["Shear force", "series-1"], moment: ["Bending moment", "series-2"] };

export function drawBeam(canvas: Canvas, beam: Beam): string {
  const toX = scale(0, beam.span, SIDE, WIDTH - SIDE);
  canvas.rect([SIDE, -HALF_DEPTH, WIDTH - SIDE, HALF_DEPTH], "filled");
  drawLoads(canvas, beam, toX);
  const reactions = drawSupports(canvas, beam, toX);
  canvas.placeLabels();
  const places = [...beam.supports, ...[...beam.loads, ...beam.couples].map(({ x }) => x)];
  places.push(0, beam.span, ...beam.spreads.flatMap(({ start, end }) => [start, end]));
  const stops = [...new Set(places)].sort((a, b) => a - b);
  drawLengths(canvas, beam, stops, toX);
  const extremes = beam.diagrams.map((kind) => drawPlot(canvas, beam, kind, stops, toX));
  const what = beam.supports.length === 1 ? "cantilever" : "beam on two supports";
  return [`A ${what}, ${canvas.show(beam.span, beam.units.length)} long`, ...reactions, ...extremes].join("; ");
}

type ToX = (x: number) => number;

function drawLoads(canvas: Canvas, { loads, spreads, couples, units }: Beam, toX: ToX): void {
  const heaviest = Math.max(...spreads.map(({ size }) => Math.abs(size)));
  const stacked: { start: number; end: number; top: number }[] = [];
  const topOver = (start: number, end: number): number =>
    Math.min(-HALF_DEPTH, ...stacked.filter((q) => q.start < end && start < q.end).map(({ top }) => top));

  for (const { start, end, size } of spreads.filter((q) => q.size !== 0 && q.end > q.start)) {
    const [left, right, bottom] = [toX(start), toX(end), topOver(start, end)];
    const top = bottom - 16 - (14 * Math.abs(size)) / heaviest;
    canvas.rect([left, top, right, bottom], "filled thin accent");
    canvas.occupy([left, top, right, bottom]);
    const count = Math.ceil((right - left) / 26);
    for (let i = 0; i <= count; i++) {
      const shaft = [top, bottom].map((y): Point => [left + ((right - left) * i) / count, y]);
      canvas.line(shaft, `thin accent ${size > 0 ? "arrow" : "back"}`);
    }
    stacked.push({ start, end, top });
    const anchors = [0.5, 0.3, 0.7, 0.15, 0.85].map((share): Anchor => [[left + share * (right - left), top], [ABOVE]]);
    canvas.labelAny(anchors, canvas.show(Math.abs(size), units.spread), "accent", 3);
  }
  const largest = Math.max(...loads.map(({ size }) => Math.abs(size)));
  const base = topOver(-Infinity, Infinity);
  canvas.include([[SIDE, base - (loads.length ? 92 : 26)]]);
  for (const { x, size, name } of loads) {
    const top: Point = [toX(x), size ? base - 30 - (34 * Math.abs(size)) / largest : -HALF_DEPTH];
    if (size) canvas.line([top, [top[0], -HALF_DEPTH]], `thick accent ${size > 0 ? "arrow" : "back"}`);
    canvas.label(top, (name ? `${name} = ` : "") + canvas.show(Math.abs(size), units.shear), [ABOVE], "accent");
  }
  for (const { x, size } of couples)
    drawCouple(canvas, toX(x), size, canvas.show(Math.abs(size), units.moment), "accent");
}

function drawCouple(canvas: Canvas, x: number, size: number, text: string, style: string): void {
  if (size) canvas.line(arc([x, 0], 25, Math.PI + 0.6, -0.6), `${style} ${size > 0 ? "arrow" : "back"}`);
  canvas.circle([x, 0], 2.5, `solid ${style}`);
  canvas.label([x, -26], text, [ABOVE], style, 3);
}

function drawSupports(canvas: Canvas, { supports, reactions, clamp, units }: Beam, toX: ToX): string[] {
  const fixed = supports.length === 1;
  const texts = supports.map((place, index) => {
    const [x, size] = [toX(place), reactions[index]];
    const second = place > Math.min(...supports);
    if (fixed) ground(canvas, [x, 0], 18, place === 0 ? LEFT : RIGHT);
    else support(canvas, [x, HALF_DEPTH], second);
    const [top, bottom] = fixed ? [24, 58] : [40, 72];
    if (size)
      canvas.line(
        [top, bottom].map((y) => [x, y]),
        `thick ${size > 0 ? "back" : "arrow"}`,
      );
    const text = `${fixed ? "R" : second ? "R_B" : "R_A"} = ${canvas.show(Math.abs(size), units.shear)}`;
    canvas.label([x, bottom - 12], text, x < WIDTH / 2 ? [RIGHT, LEFT] : [LEFT, RIGHT], "", 10);
    return text + (size < 0 ? " downwards" : "");
  });
  if (fixed) drawCouple(canvas, toX(supports[0]), clamp, `M = ${canvas.show(Math.abs(clamp), units.moment)}`, "");
  return texts;
}

/** A chain of dimensions, or where it would be too crowded to read, the whole length alone. */
function drawLengths(canvas: Canvas, { span, units }: Beam, stops: readonly number[], toX: ToX): void {
  const y = canvas.bounds[3] + 28;
  const shown = stops.length > 9 ? [0, span] : stops;
  for (const stop of shown)
    canvas.line(
      [y - 9, y + 7].map((level) => [toX(stop), level]),
      "thin muted",
    );
  shown.slice(1).forEach((stop, index) => {
    const [a, b] = [shown[index], stop].map((x): Point => [toX(x), y]);
    const text = canvas.show(stop - shown[index], units.length);
    if (b[0] - a[0] > 2 * halfSize([text], "small")[0] + 8) return dimension(canvas, a, b, text);
    canvas.line([a, b], "thin muted");
    canvas.label([(a[0] + b[0]) / 2, y + 6], text, [BELOW], "small", 3);
  });
  canvas.placeLabels();
}

function drawPlot(canvas: Canvas, beam: Beam, kind: "shear" | "moment", stops: readonly number[], toX: ToX): string {
  const [title, colour] = PLOTS[kind];
  const { sections, units } = beam;
  const values = sections.map((section) => section[kind]);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  canvas.text([0, canvas.bounds[3] + 20], [title], 1, "small bold");
  const top = canvas.bounds[3] + 28;
  const toY = scale(low, high, top + PLOT_HEIGHT, top);
  const curve = sections.map(({ x }, index): Point => [toX(x), toY(values[index])]);
  for (const stop of stops)
    canvas.line(
      [top - 4, top + PLOT_HEIGHT + 4].map((y) => [toX(stop), y]),
      "thin dashed rule",
    );
  const zero = [0, beam.span].map((x): Point => [toX(x), toY(0)]);
  canvas.polygon([zero[0], ...curve, zero[1]], `filled ${colour}`);
  canvas.line(zero, "thin");
  canvas.include([[SIDE, top + PLOT_HEIGHT + 26]]);
  const peaks = low === high ? [0] : [high, low].filter(Boolean);
  const texts = peaks.map((peak) => {
    const first = values.findIndex((value) => Math.abs(value - peak) <= 1e-9 * (high - low));
    let last = first;
    while (Math.abs(values[last + 1] - peak) <= 1e-9 * (high - low)) last++;
    const x = (sections[first].x + sections[last].x) / 2;
    const point: Point = [toX(x), toY(peak)];
    const place =
      sections[first].x === sections[last].x && !stops.includes(x) ? ` at ${canvas.show(x, units.length)}` : "";
    const text = canvas.show(peak, units[kind]) + place;
    canvas.circle(point, 2.6, `solid ${colour}`);
    canvas.label(point, text, [peak < 0 ? BELOW : ABOVE]);
    return text;
  });
  canvas.placeLabels();
  return `${title.toLowerCase()} reaches ${texts.join(" and ")}`;
}
