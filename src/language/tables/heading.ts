import { findUnit } from "../../units/catalogue.ts";
import { tryParseUnit } from "../../units/parse.ts";
import { scanUnit } from "../../units/scan.ts";
import { normaliseName } from "../names.ts";

export interface Heading {
  readonly title: string;
  /** As written, and perhaps no unit at all. Empty for a plain number; missing where the heading does not say. */
  readonly unit?: string;
}

const LONGEST_UNIT = 60;
const NO_UNIT = /^(?:[-–—−1]?|pcs\.?|шт\.?|од\.?|ед\.?)$/;

/** Splits `F [kN]`, `F (kN)` or `F, кН`. Over a column of text, only square brackets hold a unit. */
export function readHeading(heading: string, numeric: boolean): Heading {
  const split = (at: number, unit: string): Heading => ({
    title: heading.slice(0, at).trim().replace(/ ?,$/, ""),
    unit: readUnit(unit),
  });
  const square = heading.endsWith("]") ? heading.lastIndexOf("[") : -1;
  if (square >= 0) return split(square, heading.slice(square));
  if (!numeric) return { title: heading };
  const [inner, unit = ""] = / ?\[([^[\]]+)\]/.exec(heading) ?? [];
  if (inner && unit !== "1" && isUnit(unit)) return { title: heading.replace(inner, "").trim(), unit: readUnit(unit) };
  const [round, comma] = [openingBracket(heading), heading.lastIndexOf(",")];
  const candidates = [
    ...(comma > 0 ? [split(comma, heading.slice(comma + 1))] : []),
    ...(round > 0 ? [split(round, heading.slice(round))] : []),
  ];
  return (
    candidates.find(({ unit = "" }) => isUnit(unit)) ??
    candidates.findLast(({ unit = "" }) => looksLikeUnit(unit)) ?? { title: heading }
  );
}

/** A unit without its brackets or a closing full stop. A dash or a count of pieces is a plain number. */
export function readUnit(cell: string): string {
  const bracketed = /^\[.*\]$/.test(cell.trim()) || openingBracket(cell.trim()) === 0;
  const unit = (bracketed ? cell.trim().slice(1, -1) : cell).trim();
  if (NO_UNIT.test(unit)) return "";
  if (isUnit(unit)) return unit;
  const respelt = unit.replace(/\.$/, "");
  return respelt && isUnit(respelt) ? respelt : unit;
}

export function isUnit(text: string): boolean {
  const unit = text.trim();
  if (unit === "" || unit === "1") return true;
  // The scan comes first because a failed parse is slow: it looks for the unit that was meant.
  const scans = unit.length <= LONGEST_UNIT && scanUnit(unit, 0, findUnit, true)?.to === unit.length;
  return scans && tryParseUnit(unit) !== undefined;
}

/** What follows the dot in `t.F`: the title, with `_` for whatever a name cannot hold. */
export function columnName(title: string, index: number): string {
  const words =
    normaliseName(title)
      .replaceAll("№", "No")
      .match(/[\p{L}\p{M}\d_]+/gu) ?? [];
  const name = words.join("_").replace(/(?<=.)__+/g, "_");
  return name === "" ? `column_${index + 1}` : /^[\p{L}_]/u.test(name) ? name : `_${name}`;
}

/** A misspelt unit must be reported, while `Ratio (nominal)` has none. */
function looksLikeUnit(text: string): boolean {
  return (
    /\p{L}/u.test(text) && !/^\p{L}{7}|\p{L}{3} \p{L}{3}|^(?:max|avg|mean|nom|total|rated|net|gross)$/iu.test(text)
  );
}

/** Where the bracket opens that closes at the end of the text, or -1. */
function openingBracket(text: string): number {
  if (!text.endsWith(")")) return -1;
  for (let at = text.length - 1, depth = 0; at >= 0; at--) {
    depth += text[at] === ")" ? 1 : text[at] === "(" ? -1 : 0;
    if (depth === 0) return at;
  }
  return -1;
}
