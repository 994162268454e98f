import { LIMITS } from "../limits.ts";
import { ReadError } from "../read-error.ts";
import { toFigure, toText, tooManyCells, type Grid, type Row } from "./grid.ts";
import { filled, findHeader } from "./header.ts";

/** As in Excel. */
export const MOST_COLUMNS = 16_384;

/** For a reader that counts cells before it knows which are the title and the header. */
export const MOST_RAW_CELLS = LIMITS.tableCells + 3 * MOST_COLUMNS;

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|итого|всего|разом|всього|усього|Σ):?$/iu;

/** Finds the table among a file's rows that are not empty, leaving out its title, its notes and empty columns. */
export function findTable(all: readonly Row[]): Pick<Grid, "headings" | "rows"> {
  if (!all.length) throw new ReadError("there is no table in it: write a row of headings, then the rows of values");
  const start = findHeader(all);
  if (start === undefined) {
    throw new ReadError(`the table has no headings: add a row such as "x [mm]" and "F [kN]" above its numbers`);
  }
  const header = all[start];
  const body = withoutNotes(all.slice(start + 1), header);
  if (!body.length) throw new ReadError(`there are no rows under the headings in row ${header.number}: add the values`);
  refuseTotal(body);
  const used = new Set<number>();
  for (const { cells } of [header, ...body]) cells.forEach((cell, column) => cell !== "" && used.add(column));
  const surplus = body.find(({ cells }) => cells.findLastIndex((cell) => cell !== "") >= header.cells.length);
  if (surplus) {
    throw new ReadError(
      `row ${surplus.number} has ${surplus.cells.length} cells and the header in row ${header.number} has ` +
        `${header.cells.length}: put double quotes round a cell that holds a separator, such as "7,5", or add a heading`,
    );
  }
  if (body.length * used.size > LIMITS.tableCells) throw tooManyCells();
  const kept = [...used].sort((a, b) => a - b);
  const isWhole = kept.at(-1) === kept.length - 1;
  return {
    headings: kept.map((column) => ({ text: toText(header.cells[column]) })),
    rows: isWhole ? body : body.map(({ number, cells }) => ({ number, cells: kept.map((at) => cells[at] ?? "") })),
  };
}

/** Read as data, a total would double every sum and be every maximum. */
function refuseTotal(rows: readonly Row[]): void {
  const { number, cells } = rows[rows.length - 1];
  const label = toText(cells.find((cell) => cell !== ""));
  if (rows.length > 1 && TOTAL.test(label) && cells.some(toFigure)) {
    throw new ReadError(`row ${number} is a total, not data: remove it, or give it a label other than "${label}"`);
  }
}

/** A note is a comment line anywhere, or a phrase on its own below the table and an empty row. */
function withoutNotes(rows: readonly Row[], header: Row): readonly Row[] {
  const phrase = (row: Row): string => (filled(row) === 1 ? toText(row.cells.find((cell) => cell !== "")) : "");
  const isNote = (row: Row): boolean => /\p{L}[:.,]? \S/u.test(phrase(row)) && !row.cells.some(toFigure);
  let end = rows.length;
  if (filled(header) > 1) {
    for (let at = rows.length - 1; at > 0 && isNote(rows[at]); at--) {
      if (rows[at].number > rows[at - 1].number + 1) end = at;
    }
  }
  return rows.slice(0, end).filter((row) => !phrase(row).startsWith("# "));
}
