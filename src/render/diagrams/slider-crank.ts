import type { SliderCrank } from "../../compile/diagrams/diagram.ts";
import { WIDTH, type Canvas } from "./canvas.ts";
import { arc, between, boxAround, clamp, polar, step, type Point } from "../geometry.ts";
import { ABOVE, BELOW, LEFT, ON, RIGHT, towards } from "./placement.ts";
import { ground, offsetDimension, support } from "./symbols.ts";

const TURN = 2 * Math.PI;
const SLIDER: Point = [24, 15];

export function drawSliderCrank(canvas: Canvas, linkage: SliderCrank, phase: number): string {
  const { crank, rod, offset, force } = linkage;
  const angle = (((linkage.angle.si + phase) % TURN) + TURN) % TURN;
  const [outer, inner] = [1, -1].map((sign) => Math.sqrt((rod.si + sign * crank.si) ** 2 - offset ** 2));
  const room = WIDTH - (force ? 150 : 100);
  const k = Math.min(room / (crank.si + outer), 240 / (crank.si + Math.max(crank.si, Math.abs(offset))));
  const radius = k * crank.si;
  const centre: Point = [50 + (room - k * (crank.si + outer)) / 2 + radius, 0];
  const onPath = (x: number): Point => step(centre, [x, -offset], k);
  const pin = polar(centre, radius, angle);
  const place = sliderPlace(linkage, angle);
  const slider = onPath(place);
  const level = slider[1];
  const [top, bottom] = [Math.min(-radius, level - 62, -60) - 30, Math.max(radius, level + 30, 32) + 34];
  canvas.include([top, bottom + 26].map((y) => [0, y]));

  canvas.circle(centre, radius, "dashed thin muted");
  canvas.line([[centre[0] - radius - 14, level], step(onPath(outer), [SLIDER[0] + 10, 0])], "centre muted");
  if (offset) canvas.line([centre, step(centre, [radius + 14, 0])], "centre muted");
  ground(canvas, step(onPath((outer + inner) / 2), [0, SLIDER[1] + 2]), (k * (outer - inner)) / 2 + SLIDER[0] + 6);
  support(canvas, centre);
  const sweep = clamp(radius * 0.42, 16, 36);
  if (angle * sweep > 1) canvas.line(arc(centre, sweep, 0, angle), angle * sweep > 16 ? "thin arrow" : "thin");
  canvas.rect(boxAround(slider, ...SLIDER), "filled");
  canvas.occupy(boxAround(slider, ...SLIDER));
  canvas.line([pin, slider], "thick");
  canvas.line([centre, pin], "thick accent");
  for (const joint of [centre, pin, slider]) canvas.circle(joint, 4.5, "blank");

  const stroke = `stroke ${canvas.show(outer - inner, crank.unit)}`;
  const travel = `s = ${canvas.show(outer - place < 1e-9 * crank.si ? 0 : outer - place, crank.unit)}`;
  const turned = `φ = ${canvas.show(angle, linkage.angle.unit)}`;
  offsetDimension(
    canvas,
    [inner, outer].map((x) => step(onPath(x), [0, 26])),
    0,
    bottom,
    stroke,
  );
  const marks = [place, outer].map((x) => step(onPath(x), [0, -SLIDER[1]]));
  offsetDimension(canvas, marks, 0, level - 46, travel, "accent");
  if (force) {
    const [near, far] = [3, 58].map((reach) => step(slider, [SLIDER[0] + reach, 0]));
    if (force.si) canvas.line([far, near], `thick accent ${force.si > 0 ? "arrow" : "back"}`);
    canvas.label(step(far, [0, -4]), canvas.show(Math.abs(force.si), force.unit), [ABOVE, RIGHT], "accent");
  }
  // The crank's figures stand still, since they could not be read while they circled with it.
  canvas.label([centre[0], bottom - 8], turned, [ON, LEFT]);
  canvas.label(polar(centre, radius, 2), `crank ${canvas.value(crank)}`, [towards(2), ABOVE, LEFT], "accent", 9);
  canvas.label(between(pin, slider), `rod ${canvas.value(rod)}`, [ABOVE, BELOW], "", 8);
  if (offset)
    canvas.label(onPath(inner / 2), `offset ${canvas.show(offset, crank.unit)}`, [offset > 0 ? ABOVE : BELOW], "small");
  return `A slider-crank with a crank of ${canvas.value(crank)} and a rod of ${canvas.value(rod)}: ${stroke}, ${turned}, ${travel}`;
}

/** How far the slider's pin is from the crank's axis, along its path. */
function sliderPlace({ crank, rod, offset }: SliderCrank, angle: number): number {
  return crank.si * Math.cos(angle) + Math.sqrt(rod.si ** 2 - (crank.si * Math.sin(angle) - offset) ** 2);
}
