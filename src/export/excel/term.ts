import type { Unit } from "../../units/unit.ts";

/** How tightly a formula's text holds together, loosest first. */
export const [COMPARISON, SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];

/** A single value, as a part of an Excel formula. */
export interface Term {
  readonly text: string;
  readonly level: number;
  /** Times this it is in SI. Scales are carried along, so that kN times m needs no factor to give kN·m. */
  readonly scale: number;
  /** Absent for a number. */
  readonly kind?: "boolean" | "text";
  /** What the text comes to, where it names no cell. */
  readonly constant?: number;
  /** Where the text is one reference. */
  readonly at?: Place;
}

/** Rows and columns count from 0. */
export interface Place {
  readonly sheet: number;
  readonly row: number;
  readonly column: number;
}

/** Says why Excel cannot compute a cell. */
export class Unsupported extends Error {}

export const NOT_AVAILABLE: Term = { text: "NA()", level: ATOM, scale: 1 };
export const PI: Term = { text: "PI()", level: ATOM, scale: 1, constant: Math.PI };

/** Excel's limit on a text inside a formula. */
const LONGEST_TEXT = 255;

export function constant(value: number, scale = 1): Term {
  if (!Number.isFinite(value)) throw new Unsupported("a number in it is too large for Excel");
  return { text: String(value).replace("e", "E"), level: value < 0 ? SUM : ATOM, scale, constant: value };
}

export function quoted(value: string): Term {
  const pieces = value.replace(/\p{Cc}/gu, " ").match(new RegExp(`.{1,${LONGEST_TEXT}}`, "gs")) ?? [""];
  const text = pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
  return { text, level: pieces.length > 1 ? SUM : ATOM, scale: 1, kind: "text" };
}

/** The sheet is marked by its number, and named or left out when the formula is written into a sheet. */
export function reference(at: Place, like: Pick<Term, "scale" | "kind"> = { scale: 1 }): Term {
  return { text: `\0${at.sheet}\0${addressOf(at)}`, level: ATOM, scale: like.scale, kind: like.kind, at };
}

export function withSheetNames(formula: string, names: readonly string[], own: number): string {
  return formula.replace(/\0(\d+)\0/g, (_, sheet) =>
    Number(sheet) === own ? "" : `'${names[sheet].replaceAll("'", "''")}'!`,
  );
}

export function addressOf({ row, column }: Omit<Place, "sheet">): string {
  const letters = (index: number): string =>
    (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
  return `${letters(column)}${row + 1}`;
}

/** A function of Excel's. Its arguments are taken as they are, whatever their scales. */
export function call(
  name: string,
  args: readonly (Term | string)[],
  like: Pick<Term, "scale" | "kind"> = { scale: 1 },
): Term {
  const texts = args.map((each) => (typeof each === "string" ? each : each.text));
  return { text: `${name}(${texts.join(",")})`, level: ATOM, scale: like.scale, kind: like.kind };
}

export function condition(text: string, level = COMPARISON): Term {
  return { text, level, scale: 1, kind: "boolean" };
}

export function within(level: number, term: Term): string {
  return term.level >= level ? term.text : `(${term.text})`;
}

/** The same quantity, counted in another scale. */
export function rescale(term: Term, scale: number): Term {
  const ratio = term.scale / scale;
  if (term.kind || term === NOT_AVAILABLE) return term;
  if (Math.abs(ratio - 1) < 1e-14 || term.constant === 0) return { ...term, scale };
  const folded = term.constant === undefined ? undefined : term.constant * ratio;
  if (folded !== undefined && isShort(folded)) return constant(tidy(folded), scale);
  return { text: within(PRODUCT, term) + factorOf(ratio), level: PRODUCT, scale, constant: folded };
}

/** In the scale of the first that names a cell. */
export function alike(terms: readonly Term[]): Term[] {
  const leading = terms.find((each) => each.constant === undefined && each !== NOT_AVAILABLE) ?? terms[0];
  return terms.map((each) => rescale(each, leading.scale));
}

/** A number that is written in a unit. A Celsius or Fahrenheit value counts from absolute zero from here on. */
export function fromUnit(term: Term, { factor, offset }: Unit): Term {
  const scaled = { ...term, scale: term.scale * factor };
  if (!offset) return scaled;
  const zero = tidy(offset / scaled.scale);
  return { text: `${within(SUM, term)}+${zero}`, level: SUM, scale: scaled.scale };
}

export function toUnit(term: Term, { factor, offset }: Unit): Term {
  const scaled = rescale(term, factor);
  return offset && term !== NOT_AVAILABLE
    ? { text: `${within(SUM, scaled)}-${tidy(offset / factor)}`, level: SUM, scale: 1 }
    : scaled;
}

/** As an engineer would type it: `/1000`, `*PI()/180`. */
function factorOf(ratio: number): string {
  const times = (value: number): string => {
    if (tidy(value) === 1) return "";
    const divides = isShort(1 / value) && (value < 1 || !isShort(value));
    return divides ? `/${constant(tidy(1 / value)).text}` : `*${constant(isShort(value) ? tidy(value) : value).text}`;
  };
  const plain = (value: number): boolean => isShort(value) || isShort(1 / value);
  if (plain(ratio)) return times(ratio);
  if (plain(ratio / Math.PI)) return `*PI()${times(ratio / Math.PI)}`;
  return plain(ratio * Math.PI) ? `${times(ratio * Math.PI)}/PI()` : times(ratio);
}

function isShort(value: number): boolean {
  return Math.abs(Number(value.toPrecision(8)) - value) <= 4e-15 * Math.abs(value);
}

function tidy(value: number): number {
  return Number(value.toPrecision(14));
}
