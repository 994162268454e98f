import { fraction, multiplyFractions, toFraction, type Fraction } from "./fraction.ts";
import type { NamedUnit, UnitPart } from "./unit.ts";

export interface ScannedPart extends UnitPart {
  readonly from: number;
  readonly to: number;
}

/** The longest unit at a place in a text. */
export interface ScannedUnit {
  readonly parts: readonly ScannedPart[];
  readonly to: number;
  /** Set where a `*` and a unit follow a `/` with no brackets: how many parts stand before that `/`. */
  readonly unbracketed?: number;
}

export type UnitLookup = (name: string) => NamedUnit | undefined;

export const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const DEEPEST_BRACKETS = 8;
const MOST_PARTS = 32;
const DOTTED = /(?:мм?\.? ?(?:вод|рт)\. ?ст|[кл]\. ?с)(?:\.(?!\.)|(?=\.\.\.)\.)?(?![\p{L}_])/uy;
const WORD = /[°º˚]?[\p{L}_][\p{L}\p{M}\d_₂]*|[°˚%‰℃℉€$£₴]/uy;
const EXPONENT = /\^(?:([-−+]?\d+(?:\.\d+|,5(?!\d))?)|\(([-−+]?\d+(?:\.\d+)?)(?:\/(\d+))?\))|(⁻?[⁰¹²³⁴-⁹]+)/y;
const OPERATOR = /[*·⋅∙•×/]/y;
const SPACED_OPERATOR = /\s*[*·⋅∙•×/]\s*/y;
/** What shows that a word is a function, a vector, a table or a derivative, and so no unit. */
const USED_AS_NAME = /[(['′]|\.[\p{L}_]/uy;

/** Reads up to the first part that is not a unit. Spaces end it too, unless it is `spaced`. */
export function scanUnit(text: string, from: number, lookup: UnitLookup, spaced = false): ScannedUnit | undefined {
  const operator = spaced ? SPACED_OPERATOR : OPERATOR;

  function product(start: number, depth: number): ScannedUnit | undefined {
    const reciprocal = text.startsWith("1/", start) || (spaced && text.startsWith("1 /", start));
    const first = reciprocal ? { parts: [], to: start + 1 } : factor(start, depth);
    if (!first) return undefined;
    let { parts, to, unbracketed }: ScannedUnit = first;
    let slash: number | undefined;
    for (let sign; parts.length < MOST_PARTS && (sign = match(operator, text, to));) {
      const next = factor(to + sign[0].length, depth);
      if (!next) break;
      const divides = sign[0].includes("/");
      if (divides) slash ??= parts.length;
      else unbracketed ??= slash;
      if (next.unbracketed !== undefined) unbracketed ??= parts.length + next.unbracketed;
      parts = [...parts, ...(divides ? raised(next.parts, [-1, 1]) : next.parts)];
      to = next.to;
    }
    return parts.length ? { parts, to, unbracketed } : undefined;
  }

  function factor(start: number, depth: number): ScannedUnit | undefined {
    if (text[start] === "√") {
      const under = word(start + 1);
      return under && { ...under, parts: raised(under.parts, [1, 2]) };
    }
    const base = text[start] === "(" ? group(start, depth) : word(start);
    const power = base && readExponent(text, base.to);
    return power ? { ...base, parts: raised(base.parts, power.exponent), to: power.to } : base;
  }

  function group(start: number, depth: number): ScannedUnit | undefined {
    const inner = depth < DEEPEST_BRACKETS ? product(start + 1, depth + 1) : undefined;
    return inner && text[inner.to] === ")" ? { ...inner, to: inner.to + 1 } : undefined;
  }

  function word(start: number): ScannedUnit | undefined {
    const name = readUnitWord(text, start);
    if (!name) return undefined;
    const to = start + name.length;
    const named = match(USED_AS_NAME, text, to) ? undefined : lookup(name);
    return named && { parts: [{ name, named, exponent: [1, 1], from: start, to }], to };
  }

  return text[from] === "(" && !spaced ? undefined : product(from, 0);
}

/** The word at a place, whether or not it is a known unit. */
export function readUnitWord(text: string, from: number): string | undefined {
  return (match(DOTTED, text, from) ?? match(WORD, text, from))?.[0];
}

/** The whole number that `⁻¹²` shows. */
export function readSuperscript(text: string): number {
  return Number([...text].map((sign) => (sign === "⁻" ? "-" : SUPERSCRIPT_DIGITS.indexOf(sign))).join(""));
}

export function match(sticky: RegExp, text: string, from: number): RegExpExecArray | null {
  sticky.lastIndex = from;
  return sticky.exec(text);
}

function readExponent(text: string, from: number): { exponent: Fraction; to: number } | undefined {
  const found = match(EXPONENT, text, from);
  if (!found) return undefined;
  const [whole, bare, above, below = "1", superscript] = found;
  if (bare?.includes(",") && !/^[-−+]?0,/.test(bare)) return readExponent(text.slice(0, from + whole.length - 2), from);
  const value = superscript
    ? readSuperscript(superscript)
    : Number((bare ?? above).replace("−", "-").replace(",", "."));
  const exact = Math.abs(value) <= 100 && Number(below) > 0 && below.length < 5 ? toFraction(value) : undefined;
  return exact && { exponent: multiplyFractions(exact, fraction(1, Number(below))), to: from + whole.length };
}

function raised(parts: readonly ScannedPart[], power: Fraction): ScannedPart[] {
  return parts.map((part) => ({ ...part, exponent: multiplyFractions(part.exponent, power) }));
}
