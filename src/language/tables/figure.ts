import { isUnit } from "./heading.ts";

export type DecimalMark = "." | ",";

/** A cell that reads as a number: its value if the decimal mark is a point, and if it is a comma. One may be missing. */
export interface Figure extends Readonly<Record<DecimalMark, number | undefined>> {
  /** A unit written in the cell, as in `5 %`; empty where there is none. */
  readonly unit: string;
}

const LONGEST = 100;
const PARTS =
  /^([-+]?) ?([$€£₴]?) ?([-+]?)([\d.,](?:[\d.,' ]*[\d.,])?)(?:[eEеЕ]([-+]?\d+)| ?[×·*x] ?10\^([-+]?\d+))?(.*)$/;
const DIGITS = {
  ".": /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*|(?:\d{3} )+\d{1,3}))?$/,
  ",": /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d+|(?:\d{3} )+\d{1,3}))?$/,
};

export function readFigure(cell: string): Figure | undefined {
  if (cell.length > LONGEST) return undefined;
  if (/^-?\d+$/.test(cell)) return { ".": Number(cell) + 0, ",": Number(cell) + 0, unit: "" };
  const [, before, currency, after, digits, e, power, rest] = PARTS.exec(respell(cell)) ?? [];
  if (!digits || !/\d/.test(digits) || (before && after) || (currency && rest)) return undefined;
  // Without a space, "40K" and "4A" are grades and models.
  if (rest && !(/^(?: [^\d]|[%‰°$€£₴])/.test(rest) && isUnit(rest))) return undefined;
  const read = (mark: DecimalMark): number | undefined => {
    const [, whole, group, fraction = ""] = DIGITS[mark].exec(digits) ?? [];
    if (whole === undefined || (group && (e ?? power))) return undefined;
    const value = Number(
      `${before}${after}0${whole.replace(/\D/g, "")}.${fraction.replaceAll(" ", "")}e${e ?? power ?? 0}`,
    );
    return Number.isFinite(value) ? value : undefined;
  };
  const figure = { ".": read("."), ",": read(","), unit: currency || rest.trim() };
  return (figure["."] ?? figure[","]) === undefined ? undefined : figure;
}

/** The decimal mark that a figure proves: `7,5` does, while `12` and `1,500` do not. */
export function provenMark(figure: Figure): DecimalMark | undefined {
  return figure["."] === undefined ? "," : figure[","] === undefined ? "." : undefined;
}

/** Removes invisible signs and stray spaces. */
export function tidy(cell: string): string {
  return cell
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}

function respell(cell: string): string {
  return cell
    .replace(/(?<=10)[⁻⁰¹²³⁴-⁹]+/, (power) => `^${power.normalize("NFKC")}`)
    .replace(/[．０-９]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–‐‑‒﹣－]/g, "-")
    .replaceAll("’", "'");
}
