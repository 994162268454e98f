import { numberColumns } from "./columns.ts";
import { isMissing, toFigure, toText, type Row } from "./grid.ts";
import { isUnit, readHeading, readUnit } from "./heading.ts";

/** How far down the header may stand. */
const SEARCHED_ROWS = 100;

/**
 * The index of the header among a file's rows that are not empty; what stands above it is a title. It is the row
 * of words that has a heading over each column of numbers. Undefined where the file starts with its numbers.
 */
export function findHeader(rows: readonly Row[]): number | undefined {
  const top = rows.slice(0, SEARCHED_ROWS);
  const sample = rows.slice(0, 3 * SEARCHED_ROWS);
  const withNumbers = sample.filter(({ cells }) => cells.some(toFigure));
  const body = withNumbers.slice(Math.floor(withNumbers.length / 2));
  const width = Math.max(...(body.length ? body : top).map(filled));
  const numeric = numberColumns(body);
  const best = numeric.length ? findWords(top, numeric, width) : undefined;
  if (best !== undefined) return best;
  const wide = top.findIndex((row) => filled(row) > width / 2);
  return wide >= 0 && top[wide].cells.some((cell) => cell !== "" && !toFigure(cell)) ? wide : undefined;
}

export function filled({ cells }: Row): number {
  return cells.reduce<number>((count, cell) => count + Number(cell !== ""), 0);
}

/** A row of words, which may be a title, the header, the units, or data with no number in it. */
interface Candidate {
  readonly index: number;
  readonly row: Row;
  /** Its cells over the columns of numbers. */
  readonly words: readonly string[];
  readonly hasUnits: boolean;
  readonly afterGap: boolean;
}

function findWords(rows: readonly Row[], numeric: readonly number[], width: number): number | undefined {
  const over = (row?: Row): string[] => numeric.map((column) => toText(row?.cells[column]));
  let best: Candidate | undefined;
  let seenData = false;
  for (const [index, row] of rows.entries()) {
    if (row.cells.some(toFigure)) {
      seenData ||= filled(row) >= width && over(row).every(toFigure);
      continue;
    }
    if (!couldBeHeader(row, numeric, width)) continue;
    const words = over(row);
    const afterGap = index > 0 && row.number > rows[index - 1].number + 1;
    const next = { index, row, words, hasUnits: words.some(isHeadingWithUnit), afterGap };
    const aboveUnits = over(rows[index + 1]).some(isBareUnit) && over(rows[index + 2]).some(toFigure);
    const isFirst = !best && (!seenData || afterGap || next.hasUnits || rows.slice(0, index).every(isLabelled));
    if (isFirst || (aboveUnits && !seenData && !best?.hasUnits) || (best && displaces(next, best, seenData)))
      best = next;
  }
  return best?.index;
}

function couldBeHeader(row: Row, numeric: readonly number[], width: number): boolean {
  // The column of row numbers that pandas and R write has no heading.
  const hasCorner = row.cells[0] === "" && numeric[0] === 0 && numeric.length > 1;
  const words = numeric.slice(hasCorner ? 1 : 0).map((column) => toText(row.cells[column]));
  if (words.some((word) => isMissing(word) || /^[-+]?\d\S*$/.test(word))) return false;
  return filled(row) >= Math.min(2, width) || row.cells[0] === "";
}

/** With nothing to choose between them the earlier row stays, so that a bad row of data is reported and not lost. */
function displaces(next: Candidate, best: Candidate, seenData: boolean): boolean {
  if (next.hasUnits !== best.hasUnits) return next.hasUnits;
  const isWider = filled(next.row) > filled(best.row);
  if (seenData) return isWider && next.afterGap;
  // One letter, as in F or m, is as likely a name as a unit.
  if (next.index === best.index + 1 && next.words.every((word) => isBareUnit(word) || !readUnit(word))) {
    const isName = next.words.every((word) => word.length === 1);
    return isName && (isLabelled(best.row) || isWider);
  }
  return next.afterGap || isWider || isLabelled(best.row);
}

function isBareUnit(cell: string): boolean {
  const unit = readUnit(cell);
  return unit !== "" && isUnit(unit);
}

function isHeadingWithUnit(cell: string): boolean {
  const { title, unit } = readHeading(cell, true);
  return title !== "" && !!unit && isUnit(unit);
}

/** Such as `Author:` with a name in the next cell, a comment, or a sentence on its own. */
function isLabelled(row: Row): boolean {
  const first = toText(row.cells.find((cell) => cell !== ""));
  return /:$|^# /.test(first) || (filled(row) === 1 && first.includes(" ") && !isHeadingWithUnit(first));
}
