import type { Label, Series } from "../../compile/plots/plan.ts";
import { isEnergyUnit } from "../../units/choose.ts";
import { MOMENT, RATE } from "../../units/dimension.ts";
import { formatUnit, superscript } from "../../units/format.ts";
import { findQuantity } from "../../units/quantities.ts";
import { senseExponent, type Unit } from "../../units/unit.ts";
import { formatNumber } from "../../units/figure.ts";
import { splitName } from "../math/symbol.ts";

/** A longer description is a sentence rather than a name. */
const LONGEST_NAME = 60;

/** "Bending stress, σ_max": the description where it is short, and the symbol where that is not just a word. */
export function nameOf(label: Label, part?: number): string {
  const { given, symbol = "" } = label;
  const description = given ?? shortened(label.description);
  if (!description) return symbolOf(label, part);
  if (given !== undefined || isWord(symbol)) return part ? `${description} ${part}` : description;
  return `${description}, ${symbolOf(label, part)}`;
}

/** The shortest way to name it. */
export function symbolOf({ given, symbol = "" }: Label, part?: number): string {
  if (given !== undefined) return part ? `${given} ${part}` : given;
  const text = symbol
    .replace(/[A-Za-z]+/g, greek)
    .replace(/\^(-?\d+)(?![\d.])/g, (_, power: string) => superscript(power))
    .replace(/sqrt(?=\()/g, "√")
    .replaceAll("*", "·")
    .replaceAll("-", "−");
  return part ? `${text}${/\p{L}[\d_]*$/u.test(text) ? "_" : " "}${part}` : text;
}

/** "Force (kN)". */
export function withUnit(name: string, unit: Unit): string {
  const sign = formatUnit(unit);
  return name && sign ? `${name} (${sign})` : name || sign;
}

/** A number that is in its unit already. */
export function quantityText(value: number, unit: Unit): string {
  const sign = formatUnit(unit);
  return formatNumber(value) + (sign === "" || sign === "°" ? sign : `\u00a0${sign}`);
}

/** Ways to label a rule, the fullest first. */
export function ruleTexts(label: Label, value: number, unit: Unit): string[] {
  const figure = quantityText(value, unit);
  const { given, symbol } = label;
  if (given) return given.split(/[^\d.]+/).includes(formatNumber(value)) ? [given] : [`${given}: ${figure}`, given];
  if (!symbol || given === "") return [figure];
  const name = nameOf(label);
  return [`${name}${name.endsWith(symbolOf(label)) ? " =" : ":"} ${figure}`, `${symbolOf(label)} = ${figure}`, figure];
}

/** A name for an axis that several series share. */
export function commonName(series: readonly Series[], unit: Unit): string {
  if (series.length === 1) return nameOf(series[0].label);
  const symbols = series.map(({ label }) => (label.given === undefined ? symbolOf(label) : "")).filter(Boolean);
  const listed = symbols.length === series.length && symbols.join().length < 30 ? symbols.join(", ") : undefined;
  const kind = kindOf(unit, series);
  return kind ? kind[0].toUpperCase() + kind.slice(1) : (listed ?? "Value");
}

function kindOf(unit: Unit, series: readonly Series[]): string | undefined {
  const angular = senseExponent(unit, "angle", "turn") > 0;
  if (unit.dimension === MOMENT) return isEnergyUnit(unit) ? "energy" : mentioned(series, "torque", "moment");
  if (unit.dimension === RATE) return mentioned(series, "frequency", angular ? "speed" : "rate");
  if (unit.text === "dB") return "level";
  if (/^[A-Z]{3}$/.test(unit.dimension.text)) return "amount";
  const words = findQuantity(unit.dimension)?.words.replace(/^an? /, "");
  const [first, second] = words?.split(" or ") ?? [];
  return second ? mentioned(series, second, first) : (first ?? (angular ? "angle" : undefined));
}

/** The first word if the series' own descriptions use it, or else the second. */
function mentioned(series: readonly Series[], word: string, otherwise: string): string {
  const uses = (each: string): boolean =>
    series.some(({ label }) => (label.given ?? label.description)?.toLowerCase().includes(each));
  return uses(word) && !uses(otherwise) ? word : otherwise;
}

function shortened(description: string | undefined): string | undefined {
  const plain = description?.split(/[:;] /)[0].replace(/[`$]/g, "").replace(/\.$/, "");
  return [plain, plain?.split(/[,.] | \(/)[0]].find((text) => text && text.length <= LONGEST_NAME);
}

function isWord(symbol: string): boolean {
  return /^\p{L}\p{Ll}{2}|_ok$/u.test(symbol.replace(/[A-Za-z]+/g, greek));
}

function greek(word: string): string {
  return splitName(word).base;
}
