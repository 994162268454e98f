import { fromSi, toSi, type Unit } from "../../units/unit.ts";
import { h, type Child, type Tag } from "../markup.ts";
import { ticksOf } from "../plots/scale.ts";
import { symbolOf, withUnit } from "../plots/words.ts";
import { typeset } from "../text.ts";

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
/** As the style sheet sets it. */
const TITLE_SIZE = 13;

export function across({ from, to }: Scale, value: number): number {
  return LEFT + ((value - from) / (to - from)) * (RIGHT - LEFT);
}

export function upwards({ from, to }: Scale, value: number, bottom: number): number {
  return bottom - ((value - from) / (to - from)) * (bottom - TOP);
}

export function axes(x: Scale, y: Scale, bottom: number): Child {
  return [
    h("path", { class: "axis", d: `M${LEFT} ${TOP}V${bottom}H${RIGHT}` }),
    ticksAlong(x).map(([value, text]) => [
      h("path", { class: "axis", d: `M${across(x, value)} ${bottom}v4` }),
      h("text", { x: across(x, value), y: bottom + 17, "text-anchor": "middle" }, text),
    ]),
    ticksAlong(y).map(([value, text]) => [
      h("path", { class: "axis", d: `M${LEFT} ${upwards(y, value, bottom)}h-4` }),
      h("text", { x: LEFT - 7, y: upwards(y, value, bottom) + 4, "text-anchor": "end" }, text),
    ]),
    title(x, { x: RIGHT, y: bottom + 35, "text-anchor": "end" }),
    title(y, { x: 0, y: 12 }),
  ];
}

function title({ name, unit }: Scale, place: Tag["attributes"]): Tag {
  return h("text", { ...place, class: "title" }, typeset(withUnit(symbolOf({ symbol: name }), unit), TITLE_SIZE));
}

/** About five round values in the unit shown, each with its place in SI. */
function ticksAlong({ from, to, unit }: Scale): [number, string][] {
  const { values, texts } = ticksOf([fromSi(from, unit), fromSi(to, unit)], { log: false, count: 5, exact: true });
  return values.map((value, at) => [toSi(value, unit), texts[at]]);
}
