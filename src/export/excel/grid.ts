import type { CellObject } from "write-excel-file/universal";
import type { Scalar } from "../../compile/value.ts";
import type { Place } from "./term.ts";

/** One cell of a sheet. With a formula, `value` is what it comes to; `null` is #N/A. */
export interface Entry {
  value?: Scalar | null;
  formula?: string;
  look?: Omit<CellObject, "value" | "type">;
}

export interface Grid {
  readonly name: string;
  /** In letters. */
  readonly widths: readonly number[];
  readonly rows: Entry[][];
  /** The rows that stay in view. */
  readonly sticky?: number;
}

export const LOOKS = {
  title: { fontWeight: "bold", fontSize: 15 },
  heading: { fontWeight: "bold", fontSize: 12 },
  header: { fontWeight: "bold", bottomBorderStyle: "thin", wrap: true },
  group: { fontWeight: "bold", textColor: "#5A6270" },
  words: { wrap: true },
  aside: { textColor: "#5A6270", wrap: true },
  input: { textColor: "#1B57A6", backgroundColor: "#E6EEFB", align: "right" },
  result: { align: "right" },
  fixed: { backgroundColor: "#FBD9A5", align: "right" },
  partial: { backgroundColor: "#FDF3D0", align: "right" },
  doubt: { textColor: "#7D5200", wrap: true },
  error: { textColor: "#B0271D", fontWeight: "bold", wrap: true },
} as const satisfies Record<string, Entry["look"]>;

/** A cell whose text starts with one of these turns red. */
export const [FAILS, STALE] = ["FAILS", "OUT OF DATE"];

export function words(value: string | undefined, look?: Entry["look"]): Entry {
  return { value, look };
}

export function entryAt(grids: readonly Grid[], { sheet, row, column }: Place): Entry {
  return (grids[sheet].rows[row][column] ??= {});
}

/** Excel allows 31 characters, forbids some, and tells no two names apart by case. */
export function sheetName(wanted: string, taken: readonly Grid[]): string {
  const base = wanted.replace(/[[\]/\\:*?\p{Cc}]/gu, " ");
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` (${count})` : "";
    const name = (base.slice(0, 31 - suffix.length).replace(/^['\s]+|['\s\p{Cs}]+$/gu, "") || "Notebook") + suffix;
    if (![...taken.map((grid) => grid.name), "History"].some((each) => each.toLowerCase() === name.toLowerCase()))
      return name;
  }
}
