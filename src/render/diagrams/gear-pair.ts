import type { GearPair } from "../../compile/diagrams/diagram.ts";
import { halfSize, WIDTH, type Canvas } from "./canvas.ts";
import { arc, clamp, polar, step, type Point } from "../geometry.ts";
import { offsetDimension } from "./symbols.ts";
import { NORMAL, wrap } from "../text.ts";

/** In modules, as on the standard basic rack. */
const ADDENDUM = 1;
const DEDENDUM = 1.25;

export function drawGearPair(canvas: Canvas, { gears, module, pressureAngle }: GearPair): string {
  const [a, b] = gears.map(({ diameter }) => diameter);
  const k = Math.min((WIDTH - 70) / (a + b + 2 * module.si), 290 / (Math.max(a, b) + 2 * module.si));
  const m = k * module.si;
  const centres: Point[] = [WIDTH / 2 - (k * b) / 2, WIDTH / 2 + (k * a) / 2].map((x) => [x, 0]);
  const reach = (k * Math.max(a, b)) / 2 + m;
  const captions = gears.map(({ name, teeth, diameter, speed }, index) => {
    const [centre, radius] = [centres[index], (k * diameter) / 2];
    const style = `filled thin series-${index + 1}`;
    // A tooth of the first gear points at a gap of the second.
    const first = index ? Math.PI + Math.PI / teeth : 0;
    if (m < 0.8) canvas.circle(centre, radius, style);
    else canvas.polygon(gearOutline(centre, radius, teeth, m, pressureAngle, first), style);
    canvas.circle(centre, Math.min(radius * 0.22, 16), "blank thin");
    const [start, end] = index ? [0.7, 2.4] : [2.4, 0.7];
    if (radius > 22) canvas.line(arc(centre, (radius - DEDENDUM * m) * 0.66, start, end), "arrow");
    const lines = [`z = ${teeth}`, `d = ${canvas.show(diameter, module.unit)}`];
    return [name, ...lines, ...(speed ? [`n = ${canvas.value(speed)}`] : [])];
  });
  gears.forEach(({ diameter }, index) => canvas.circle(centres[index], (k * diameter) / 2, "centre muted"));
  canvas.line(
    [step(centres[0], [(-k * a) / 2 - m - 10, 0]), step(centres[1], [(k * b) / 2 + m + 10, 0])],
    "centre muted",
  );
  const apart = `a = ${canvas.show((a + b) / 2, module.unit)}`;
  offsetDimension(
    canvas,
    centres.map((centre) => step(centre, [0, -12])),
    0,
    reach + 30,
    apart,
  );
  const ratio = `u = ${Number((gears[1].teeth / gears[0].teeth).toPrecision(4))}`;
  canvas.text([WIDTH / 2, -reach - 18], [`m = ${canvas.value(module)}, ${ratio}`]);
  captions.forEach(([name, ...lines], index) => {
    const title = wrap(name, 190, NORMAL);
    const [half, titleHeight] = halfSize(title, "bold");
    const [width, height] = halfSize(lines);
    const edge = Math.max(half, width) + 10;
    const middle = (centres[0][0] + centres[1][0]) / 2;
    const x = index ? clamp(centres[1][0], middle + edge, WIDTH) : Math.min(centres[0][0], middle - edge);
    canvas.text([x, reach + 44 + titleHeight], title, 0, "bold");
    canvas.text([x, reach + 44 + 2 * titleHeight + height], lines);
  });
  return `A gear pair, ${ratio}, ${apart}. ${captions.map((lines) => lines.join(", ")).join("; ")}`;
}

/** Involute flanks, continued radially below the base circle. The first tooth is centred on the angle `first`. */
export function gearOutline(
  centre: Point,
  pitch: number,
  teeth: number,
  module: number,
  pressure: number,
  first: number,
): Point[] {
  const base = pitch * Math.cos(pressure);
  const involute = (angle: number): number => Math.tan(angle) - angle;
  const halfTooth = (radius: number): number =>
    clamp(
      Math.PI / 2 / teeth + involute(pressure) - involute(Math.acos(Math.min(1, base / radius))),
      0,
      Math.PI / teeth,
    );
  const depths = module < 4 ? [-DEDENDUM, ADDENDUM] : [-DEDENDUM, -0.5, 0, 0.5, ADDENDUM];
  const flank = depths.map((depth) => pitch + depth * module);
  return Array.from({ length: teeth }, (_, tooth) => first + (2 * Math.PI * tooth) / teeth).flatMap((middle) => [
    ...flank.map((radius) => polar(centre, radius, middle - halfTooth(radius))),
    ...flank.toReversed().map((radius) => polar(centre, radius, middle + halfTooth(radius))),
  ]);
}
