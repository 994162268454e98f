import { parseUnit, UnitError } from "../../units/parse.ts";
import type { ColumnData } from "../sources.ts";
import { explainDoubt, isDecimal, marksOf, type Marks } from "./decimal.ts";
import type { Figure } from "./figure.ts";
import { isMissing, quote, toFigure, toText, type Cell, type Grid, type Row } from "./grid.ts";
import { columnName, isUnit, readHeading, readUnit } from "./heading.ts";

/** The cells of one column, each with its reading as a number if it has one. */
interface Column {
  readonly cells: readonly Cell[];
  readonly figures: readonly (Figure | undefined)[];
}

/** Looking for the unit that was meant takes a millisecond a column. */
const MOST_SUGGESTIONS = 200;

/** Finds each column's name, unit, type and values. A row of units is not among the values. */
export function readColumns(grid: Grid): ColumnData[] {
  const units = isUnitRow(grid) ? grid.rows[0] : undefined;
  const body = { ...grid, rows: grid.rows.slice(units ? 1 : 0) };
  const columns = grid.headings.map((_, index) => cut(body.rows, index));
  const marks = new Set(columns.filter(isMostlyNumbers).flatMap(({ figures }) => [...marksOf(figures)]));
  const read = columns.map((column, index) => readColumn(body, index, column, toText(units?.cells[index]), marks));
  const counts = new Map<string, number>();
  for (const { name } of read) counts.set(name, (counts.get(name) ?? 0) + 1);
  return read.map((column) => {
    const count = counts.get(column.name);
    if (count === 1) return column;
    return {
      ...column,
      fault: { message: `${count} columns are named ${column.name}: give each a heading of its own` },
    };
  });
}

/** Which columns of these rows hold mostly numbers. */
export function numberColumns(rows: readonly Row[]): number[] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, index) => index).filter((index) => isMostlyNumbers(cut(rows, index)));
}

function cut(rows: readonly Row[], index: number): Column {
  const cells = rows.map((row) => row.cells[index] ?? "");
  return { cells, figures: cells.map(toFigure) };
}

function isMostlyNumbers({ cells, figures }: Column): boolean {
  const numbers = figures.filter(Boolean).length;
  return numbers > 0 && numbers >= cells.filter((cell, row) => !figures[row] && !isMissing(cell)).length;
}

/** The first row is one of units if it holds no number, and has a unit above a column of numbers. */
function isUnitRow({ rows, headings }: Grid): boolean {
  const first = rows[0]?.cells;
  if (!first || first.some((cell) => cell !== "1" && toFigure(cell))) return false;
  const sample = rows.slice(1, 100);
  return headings.some((_, index) => {
    const cell = toText(first[index]);
    const unit = readUnit(cell);
    return /^\[.*\]$/.test(cell) || (unit !== "" && isUnit(unit) && cut(sample, index).figures.some(Boolean));
  });
}

function readColumn(grid: Grid, index: number, column: Column, unitCell: string, marks: Marks): ColumnData {
  const { text, name: given } = grid.headings[index];
  const hasNumbers = column.figures.some(Boolean);
  const isBlank = column.cells.every(isMissing);
  const below = readUnit(unitCell);
  const heading = readHeading(text, hasNumbers || isBlank);
  // With a row of units, brackets in a heading that hold no unit are part of its title.
  const { title, unit: above } = unitCell && !isUnit(heading.unit ?? "") ? { title: text, unit: "" } : heading;
  const name = columnName(given ?? title, index);
  const stated = above || below;
  const hasUnit = stated !== "" && isUnit(stated) && (hasNumbers || isBlank || above !== undefined);
  if (!hasUnit && !isMostlyNumbers(column) && column.cells.length) {
    const whole = above ? text : title;
    return {
      name: columnName(given ?? whole, index),
      title: whole,
      type: "text",
      unit: "",
      values: column.cells.map(toText),
    };
  }
  const unit = stated || (column.figures.find(Boolean)?.unit ?? "");
  const { values, fault } = readNumbers(grid, name, column, unit, stated !== "", marks);
  const message =
    explainUnit(name, unit, index) ??
    (above && below && above !== below ? `column ${name} has two units, ${above} and ${below}: remove one` : undefined);
  const first = message ? { message } : fault;
  return { name, title, type: "number", unit: isUnit(unit) ? unit : "", values, ...(first && { fault: first }) };
}

function readNumbers(
  { rows, origin, decimal }: Grid,
  name: string,
  { cells, figures }: Column,
  unit: string,
  isStated: boolean,
  tableMarks: Marks,
): Pick<ColumnData, "values" | "fault"> {
  const marks = marksOf(figures);
  let fault: ColumnData["fault"];
  const values = cells.map((cell, index) => {
    const refuse = (cause: string): string => {
      fault ??= { message: `row ${rows[index].number} of column ${name}: ${cause}`, index };
      return toText(cell);
    };
    const figure = figures[index];
    if (!figure) return refuse(explainCell(toText(cell)));
    if (figure.unit !== unit && (figure.unit || !isStated)) {
      return refuse(
        `${quote(cell)} is not in the column's unit (${unit || "none"}): use one unit, and put it in the heading`,
      );
    }
    if (decimal)
      return (
        figure[decimal] ??
        refuse(`${quote(cell)} is not a number with decimal = "${decimal}": correct one or the other`)
      );
    const [point, comma] = [figure["."], figure[","]];
    if (point === undefined || comma === undefined || point === comma) return (point ?? comma) as number;
    const [sign, other] = toText(cell).includes(",") ? ([",", "."] as const) : ([".", ","] as const);
    const verdict = isDecimal(sign, marks, tableMarks, origin);
    return verdict === undefined
      ? refuse(explainDoubt(toText(cell), figure, origin))
      : (figure[verdict ? sign : other] as number);
  });
  return { values, fault };
}

function explainCell(cell: string): string {
  if (cell === "") return "the cell is empty: give it a number, or remove the row";
  if (/^#./.test(cell))
    return `${quote(cell)} is a spreadsheet's error, not a number: correct it there, and save again`;
  if (/^\d{1,4}([-./])\d\d?\1\d{1,4}\b/.test(cell)) {
    return `${quote(cell)} is a date, not a number: a spreadsheet may have made it of one, so type the number again`;
  }
  return `${quote(cell)} is not a number: correct it, or remove the row`;
}

function explainUnit(name: string, unit: string, index: number): string | undefined {
  if (isUnit(unit)) return undefined;
  if (index > MOST_SUGGESTIONS) return `column ${name}: ${quote(unit)} is not a unit: correct its heading`;
  try {
    parseUnit(`${unit.slice(0, 60)}${unit.length > 60 ? "…" : ""}`);
    return undefined;
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    return `column ${name}: ${error.message} (if it has no unit, end its heading with [-])`;
  }
}
