import { findUnit } from "../../units/catalogue.ts";
import { explainUnknownUnit, parseUnit, toUnit, UnitError } from "../../units/parse.ts";
import { match, readSuperscript, readUnitWord, scanUnit } from "../../units/scan.ts";
import type { Unit } from "../../units/unit.ts";
import { Problem, type Span } from "../diagnostic.ts";
import { KEYWORDS } from "../names.ts";
import type { NumberLiteral, UnitSyntax } from "../syntax.ts";
import type { Cursor } from "./cursor.ts";

/** A word after a number that is no unit. If it is a name, which only the compiler knows, a `*` is missing. */
export class UnknownUnit extends Problem {
  readonly word: string;

  constructor(word: string, span: Span) {
    super(explainUnknownUnit(word), span);
    this.word = word;
  }
}

export const NUMBER_START = /\.?\d/y;

const WHOLE = /[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f]\d{3}(?!\d))+|\d*/y;
const DECIMALS = /(?:\d{3}[ \u00a0\u2009\u202f](?=\d{3}(?!\d)))*\d+/y;
const POWER_OF_TEN = /[eE][-+−]?\d+/y;
const PASTED_POWER = /\s*[×·⋅*]\s*10(⁻?[⁰¹²³⁴-⁹]+)/y;
const INCH_FRACTION = /(?:(\d+)[ \u00a0]+)?(\d+) *\/ *(\d+)(?= *(?:in|inch|inches|дюйм)(?![\p{L}\d_^²³⁴]))/uy;
const OVER_NUMBER = /\s*\/\s*(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)/y;
const TARGET = /(?:(?!\sover\s)[^@\n])*/y;

/** A number with its unit. In an exponent, `^2/4 mm` ends at the 2, and so is no fraction. */
export function parseNumber(cursor: Cursor, inExponent: boolean): NumberLiteral {
  const start = cursor.at;
  const inches = inExponent ? null : match(INCH_FRACTION, cursor.text, start);
  if (inches) cursor.moveTo(start + inches[0].length);
  const digits = inches ? inches[0].replace(/ *\/ */, "/") : readFigure(cursor, inExponent);
  const value = inches ? Number(inches[1] ?? 0) + Number(inches[2]) / Number(inches[3]) : Number(digits);
  if (inches && Number(inches[3]) === 0) cursor.fail("division by zero: correct the fraction", cursor.since(start));
  if (!Number.isFinite(value) || (value === 0 && /^[\d.]*[1-9][\d.]*e/.test(digits))) {
    cursor.fail("this number is too large or too small: keep between 1e-300 and 1e300", cursor.since(start));
  }
  const unit = parseUnitAfter(cursor);
  // An angle or a percentage is a plain number, so no check of dimensions would catch `10^6 rev`.
  if (unit && inExponent) {
    const { text } = unit.unit;
    const sign = /[-−–]\s*$/.test(cursor.text.slice(0, start)) ? "-" : "";
    cursor.fail(
      `${text} would belong to the exponent: write a power of ten as in 1e${sign}${digits} ${text}, or put * 1 before the unit`,
      cursor.since(start),
    );
  }
  if (!unit && !inExponent) rejectFraction(cursor, digits, start);
  return { type: "number", value, digits, unit, ...cursor.since(start) };
}

/** The unit that follows a number or a vector on the same line, if there is one. */
export function parseUnitAfter(cursor: Cursor): UnitSyntax | undefined {
  const { text, at, end, base } = cursor;
  if (KEYWORDS.has(cursor.token) || text.slice(end, at).includes("\n")) return undefined;
  const scanned = scanUnit(text, at, findUnit);
  if (!scanned) {
    const word = readUnitWord(text, text.startsWith("1/", at) ? at + 2 : at);
    if (!word || ["pi", "π"].includes(word) || findUnit(word) || text[at + word.length] === "(") return undefined;
    throw new UnknownUnit(word, cursor.span(at, at + word.length));
  }
  const span = cursor.span(at, scanned.to);
  const unit = reporting(span, () => toUnit(scanned, text.slice(at, scanned.to)));
  const [{ named, exponent }, second] = unit.parts;
  if (text[scanned.to] === "^" || (named.offset !== 0 && !second && exponent[0] > exponent[1])) {
    cursor.fail(
      "a power here would raise the unit alone: put the number and its unit in brackets, as in (2 m)^n",
      span,
    );
  }
  cursor.moveTo(scanned.to);
  return {
    unit,
    parts: scanned.parts.map((part) => ({ ...part, from: part.from + base, to: part.to + base })),
    ...span,
  };
}

/** The unit after `->`, if there is one. No name can stand there, so it may hold spaces. */
export function parseTarget(cursor: Cursor): UnitSyntax | undefined {
  if (!cursor.accept("->")) return undefined;
  const text = match(TARGET, cursor.text, cursor.at)![0].trimEnd();
  if (!text) cursor.fail("expected a unit after ->, such as -> kN*m");
  const span = cursor.span(cursor.at, cursor.at + text.length);
  cursor.moveTo(cursor.at + text.length);
  return { unit: reporting(span, () => parseUnit(text)), parts: [], ...span };
}

function readFigure(cursor: Cursor, inExponent: boolean): string {
  const { text, at: start } = cursor;
  const whole = match(WHOLE, text, start)![0];
  let end = start + whole.length;
  const comma = text[end] === "," && !cursor.inList;
  const decimals = comma || text[end] === "." ? match(DECIMALS, text, end + 1)?.[0] : undefined;
  if (decimals) end += decimals.length + 1;
  else if (text[end] === "." && text[end + 1] !== ".") end++;
  if (decimals && (cursor.inList ? /^\.\d/ : /^[.,]\d/).test(text.slice(end, end + 2))) {
    cursor.fail(
      "a number has one decimal sign: group its digits with spaces, as in 1 234 567.8",
      cursor.span(start, end + 2),
    );
  }
  if (comma && decimals?.length === 3 && /^[1-9]\d{0,2}$/.test(whole)) {
    const readings = `write ${whole}${decimals} or ${Number(`${whole}.${decimals}`)}`;
    cursor.fail(
      `${whole},${decimals} is ambiguous, as the comma may group or be decimal: ${readings}`,
      cursor.span(start, end),
    );
  }
  const typed = match(POWER_OF_TEN, text, end);
  const pasted = typed || inExponent ? null : pastedPower(cursor, end);
  cursor.moveTo(end + ((typed ?? pasted)?.[0].length ?? 0));
  const power = pasted ? `e${readSuperscript(pasted[1])}` : (typed?.[0].toLowerCase().replace("−", "-") ?? "");
  return `${whole || "0"}${decimals ? `.${decimals}` : ""}`.replace(/\s/g, "") + power;
}

/** `2×10⁵ MPa` is one number, as it is in print. With no unit after it, it is an ordinary product. */
function pastedPower({ text }: Cursor, end: number): RegExpExecArray | null {
  const found = match(PASTED_POWER, text, end);
  return found && scanUnit(text, skipSpaces(text, end + found[0].length), findUnit) ? found : null;
}

function rejectFraction(cursor: Cursor, above: string, start: number): void {
  const over = match(OVER_NUMBER, cursor.text, cursor.end);
  const from = over ? skipSpaces(cursor.text, cursor.end + over[0].length) : 0;
  const scanned = over && scanUnit(cursor.text, from, findUnit);
  if (!scanned) return;
  const [below, unit] = [over[1], cursor.text.slice(from, scanned.to)];
  cursor.fail(
    `${above}/${below} ${unit} is ambiguous without brackets: write (${above}/${below}) * 1 ${unit} or ${above}/(${below} ${unit})`,
    cursor.span(start, scanned.to),
  );
}

function skipSpaces(text: string, from: number): number {
  return from + match(/[^\S\n]*/y, text, from)![0].length;
}

function reporting(span: Span, read: () => Unit): Unit {
  try {
    return read();
  } catch (error) {
    throw error instanceof UnitError ? new Problem(error.message, span) : error;
  }
}
