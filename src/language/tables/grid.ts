import type { DecimalMark } from "./figure.ts";

/** Tidied text, or a number that needs no reading: a workbook's, or the stand-in for a formula. */
export type Cell = string | number;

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

/** A cell as a message quotes it. */
export function quote(cell: Cell): string {
  const text = String(cell);
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
