import { SUPERSCRIPT_DIGITS } from "./scan.ts";
import type { Unit } from "./unit.ts";

const SIGNS: Readonly<Record<string, string>> = {
  deg: "°",
  degC: "°C",
  degF: "°F",
  degR: "°R",
  deltaC: "Δ°C",
  deltaF: "Δ°F",
  ohm: "Ω",
  kohm: "kΩ",
  mohm: "mΩ",
  Mohm: "MΩ",
};

const printed = new WeakMap<Unit, string>();

/** A unit as it is printed: `kN·m`, `W/(m²·K)`, `µm`, `°C`. */
export function formatUnit(unit: Unit): string {
  let text = printed.get(unit);
  if (text === undefined) printed.set(unit, (text = withSigns(unit.text)));
  return text;
}

export function superscript(integer: string): string {
  return integer.replace(/./g, (digit) => (digit === "-" ? "⁻" : SUPERSCRIPT_DIGITS[Number(digit)]));
}

function withSigns(text: string): string {
  return text
    .replace(/\s*([*·⋅∙•×/])\s*/g, (_, sign: string) => (sign === "/" ? "/" : "·"))
    .replace(/[A-Za-z]+/g, (word) => (Object.hasOwn(SIGNS, word) ? SIGNS[word] : word.replace(/^u/, "µ")))
    .replace(/([\p{L}°]+)\^0\.5(?!\d)/gu, "√$1")
    .replace(/\^(-?\d+)(?![\d.,])/g, (_, power: string) => superscript(power));
}
