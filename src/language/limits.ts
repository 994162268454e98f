/** Sizes beyond which a notebook gets an error. The manual lists them. */
export const LIMITS = {
  /** Bytes in a notebook or a picture. */
  fileBytes: 10_000_000,
  /** Bytes in a table's file, after unpacking. */
  tableBytes: 100_000_000,
  /** Files that a program reads. */
  files: 10_000,
  /** Characters in all the notebooks of a program. */
  allText: 20_000_000,
  /** Bytes in all its pictures, each counted as often as it is shown. */
  allPictures: 30_000_000,
  /** Cells of a program, after `use` is expanded. */
  cells: 50_000,
  /** Names, numbers and signs in the statements of a program, after `use` and `show` are expanded. */
  terms: 1_000_000,
  /** Plots and diagrams of a program. */
  figures: 1000,
  /** Characters in a statement, without its closing comment. */
  statement: 500_000,
  /** Characters in a name. */
  name: 200,
  /** Arguments of a call, and items of any other list that is not a vector. */
  items: 10_000,
  /** Parameters of a function, and unknowns of a `solve` or an `ode`. */
  locals: 1000,
  /** Brackets, calls or instances inside one another. */
  nesting: 200,
  /** Operations in a row in one formula, those of the functions that it calls included. */
  depth: 1000,
  /** Cells in all the tables of a program's files, and elements in a vector or a matrix. */
  tableCells: 1_000_000,
  /** Elements in all the results of a program. */
  elements: 3_000_000,
} as const;

/** Past one of these limits many lines fail for one cause, so only the first is listed. */
export const TOO_MUCH = {
  files: `the notebooks read more than ${LIMITS.files} files, the limit: split the work into separate books`,
  unreadable: "too many files before it could not be read: correct those first",
  text: `the notebooks hold more than ${LIMITS.allText / 1e6} MB in all, the limit: split the work into separate books`,
  pictures: `the pictures take more than ${LIMITS.allPictures / 1e6} MB in all, the limit: make them smaller, or show fewer`,
  tables: "the tables hold more than a million cells in all, the limit: keep only the rows and columns that are needed",
  cells: `there are more than ${LIMITS.cells} cells, the limit once use is expanded: split the work into separate books, or put repeated calculations in vectors`,
  terms:
    "the statements hold more than a million names, numbers and signs, the limit once use and show are expanded: split the work into separate books, or put long lists in tables",
  figures: `there are more than ${LIMITS.figures} plots and diagrams, the limit: split the work into separate books`,
  elements: `the results hold more than ${LIMITS.elements / 1e6} million elements in all, the limit: use shorter vectors, or keep fewer of them as cells`,
  work: "the cells up to here have used up the work budget that they share: simplify the costliest, or split the work into separate books",
} as const;

/** The entry of `TOO_MUCH` that a message ends with. */
export function sharedLimitOf(message: string): string | undefined {
  return Object.values(TOO_MUCH).find((limit) => message.endsWith(limit));
}
