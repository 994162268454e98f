import type { Cell, Scope } from "../../compile/program.ts";
import { isData, type Column, type TableType } from "../../compile/type.ts";
import { Failure, type Data, type Row, type Scalar, type TableValue } from "../../compile/value.ts";
import { utilisationOf } from "../../engine/evaluate.ts";
import { plainText, walk } from "../../language/document.ts";
import { titleOf } from "../../render/outline.ts";
import { unitOfCell, unitToTaste, type View } from "../../render/view.ts";
import { formatUnit } from "../../units/format.ts";
import { parseUnit } from "../../units/parse.ts";
import { fromSi, PLAIN, type Unit } from "../../units/unit.ts";
import { LOOKS, sheetName, words, type Entry, type Grid } from "./grid.ts";
import type { Place } from "./term.ts";
import { MOST_ELEMENTS } from "./vectors.ts";

/** One value's cell in the workbook. */
export interface Spot {
  readonly at: Place;
  readonly unit: Unit;
  readonly kind?: "boolean" | "text";
}

/** Where a notebook's cell stands. */
export interface Home {
  /** Of its first line on its notebook's sheet. */
  readonly line: Place;
  /** A vector's elements; a matrix by rows; a row's number, then its fields; a table's numbers, then its columns. */
  readonly spots: readonly Spot[];
  readonly utilisation?: Spot;
}

export interface Layout {
  readonly grids: Grid[];
  readonly homes: Map<Cell, Home>;
}

export const [SUMMARY, TABLES, STEPS] = [0, 1, 2];
export const COLUMNS = { value: 2, unit: 3, standing: 4 };

const HEADERS = ["Description", "Name", "Value", "Unit", "Remark", "In the notebook", "Reference"];
const LEFT_OUT = ["plot", "diagram", "live"];
const MOST_FIELDS = 200_000;

/** Gives every value its place, and writes all but the formulas. A notebook has a sheet, with its instances. */
export function layOut(view: View): Layout {
  const grids: Grid[] = [
    { name: "Summary", widths: [58, 24, 14, 13, 60], rows: [] },
    { name: "Tables", widths: [8, ...Array<number>(20).fill(16)], rows: [] },
    { name: "Steps", widths: [30, 16], rows: [] },
  ];
  const layout = { grids, homes: new Map<Cell, Home>() };
  for (const notebook of view.program.notebooks) {
    const rows = [[words(titleOf(notebook), LOOKS.title)], HEADERS.map((text) => words(text, LOOKS.header))];
    grids.push({ name: sheetName(titleOf(notebook), grids), widths: [50, 24, 16, 12, 36, 60, 12], rows, sticky: 2 });
    addNotebook(notebook, view, layout);
  }
  return layout;
}

function addNotebook(notebook: Scope, view: View, layout: Layout): void {
  const { rows } = layout.grids.at(-1)!;
  const add = (cell: Cell): void => {
    if (layout.homes.has(cell) || LEFT_OUT.includes(cell.kind)) return;
    if (!cell.instance) return addCell(cell, view, layout);
    rows.push([
      words(
        `${cell.name}: ${[titleOf(cell.instance), cell.notes.description].filter(Boolean).join(". ")}`,
        LOOKS.group,
      ),
    ]);
    cell.instance.cells.forEach(add);
    rows.push([]);
  };
  let heading: string | undefined;
  const own = new Set(notebook.cells);
  const addUnderHeading = (cell?: Cell): void => {
    if (!cell || !own.delete(cell) || LEFT_OUT.includes(cell.kind)) return;
    if (heading) rows.push([], [words(heading, LOOKS.heading)]);
    heading = undefined;
    add(cell);
  };
  walk(
    notebook.document.blocks.map(({ node }) => node),
    (element) => {
      if (element.type === "markup" && /^h[2-6]$/.test(element.tag)) heading = plainText(element.children);
      if (element.type === "table") addUnderHeading(notebook.inline.get(element.from));
      if (element.type !== "calc") return;
      for (const { statement, cells } of notebook.blocks.get(element.from) ?? [])
        if (statement.type !== "show") cells.forEach(addUnderHeading);
    },
  );
  own.forEach(add);
}

function addCell(cell: Cell, view: View, { grids, homes }: Layout): void {
  const sheet = grids.length - 1;
  const { rows } = grids[sheet];
  const { name, type, notes } = cell;
  const line = { sheet, row: rows.length, column: COLUMNS.value };
  const value = view.frame[cell.index];
  const addLine = (label: string, each: Scalar | null | undefined, unit = PLAIN): Spot => {
    rows.push([{}, words(label), { value: inUnit(each, unit) }, words(formatUnit(unit), { indent: 1, align: "left" })]);
    return { at: { ...line, row: rows.length - 1 }, unit, kind: kindOf(each) };
  };
  const addData = (label: string, data: Data, indices: number[] = []): Spot[] =>
    typeof data === "object"
      ? data.flatMap((each, index) => addData(label, each, [...indices, index + 1]))
      : [addLine(indices.length ? `${label}[${indices.join(", ")}]` : label, data, unitOfCell(view, cell))];
  let spots: Spot[] = [];
  if (value instanceof Failure) addLine(name, null);
  else if (type && isData(type) && [value].flat(2).length <= MOST_ELEMENTS) spots = addData(name, value as Data);
  else if (type?.kind === "row") {
    const { index, fields } = value as Row;
    spots = [
      addLine(name, index + 1),
      ...type.columns.map((column, at) =>
        addLine(`${name}.${column.name}`, fieldOf(fields[at], column), unitOfColumn(column, view)),
      ),
    ];
    rows[line.row][COLUMNS.unit] = words("row");
  } else if (type?.kind === "table") spots = addTable(cell, type, value as TableValue, view, grids[TABLES]);
  if (rows.length === line.row) addLine(name, undefined);
  const used = utilisationOf(cell, view.frame);
  const utilisation = used === undefined ? undefined : addLine(`utilisation(${name})`, used, parseUnit("%"));
  const description = [notes.description, notes.assumed && "(assumed)"].filter(Boolean).join(" ");
  Object.assign(rows[line.row], {
    0: words(description, LOOKS.words),
    5: words(sourceOf(cell), LOOKS.aside),
    6: words(notes.ref, LOOKS.aside),
  });
  homes.set(cell, { line, spots, utilisation });
}

function addTable(cell: Cell, { columns }: TableType, data: TableValue, view: View, { rows }: Grid): Spot[] {
  const count = data.columns[0]?.length ?? 0;
  if (count * columns.length > MOST_FIELDS) return [];
  const units = [PLAIN, ...columns.map((column) => unitOfColumn(column, view))];
  const headers = ["Row", ...columns.map(({ name }) => name)].map((name, index) =>
    units[index].text ? `${name} [${formatUnit(units[index])}]` : name,
  );
  rows.push(
    [words(`${cell.name} (${titleOf(cell.notebook)})`, LOOKS.heading)],
    headers.map((text) => words(text, { ...LOOKS.header, align: "right" })),
  );
  const top = rows.length;
  for (let at = 0; at < count; at++) {
    const fields = columns.map((column, index): Entry => ({
      value: inUnit(fieldOf(data.columns[index][at], column), units[index + 1]),
    }));
    rows.push([{ value: (data.origins?.[at] ?? at) + 1 }, ...fields]);
  }
  rows.push([]);
  return units.flatMap((unit, column) =>
    Array.from({ length: count }, (_, at): Spot => ({
      at: { sheet: TABLES, row: top + at, column },
      unit,
      kind: columns[column - 1]?.type.kind === "text" ? "text" : undefined,
    })),
  );
}

/** Excel would read a gap in a column of numbers as zero, and a word there as greater than any number. */
function fieldOf(value: Scalar, { type }: Column): Scalar | null {
  return type.kind === "number" && typeof value !== "number" ? null : value;
}

function unitOfColumn({ type }: Column, { taste }: View): Unit {
  return type.kind === "number" && type.unit ? unitToTaste(taste, type.unit) : PLAIN;
}

function inUnit(value: Entry["value"], unit: Unit): Entry["value"] {
  return typeof value === "number" ? fromSi(value, unit) : value;
}

function kindOf(value: Entry["value"]): Spot["kind"] {
  return typeof value === "string" ? "text" : typeof value === "boolean" ? "boolean" : undefined;
}

/** The formula as it was typed; nothing for an input, whose cell may hold another value. */
function sourceOf({ name, statement, scope, formula, kind }: Cell): string | undefined {
  if (!statement || (kind === "input" && formula?.scope === scope)) return undefined;
  if (kind === "input")
    return `use … with ${name.split(".").at(-1)} = ${formula!.scope.document.text.slice(formula!.expression.from, formula!.expression.to)}`;
  const end = statement.annotations[0]?.from ?? statement.to;
  return scope.document.text
    .slice(statement.from, end)
    .replace(/\s*#[^\n"]*$/gm, "")
    .replace(/\s+/g, " ")
    .trim();
}
