import { parseUnit } from "../../units/parse.ts";
import { PLAIN } from "../../units/unit.ts";
import type { Fit, GearPair, Measure, Ranges, SliderCrank, Slings, Zone } from "./diagram.ts";
import { demand, type Given } from "./given.ts";

const DEGREE = Math.PI / 180;

export function buildSliderCrank(given: Given): SliderCrank {
  const [crank, rod] = [given.positive("crank"), given.positive("rod")];
  const [offset = 0] = given.numbers("offset");
  demand(
    rod.si > crank.si + Math.abs(offset),
    `the crank cannot turn: make the rod longer than the crank${offset ? " plus the offset" : ""}`,
  );
  return { kind: "slider_crank", crank, rod, offset, angle: angle(given, 45 * DEGREE), force: given.measure("force") };
}

export function buildGearPair(given: Given): GearPair {
  const teeth = given.pair("teeth");
  const whole = teeth.every((count) => count >= 4 && Math.abs(count - Math.round(count)) < 1e-9);
  demand(whole, "teeth must be whole numbers from 4 up: round them");
  given.match(2, "gears", "names");
  const module = given.positive("module");
  const [helix = 0] = given.numbers("helix");
  const [normal = 20 * DEGREE] = given.numbers("pressure_angle");
  demand(Math.abs(helix) < 80 * DEGREE, "helix must be below 80°: check its unit");
  demand(normal > 0 && normal < 45 * DEGREE, "pressure_angle must lie between 0° and 45°: check its unit");
  const speed = given.measure("speed");
  const gears = teeth.map((count, index) => ({
    name: given.texts("names")[index] ?? (index === (teeth[0] <= teeth[1] ? 0 : 1) ? "Pinion" : "Wheel"),
    teeth: Math.round(count),
    diameter: (count * module.si) / Math.cos(helix),
    speed: speed && { ...speed, si: (speed.si * teeth[0]) / count },
  }));
  return { kind: "gear_pair", gears, module, pressureAngle: Math.atan(Math.tan(normal) / Math.cos(helix)) };
}

export function buildSlings(given: Given): Slings {
  const width = given.positive("width");
  const depth = given.has("depth") ? given.positive("depth").si : undefined;
  const slope = angle(given, 0);
  demand(slope.si > 0 && slope.si < Math.PI / 2 - 1e-9, "the angle of a leg must lie between 0° and 90°");
  const spread = Math.hypot(width.si, depth ?? 0);
  const weight = given.measure("weight");
  const shared = weight && { ...weight, si: weight.si / ((depth ? 4 : 2) * Math.sin(slope.si)) };
  return {
    kind: "slings",
    width,
    depth,
    angle: slope,
    spread,
    height: (spread / 2) * Math.tan(slope.si),
    leg: spread / 2 / Math.cos(slope.si),
    weight,
    tension: given.measure("tension") ?? shared,
    shared: given.has("weight") && !given.has("tension"),
    name: given.texts("name")[0],
  };
}

export function buildZones(given: Given): Fit | Ranges {
  const unit = ["hole", "shaft", "lower", "upper"].map((name) => given.unit(name)).find(Boolean) ?? parseUnit("um");
  const names = given.texts("names");
  if (given.has("hole")) {
    given.match(2, "zones", "names");
    const hole = zone(names[0] ? `Hole ${names[0]}` : "Hole", ...given.pair("hole"));
    const shaft = zone(names[1] ? `Shaft ${names[1]}` : "Shaft", ...given.pair("shaft"));
    return { kind: "fit", hole, shaft, unit, nominal: given.measure("nominal") };
  }
  const lower = given.numbers("lower");
  demand(lower.length > 0, "lower is empty: give at least one range");
  given.match(lower.length, "ranges", "upper", "names");
  const zones = lower.map((end, index) => zone(names[index] ?? `${index + 1}`, end, given.numbers("upper")[index]));
  return { kind: "ranges", zones, unit, window: given.has("window") ? given.pair("window") : undefined };
}

function zone(name: string, lower: number, upper: number): Zone {
  demand(lower <= upper, `the zone "${name}" has its lower end above its upper one: swap them`);
  return { name, lower, upper };
}

function angle(given: Given, fallback: number): Measure {
  const { si, unit } = given.measure("angle") ?? { si: fallback, unit: PLAIN };
  return { si, unit: unit.text ? unit : parseUnit("deg") };
}
