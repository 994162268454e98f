import type { Cell, Program } from "../../compile/program.ts";
import type { Column, TableType } from "../../compile/type.ts";
import { Failure, type Row, type Scalar, type TableValue } from "../../compile/value.ts";
import { ROWS_SHOWN } from "../../engine/elements.ts";
import type { Node, Table } from "../../language/document.ts";
import { formatNumber } from "../../units/figure.ts";
import { formatUnit } from "../../units/format.ts";
import { tryParseUnit } from "../../units/parse.ts";
import { fromSi, type Unit } from "../../units/unit.ts";
import { h, type Attributes, type Child, type Markup, type Slot, type Tag } from "../markup.ts";
import { unitToTaste, type View } from "../view.ts";
import { renderFaults } from "./faults.ts";
import type { Paper } from "./paper.ts";
import { renderName } from "./parts.ts";
import { renderNode } from "./prose.ts";

const choosersIn = new WeakMap<Program, Map<Cell, Cell[]>>();

/** A table as it is written. One with a name marks its chosen rows, and follows the reader's units. */
export function renderMarkdownTable(table: Table, paper: Paper): Markup {
  const { view } = paper;
  const cell = paper.notebook.inline.get(table.from);
  const nodes = (children: readonly Node[]): Markup[] => children.map((child) => renderNode(child, paper));
  const caption = table.caption && nodes(table.caption);
  const [header, ...body] = table.rows.map(({ cells }) => cells.map(nodes));
  const alignOf = (column: number): Attributes => ({ class: table.align[column] ?? undefined });
  if (!cell)
    return frame(
      {},
      caption,
      header.map((each, column) => heading(each, alignOf(column))),
      body.map((cells) =>
        h(
          "tr",
          {},
          cells.map((each, column) => h("td", alignOf(column), each)),
        ),
      ),
    );
  const choosers = choosersOf(cell, view);
  const render = (): Tag => {
    const value = view.frame[cell.index];
    const data = value instanceof Failure ? undefined : (value as TableValue);
    const columns = cell.type?.kind === "table" ? cell.type.columns : [];
    const skipped = body.length - (data?.columns[0]?.length ?? body.length);
    const converted = columns.map(
      (column) => data && column.type.kind === "number" && unitOf(column, view) !== column.type.unit,
    );
    const align = (index: number): Attributes => ({
      class: table.align[index] ?? (columns[index]?.type.kind === "number" ? "right" : undefined),
    });
    const chosen = chosenRows(choosers, view);
    const rows = body.map((cells, at) =>
      renderRow(
        chosen.get(at - skipped),
        cells.map((each, index) =>
          h(
            "td",
            align(index),
            !converted[index]
              ? each
              : at >= skipped && fieldText(data!.columns[index][at - skipped], columns[index], view),
          ),
        ),
      ),
    );
    const headings = header.map((each, index) =>
      heading(converted[index] ? columnTitle(columns[index], view) : each, align(index)),
    );
    return frame(
      { id: cell.id, "data-cell": cell.name },
      [h("code", {}, cell.name), " ", caption],
      headings,
      rows,
      renderFaults(cell, view),
    );
  };
  return { cells: [cell, ...choosers], render };
}

/** A table from a file or from `filter`, drawn from its values. */
export function renderTableCell(cell: Cell, attributes: Attributes, { view }: Paper): Slot {
  const { columns, table } = cell.type as TableType;
  const choosers = choosersOf(table, view);
  const align = (column: Column): Attributes => ({ class: column.type.kind === "number" ? "right" : undefined });
  const render = (): Tag => {
    const value = view.frame[cell.index];
    const data: TableValue = value instanceof Failure ? { columns: [] } : (value as TableValue);
    const count = data.columns[0]?.length ?? 0;
    const chosen = chosenRows(choosers, view);
    const originOf = (at: number): number => data.origins?.[at] ?? at;
    const later = (data.origins ? [...data.origins.keys()] : [...chosen.keys()].sort((a, b) => a - b)).filter(
      (at) => at >= ROWS_SHOWN && at < count && chosen.has(originOf(at)),
    );
    const shown = [...Array(Math.min(count, ROWS_SHOWN)).keys(), ...later];
    const rows = shown.map((at) =>
      renderRow(
        chosen.get(originOf(at)),
        columns.map((column, index) => h("td", align(column), fieldText(data.columns[index][at], column, view))),
      ),
    );
    const file = cell.statement?.type === "table" ? cell.statement.path.value : undefined;
    const caption = [h("code", {}, cell.name), " ", cell.notes.description ?? file];
    const rest =
      shown.length < count &&
      h("p", { class: "caption" }, `${shown.length} of ${count} rows are shown; all are computed with.`);
    return frame(
      attributes,
      caption,
      columns.map((column) => heading(columnTitle(column, view), align(column))),
      rows,
      [rest, renderFaults(cell, view)],
    );
  };
  return { cells: [cell, ...choosers], render };
}

export function fieldText(value: Scalar, column: Column, view: View): string {
  const unit = unitOf(column, view);
  return typeof value === "number"
    ? formatNumber(unit ? fromSi(value, unit) : value, view.taste.system ? undefined : 10)
    : String(value);
}

function frame(
  attributes: Attributes,
  caption: Child,
  headings: readonly Tag[],
  rows: readonly Tag[],
  after?: Child,
): Tag {
  const table = h(
    "table",
    {},
    caption && h("caption", {}, caption),
    h("thead", {}, h("tr", {}, headings)),
    h("tbody", {}, rows),
  );
  return h("div", { ...attributes, class: "table" }, h("div", { class: "scroll", tabindex: 0 }, table), after);
}

function heading(content: Child, attributes: Attributes): Tag {
  const { children } = h("th", {}, content);
  return h(
    "th",
    { ...attributes, scope: "col" },
    children.map((child) => (typeof child === "string" ? withPrintedUnits(child) : child)),
  );
}

/** `[N*m]` in a heading is set as `[N·m]`. */
function withPrintedUnits(text: string): string {
  return text.replace(/\[([^[\]]{1,40})\]/g, (whole, inner: string) => {
    const unit = tryParseUnit(inner);
    return unit?.text ? `[${formatUnit(unit)}]` : whole;
  });
}

function renderRow(chosenAs: readonly string[] | undefined, cells: readonly Tag[]): Tag {
  return h(
    "tr",
    chosenAs ? { class: "chosen", "aria-current": "true", title: `Chosen as ${chosenAs.join(", ")}` } : {},
    cells,
  );
}

function columnTitle(column: Column, view: View): Child {
  const unit = unitOf(column, view);
  const named = column.title.replaceAll(" ", "_") !== column.name && !column.title.split(" ").includes(column.name);
  return [column.title, named && [" ", renderName(column.name)], unit && ` [${formatUnit(unit)}]`];
}

function unitOf({ type }: Column, { taste }: View): Unit | undefined {
  return type.kind === "number" && type.unit ? unitToTaste(taste, type.unit) : undefined;
}

/** The names of the cells that have chosen each row of a table, by the row's index. */
function chosenRows(choosers: readonly Cell[], { frame }: View): Map<number, string[]> {
  const chosen = new Map<number, string[]>();
  for (const { index, name } of choosers) {
    if (frame[index] instanceof Failure) continue;
    const at = (frame[index] as Row).index;
    if (!chosen.get(at)?.push(name)) chosen.set(at, [name]);
  }
  return chosen;
}

function choosersOf(table: Cell, { program }: View): Cell[] {
  if (!choosersIn.has(program)) {
    const all = new Map<Cell, Cell[]>();
    for (const cell of program.cells) {
      if (cell.type?.kind === "row" && !all.get(cell.type.table)?.push(cell)) all.set(cell.type.table, [cell]);
    }
    choosersIn.set(program, all);
  }
  return choosersIn.get(program)!.get(table) ?? [];
}
