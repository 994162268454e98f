import { LIMITS } from "../limits.ts";
import { ReadError } from "../read-error.ts";
import { tooManyCells } from "./grid.ts";
import { MOST_COLUMNS, MOST_RAW_CELLS } from "./layout.ts";

/** What read-excel-file does not tell of a workbook, or finds out too late. */
export interface Survey {
  /** The chosen sheet, counted from 1. */
  readonly sheet: number;
  /** The parts that it takes to read that sheet. */
  readonly paths: readonly string[];
  /** Errors and formulas with no saved result, which the library gives as empty cells. */
  readonly errors: readonly { readonly row: number; readonly column: number; readonly text: string }[];
  /** The row and the column of each cell shown as a percentage, which is stored as a fraction. */
  readonly percentages: readonly (readonly [number, number])[];
}

interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly hidden: boolean;
}

type Parts = ReadonlyMap<string, Uint8Array>;

const [WORKBOOK, RELATIONS] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"];
const MOST_ROWS = 1_048_576;
const MOST_TAGS = { data: 10_000_000, other: 1_000_000 };
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** `wanted` is a sheet's name or number. Without it, the first visible sheet with numbers is chosen. */
export function surveyWorkbook(parts: Parts, wanted?: string): Survey {
  if (!parts.has(WORKBOOK)) throw new ReadError("this is not an .xlsx workbook: open it, and save it as .xlsx or CSV");
  const text = (path: string, mostTags = MOST_TAGS.data): string => decodePart(parts.get(path), mostTags);
  const relations = [...tags(text(RELATIONS, MOST_TAGS.other), "Relationship")].map((tag) => ({
    id: attribute(tag, "Id"),
    kind: attribute(tag, "Type").split("/").at(-1),
    path: `xl/${attribute(tag, "Target")}`.replace("xl//", ""),
  }));
  const paths = new Map(relations.map(({ id, path }) => [id, path]));
  const pathOf = (kind: string): string => relations.find((part) => part.kind === kind)?.path ?? `xl/${kind}.xml`;
  const sheets = [...tags(text(WORKBOOK, MOST_TAGS.other), "sheet")].map((tag) => ({
    name: attribute(tag, "name"),
    path: paths.get(attribute(tag, "id")) ?? "",
    hidden: /hidden/i.test(attribute(tag, "state")),
  }));
  const index = wanted === undefined ? chooseSheet(sheets, text) : findSheet(sheets, wanted);
  const { path } = sheets[index];
  checkTags(parts.get(pathOf("sharedStrings")), MOST_TAGS.data);
  return {
    sheet: index + 1,
    paths: [WORKBOOK, RELATIONS, pathOf("styles"), pathOf("sharedStrings"), path],
    ...surveySheet(text(path), percentStyles(text(pathOf("styles"), MOST_TAGS.other))),
  };
}

function decodePart(part: Uint8Array | undefined, mostTags: number): string {
  checkTags(part, mostTags);
  return new TextDecoder().decode(part);
}

/** Time and memory go with the number of tags, and a small archive can hold tens of millions. */
function checkTags(part: Uint8Array = new Uint8Array(), most: number): void {
  let count = 0;
  for (let at = 0; at < part.length; at++) if (part[at] === 0x3c) count++;
  if (count > most)
    throw new ReadError("the workbook has too many cells or styles: copy the table into a workbook of its own");
}

/** A cover sheet has words, and perhaps a date. */
function chooseSheet(sheets: readonly Sheet[], text: (path: string) => string): number {
  const visible = [...new Set(sheets.filter(({ hidden }) => !hidden).map(({ path }) => path))];
  const hasNumbers = (path: string): boolean => {
    const [, second] = text(path).matchAll(/<(?:\w+:)?c (?![^<>]*\bt=["'][^n])[^<>]*[^<>/]>\s*<(?!\/)/g);
    return second !== undefined;
  };
  const chosen = visible.find(hasNumbers) ?? visible.find((path) => /<(?:\w+:)?(?:v|is)>/.test(text(path)));
  return Math.max(
    0,
    sheets.findIndex(({ path }) => path === chosen),
  );
}

function findSheet(sheets: readonly Sheet[], wanted: string): number {
  const names = sheets.map(({ name }) => name);
  const index = names.findIndex((name) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (index >= 0) return index;
  if (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= names.length) return Number(wanted) - 1;
  const known = names.slice(0, 30).map((name) => `"${name}"`);
  throw new ReadError(`the workbook has no sheet "${wanted}": choose from ${known.join(", ")}`);
}

/** For each style, whether it shows a percentage. Formats 9 and 10 are the built-in ones. */
function percentStyles(xml: string): boolean[] {
  const formats = new Set(["9", "10"]);
  for (const tag of tags(xml, "numFmt")) {
    const code = attribute(tag, "formatCode").replace(/"[^"]*"|[\\_*]./g, "");
    if (code.includes("%")) formats.add(attribute(tag, "numFmtId"));
  }
  const [, styles = ""] = xml.split(/<\/?(?:\w+:)?cellXfs\b/, 2);
  return Array.from(tags(styles, "xf"), (tag) => formats.has(attribute(tag, "numFmtId")));
}

function surveySheet(xml: string, isPercent: boolean[]): Pick<Survey, "errors" | "percentages"> {
  const errors: Survey["errors"][number][] = [];
  const percentages: [number, number][] = [];
  let [count, height, width] = [0, 0, 0];
  let rows = 0;
  for (const tag of tags(xml, "row")) {
    if (++rows > MOST_ROWS || Number(attribute(tag, "r")) > MOST_ROWS) throw tooManyCells();
  }
  const cells = /<(?:\w+:)?c\s([^<>]*)>/g;
  for (let cell = cells.exec(xml), next; cell; cell = next) {
    next = cells.exec(xml);
    const [, letters = "", digits] = /(?:^|\s)r=["']([A-Z]+)(\d+)["']/.exec(cell[1]) ?? [];
    if (!digits) throw new Error("a cell has no address");
    const [row, column] = [
      Number(digits),
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    ];
    if (row > MOST_ROWS || column > MOST_COLUMNS) throw tooManyCells();
    const content = xml.slice(cell.index + cell[0].length, next?.index);
    if (cell[1].endsWith("/") || !/^\s*<(?!\/)/.test(content)) continue;
    if (++count > LIMITS.tableCells + width) throw tooManyCells();
    [height, width] = [Math.max(height, row), Math.max(width, column)];
    const [type, value] = [attribute(cell[1], "t"), /<(?:\w+:)?v>([^<]+)/.exec(content)?.[1]];
    const isUnsaved = !value && type !== "str" && /^\s*<(?:\w+:)?f\b/.test(content);
    if (type === "e" || isUnsaved) errors.push({ row, column, text: value ?? "#NOT-CALCULATED!" });
    else if (isPercent[Number(attribute(cell[1], "s"))]) percentages.push([row, column]);
  }
  // The library fills in the whole rectangle from A1, however few of its cells have values.
  if (height * width > 5 * MOST_RAW_CELLS) {
    throw new ReadError(
      `the sheet reaches row ${height} and column ${width}, which makes over a million cells: clear the cells outside the table`,
    );
  }
  return { errors, percentages };
}

/** The attributes of each tag of that name, as text. */
function* tags(xml: string, name: string): Generator<string> {
  for (const found of xml.matchAll(new RegExp(`<(?:\\w+:)?${name}([\\s/][^<]*)?>`, "g"))) yield found[1] ?? "";
}

const patterns = new Map<string, RegExp>();

function attribute(tag: string, name: string): string {
  const pattern = patterns.get(name) ?? new RegExp(`(?:^|[\\s:])${name}=(?:"([^"]*)"|'([^']*)')`);
  patterns.set(name, pattern);
  const [, double, single = ""] = pattern.exec(tag) ?? [];
  const value = double ?? single;
  if (!value.includes("&")) return value;
  return value.replace(/&(?:#(x?[\da-f]+)|(amp|lt|gt|quot|apos));/gi, (_, code, entity) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : ENTITIES[entity],
  );
}
