import { findUnit, unitNames } from "./catalogue.ts";
import { UNCLEAR_UNITS } from "./definitions.ts";
import { isExact } from "./dimension.ts";
import { looksTheSame, nearest } from "./nearest.ts";
import { readUnitWord, scanUnit, type ScannedUnit } from "./scan.ts";
import { combine, PLAIN, type Unit } from "./unit.ts";

/** Text that is no unit. The message gives the cause and the cure. */
export class UnitError extends Error {}

const parsed = new Map<string, Unit>();

/** Reads a text that is a unit and nothing else, such as `kN*m` or `W/(m²·K)`. Empty text and `1` are a plain number. */
export function parseUnit(source: string): Unit {
  const text = source.trim();
  if (text === "" || text === "1") return PLAIN;
  let unit = parsed.get(text);
  if (!unit) {
    const scanned = scanUnit(text, 0, findUnit, true);
    if (scanned?.to !== text.length) throw new UnitError(explain(text, scanned?.to ?? 0));
    unit = toUnit(scanned, text);
    parsed.set(text, unit);
  }
  return unit;
}

export function tryParseUnit(text: string): Unit | undefined {
  try {
    return parseUnit(text);
  } catch (error) {
    if (error instanceof UnitError) return undefined;
    throw error;
  }
}

/** The unit that was scanned from `text`. */
export function toUnit({ parts, unbracketed }: ScannedUnit, text: string): Unit {
  if (unbracketed !== undefined) {
    const below = parts.map((part, index) =>
      index < unbracketed ? part : { ...part, exponent: [-Math.abs(part.exponent[0]), part.exponent[1]] as const },
    );
    throw new UnitError(
      `${text} needs brackets: write ${combine(below).text} or ${combine(parts).text}; ` +
        `if the last part is a name, put spaces round the *`,
    );
  }
  const unit = combine(parts, text);
  if (!(unit.factor > 0 && unit.factor < Infinity && isExact(unit.dimension))) {
    throw new UnitError(`the unit ${text} is too large or too small to compute with: check its exponents`);
  }
  return unit;
}

/** Why a word is not a unit, and what to type instead. */
export function explainUnknownUnit(word: string): string {
  const advice = UNCLEAR_UNITS.get(word);
  if (advice) return `${word} is ambiguous: ${advice}`;
  const guess = withPower(word) ?? otherCase(word) ?? asProduct(word) ?? nearest(word, unitNames());
  const note = guess && looksTheSame(word, guess) ? " (it mixes Latin and Cyrillic letters)" : "";
  return `unknown unit ${word}${guess ? `: did you mean ${guess}?${note}` : ": the manual's page on units lists them all"}`;
}

function explain(text: string, end: number): string {
  for (let at = end; at < text.length; at++) {
    const word = readUnitWord(text, at);
    if (word && !findUnit(word)) return explainUnknownUnit(word);
    at += word ? word.length - 1 : 0;
  }
  const joined = text.replace(/(?<=[\p{L}\d])[\s.-]+(?=\p{L})/gu, "*");
  const fits = joined !== text && scanUnit(joined, 0, findUnit)?.to === joined.length;
  return `cannot read ${text} as a unit: ${fits ? `write ${joined}` : "join units with * and /, as in kN*m or W/(m^2*K)"}`;
}

/** `mm^2` for `mm2`. */
export function withPower(word: string): string | undefined {
  const [, name, power] = /^(\D+)([2-6])$/.exec(word) ?? [];
  return name && findUnit(name) ? `${name}^${power}` : undefined;
}

/** Of `mPa` and `MPa`, `mpa` far more likely means the larger. */
function otherCase(word: string): string | undefined {
  const same = unitNames().filter((name) => name.length === word.length && name.toLowerCase() === word.toLowerCase());
  return same.sort((a, b) => (findUnit(b)?.factor ?? 0) - (findUnit(a)?.factor ?? 0))[0];
}

function asProduct(word: string): string | undefined {
  for (let cut = Math.min(word.length - 1, 8); cut > 1; cut--) {
    const [first, second] = [word.slice(0, cut), word.slice(cut)];
    if (findUnit(first) && findUnit(second)) return `${first}*${second}`;
  }
  return undefined;
}
