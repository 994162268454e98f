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

function findWords(rows: readonly Row[], numeric: readonly number[], width: number): number | undefined {
  const over = ({ cells }: Row): string[] => numeric.map((column) => toText(cells[column]));
  const hasUnits = (row: Row): boolean => over(row).some(isHeadingWithUnit);
  let best: number | undefined;
  let seenData = false;
  for (const [index, row] of rows.entries()) {
    const cells = over(row);
    if (row.cells.some(toFigure)) {
      seenData ||= filled(row) >= width && numeric.every((column) => toFigure(row.cells[column] ?? ""));
      continue;
    }
    // The column of row numbers that pandas and R write has no heading.
    const hasCorner = row.cells[0] === "" && numeric[0] === 0 && numeric.length > 1;
    if (cells.slice(hasCorner ? 1 : 0).some((cell) => isMissing(cell) || /^[-+]?\d\S*$/.test(cell))) continue;
    if (filled(row) < Math.min(2, width) && row.cells[0] !== "") continue;
    const afterGap = index > 0 && row.number > rows[index - 1].number + 1;
    if (best === undefined) {
      if (!seenData || afterGap || hasUnits(row) || rows.slice(0, index).every(isLabelled)) best = index;
    } else if (hasUnits(row) !== hasUnits(rows[best])) {
      if (hasUnits(row)) best = index;
    } else if (!seenData || filled(row) > filled(rows[best])) {
      const isUnitRow = index === best + 1 && cells.some((cell) => isUnit(readUnit(cell)));
      const isTitle = afterGap || filled(row) > filled(rows[best]) || isLabelled(rows[best]);
      if (isTitle && (!isUnitRow || isLabelled(rows[best])) && (!seenData || afterGap)) best = index;
    }
  }
  return best;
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
