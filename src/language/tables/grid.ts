import { TooLargeError, type ReadError } from "../read-error.ts";
import { readFigure, type DecimalMark, type Figure } from "./figure.ts";

/** Tidied text, or a number that needs no reading: a workbook's, or the stand-in for a formula. */
export type Cell = string | number | { readonly percent: number };

/** A table from any source, cut into cells but not yet understood. */
export interface Grid {
  /** `name` is set where the source names a column apart from its heading. */
  readonly headings: readonly { readonly text: string; readonly name?: string }[];
  /** The rows under the header. A short one ends in empty cells. */
  readonly rows: readonly Row[];
  /** Which decides how `1,500` and `1.500` are read where their own column does not show it. */
  readonly origin: "notebook" | "semicolons" | "file";
  /** Set where the user has said which it is. */
  readonly decimal?: DecimalMark;
}

export interface Row {
  /** What a message calls it. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** What people and spreadsheets put where a number is missing. It says nothing of the column's type. */
const MISSING = /^(?:[-–—?]*|n\/?a|nan|null|none|tbd|-?inf(?:inity)?|н\/д|#.*[!?]|#+|#n\/a|#н\/д)$/i;

export function toFigure(cell: Cell): Figure | undefined {
  if (typeof cell === "string") return readFigure(cell);
  const [value, unit] = typeof cell === "number" ? [cell, ""] : [cell.percent, "%"];
  return { ".": value, ",": value, unit };
}

export function toText(cell: Cell = ""): string {
  return typeof cell === "object" ? `${cell.percent}%` : String(cell);
}

export function isMissing(cell: Cell): boolean {
  return typeof cell === "string" && MISSING.test(cell);
}

export function tooManyCells(): ReadError {
  return new TooLargeError("the table has over a million cells: keep only the rows and columns that are needed");
}

/** A cell as a message quotes it. */
export function quote(cell: Cell): string {
  const text = toText(cell);
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
