import { zipSync } from "fflate";
import { readSheet } from "read-excel-file/universal";
import { ReadError } from "../read-error.ts";
import { tidy, type DecimalMark } from "./figure.ts";
import type { Cell, Grid } from "./grid.ts";
import { findTable } from "./layout.ts";
import { unpack } from "./unpack.ts";
import { surveyWorkbook, type Survey } from "./workbook.ts";

export async function readXlsx(bytes: Uint8Array, sheet?: string, decimal?: DecimalMark): Promise<Grid> {
  const cells = await readCells(bytes, sheet).catch((error: unknown) => {
    if (error instanceof ReadError) throw error;
    throw new ReadError("the workbook is damaged: open it in a spreadsheet, and save it again", { cause: error });
  });
  const rows = cells.flatMap((row, index) =>
    row.some((cell) => cell !== "") ? { number: index + 1, cells: row } : [],
  );
  return { ...findTable(rows), origin: "file", decimal };
}

async function readCells(bytes: Uint8Array, wanted?: string): Promise<Cell[][]> {
  const { archive, sheet, errors, percentages } = repack(bytes, wanted);
  const values: unknown[][] = await readSheet(archive, sheet);
  const height = errors.reduce((most, { row }) => Math.max(most, row), values.length);
  const width = errors.reduce((most, { column }) => Math.max(most, column), values[0]?.length ?? 0);
  const cells = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => toCell(values[row]?.[column])),
  );
  for (const { row, column, text } of errors) cells[row - 1][column - 1] = text;
  for (const [row, column] of percentages) {
    const value = cells[row - 1]?.[column - 1];
    if (typeof value === "number") cells[row - 1][column - 1] = { percent: Number((100 * value).toPrecision(15)) };
  }
  return cells;
}

/** The library trusts declared sizes and unpacks every sheet, so it gets an archive of only what has been measured. */
function repack(bytes: Uint8Array, wanted?: string): Survey & { archive: ArrayBuffer } {
  const parts = unpack(bytes);
  const survey = surveyWorkbook(parts, wanted);
  const needed = Object.fromEntries([...parts].filter(([path]) => survey.paths.includes(path)));
  return { ...survey, archive: zipSync(needed, { level: 0 }).buffer };
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return Math.abs(value) < 1e306 ? value : "#NUM!";
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (!(value instanceof Date)) return tidy(String(value ?? ""));
  if (Number.isNaN(value.getTime())) return "#NUM!";
  const [day, time] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, -5).split("T");
  // A time of day alone is stored on the day before the calendar's first.
  return day.startsWith("1899") ? time : time === "00:00:00" ? day : `${day} ${time}`;
}
