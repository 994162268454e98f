/** A text that starts like this is taken for a formula by a spreadsheet, unless it is marked as text. */
export const FORMULA_START = /^\s*[=+\-@]/;
