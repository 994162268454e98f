import { provenMark, type DecimalMark, type Figure } from "./figure.ts";
import { quote, type Grid } from "./grid.ts";

/** The decimal marks that a column, or a whole table, is seen to use. */
export type Marks = ReadonlySet<DecimalMark>;

export function marksOf(figures: readonly (Figure | undefined)[]): Marks {
  const marks = new Set<DecimalMark>();
  for (const figure of figures) {
    const mark = figure && provenMark(figure);
    if (mark) marks.add(mark);
  }
  return marks;
}

/** Whether the `sign` in a figure such as `1,500` is the decimal mark; undefined where nothing settles it. */
export function isDecimal(sign: DecimalMark, column: Marks, table: Marks, origin: Grid["origin"]): boolean | undefined {
  // In a notebook a point is a decimal point, as in its formulas, and each column is typed on its own.
  if (origin === "notebook" && sign === ".") return column.has(",") && !column.has(".") ? undefined : true;
  if (column.size) return column.size === 1 ? column.has(sign) : undefined;
  if (table.size === 0) return sign === "." && origin === "file" ? true : undefined;
  if (table.size === 2) return undefined;
  if (table.has(sign)) return true;
  // Semicolons suggest decimal commas, and the points elsewhere may be those of item numbers.
  return sign === "," && origin !== "file" ? undefined : false;
}

export function explainDoubt(cell: string, figure: Figure, origin: Grid["origin"]): string {
  const cure =
    origin === "notebook"
      ? "write the one that is meant"
      : `add decimal = "," or decimal = "." to table(…), whichever marks decimals in this file`;
  return `${quote(cell)} may be ${figure[","]} or ${figure["."]}: ${cure}`;
}
