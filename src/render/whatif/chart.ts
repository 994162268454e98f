import { formatUnit } from "../../units/format.ts";
import { fromSi, toSi, type Unit } from "../../units/unit.ts";
import { h, type Child, type Tag } from "../markup.ts";
import { splitName } from "../math/symbol.ts";
import { formatNumber } from "../../units/figure.ts";

/** What an axis spans, in SI. */
export interface Scale {
  readonly name: string;
  readonly unit: Unit;
  readonly from: number;
  readonly to: number;
}

/** The edges of the drawing area, in a picture that is `WIDTH` wide. */
export const [WIDTH, LEFT, RIGHT, TOP] = [380, 52, 366, 26];
/** The room under the drawing area, for the axis. */
export const FOOT = 42;

export function across({ from, to }: Scale, value: number): number {
  return LEFT + ((value - from) / (to - from)) * (RIGHT - LEFT);
}

export function upwards({ from, to }: Scale, value: number, bottom: number): number {
  return bottom - ((value - from) / (to - from)) * (bottom - TOP);
}

export function axes(x: Scale, y: Scale, bottom: number): Child {
  return [
    h("path", { class: "axis", d: `M${LEFT} ${TOP}V${bottom}H${RIGHT}` }),
    ticksOf(x).map(([value, text]) => [
      h("path", { class: "axis", d: `M${across(x, value)} ${bottom}v4` }),
      h("text", { x: across(x, value), y: bottom + 17, "text-anchor": "middle" }, text),
    ]),
    ticksOf(y).map(([value, text]) => [
      h("path", { class: "axis", d: `M${LEFT} ${upwards(y, value, bottom)}h-4` }),
      h("text", { x: LEFT - 7, y: upwards(y, value, bottom) + 4, "text-anchor": "end" }, text),
    ]),
    title(x, { x: RIGHT, y: bottom + 35, "text-anchor": "end" }),
    title(y, { x: 0, y: 12 }),
  ];
}

function title({ name, unit }: Scale, place: Tag["attributes"]): Tag {
  const { base, subscript } = splitName(name);
  const index = subscript && h("tspan", { "baseline-shift": "sub", "font-size": "80%" }, subscript);
  return h("text", { ...place, class: "title" }, base, index, unit.text && ` (${formatUnit(unit)})`);
}

/** About five round values in the unit shown, each with its place in SI. */
function ticksOf({ from, to, unit }: Scale): [number, string][] {
  const [low, high] = [fromSi(from, unit), fromSi(to, unit)];
  const decade = 10 ** Math.floor(Math.log10((high - low) / 6));
  const step = decade * ([1, 2, 5].find((size) => (high - low) / (size * decade) <= 6) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.min(7, Math.floor(high / step + 1e-9) - first + 1);
  return Array.from({ length: count }, (_, at) => {
    const value = (first + at) * step + 0;
    return [toSi(value, unit), formatNumber(value, 12)];
  });
}
