import Papa from "papaparse";
import { ReadError } from "../read-error.ts";
import { readFigure, tidy, type DecimalMark } from "./figure.ts";
import { isUnit, readHeading } from "./heading.ts";

/** In order of preference: a comma is the likeliest to stand inside a cell. */
const SEPARATORS = ["\t", ";", "|", ","];
const SAMPLE = { characters: 100_000, rows: 200 };

/** The separator of a file that has one column. No text has it. */
export const NONE = "\0";

/** Spaces between columns. A unit in brackets stays with its heading. */
export const SPACES = /(?<=\S) +(?=[^\s[(])/g;

/** What separates the cells: the sign that leaves the most digits in whole numbers. `" "` stands for `SPACES`. */
export function findSeparator(text: string, decimal?: DecimalMark): string {
  const sample = text.slice(0, SAMPLE.characters);
  const [best] = SEPARATORS.map((sign) => ({ sign, ...score(split(sample, sign)) })).sort(
    (a, b) => b.digits - a.digits || b.rows - a.rows,
  );
  const lines = sample.split("\n").map(tidy).filter(Boolean).slice(0, SAMPLE.rows);
  if (best.sign !== "," && best.digits) return best.sign;
  if (isOneColumn(lines, decimal)) return NONE;
  if (isSpaced(lines)) return " ";
  return best.rows ? best.sign : NONE;
}

/** Papa Parse takes a quote for text unless it comes straight after the separator. */
export function withoutPadding(text: string, separator: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(/(?<! ) +(?=")/g, (spaces, at) =>
    ["\n", separator].includes(text[at - 1] ?? "\n") ? "" : spaces,
  );
}

function split(sample: string, delimiter: string): string[][] {
  const options = { delimiter, newline: "\n", skipEmptyLines: "greedy" } as const;
  return Papa.parse<string[]>(withoutPadding(sample, delimiter), options).data.slice(0, SAMPLE.rows);
}

function score(rows: string[][]): { digits: number; rows: number } {
  const divided = rows.filter((cells) => cells.length > 1);
  // Tidied, a tab between two numbers would pass for the space between groups of digits.
  const whole = divided.flat().filter((cell) => !cell.trim().includes("\t"));
  const figures = whole.map(tidy).filter(readFigure);
  return { digits: figures.join("").length, rows: divided.length };
}

/** Lines such as `7,5` are one number each or two, and only the header can say which. */
function isOneColumn(lines: string[], decimal?: DecimalMark): boolean {
  const first = lines.findIndex(readFigure);
  const figures = lines.filter(readFigure);
  if (first < 1 || figures.length < (lines.length - first) / 2) return false;
  const header = lines[first - 1];
  const withComma = figures.filter((line) => line.includes(","));
  if (!header.replace(/"[^"]*"/g, "").includes(",") || !withComma.length) return true;
  const { title, unit = "" } = readHeading(header, true);
  if (!unit || title.includes(",") || !isUnit(unit) || !header.endsWith(unit)) return false;
  if (header.includes(", ") || withComma.length < figures.length) return true;
  const isRowOfUnits = isUnit(title) && /^[^,]+,[^, ][^,]*$/.test(lines[first - 2] ?? "");
  if (isRowOfUnits) return false;
  if (decimal) return decimal === ",";
  if (/^[a-z]$/i.test(unit)) return false;
  throw new ReadError(
    `"${withComma[0]}" under "${header}" may be one number or two: ` +
      `add decimal = "," to table(…) for one column, or decimal = "." for two`,
  );
}

function isSpaced(lines: string[]): boolean {
  const rows = lines.map((line) => line.split(SPACES));
  const first = rows.findIndex((cells) => cells.length === rows.at(-1)?.length && cells.some(readFigure));
  const body = rows.slice(first);
  if (first < 1 || body[0].length < 2 || rows[first - 1].length !== body[0].length) return false;
  if (lines[first - 1].includes(",")) return false;
  return body.every((cells) => cells.some(readFigure) && !cells.some((cell) => /^,|,$|,\D|\D,|,.*,/.test(cell)));
}
