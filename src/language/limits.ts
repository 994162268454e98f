/** Sizes beyond which a notebook gets an error. The manual lists them. */
export const LIMITS = {
  /** Bytes in a notebook or a picture. */
  fileBytes: 10_000_000,
  /** Bytes in a table's file, after unpacking. */
  tableBytes: 100_000_000,
  /** Cells of a program, after `use` is expanded. */
  cells: 50_000,
  /** Brackets, calls or instances inside one another. */
  nesting: 200,
  /** Operations in a row in one formula, those of the functions that it calls included. */
  depth: 1000,
  /** Cells in a table, and elements in a vector or a matrix. */
  tableCells: 1_000_000,
} as const;

export const TOO_MANY_CELLS = `there are more than ${LIMITS.cells} cells, the limit once use is expanded: split the work into separate books, or put repeated calculations in vectors`;
