import type { Span } from "../diagnostic.ts";
import { plainText, walk, type Node, type Table } from "../document.ts";
import { isName } from "../names.ts";
import type { TableData } from "../sources.ts";
import { readColumns } from "./columns.ts";
import { tidy } from "./figure.ts";
import type { Grid } from "./grid.ts";

/** A cell that is only `{{ expression }}`. Its place among the values holds 0. */
export interface TableFormula {
  readonly column: number;
  /** An index into the column's values. */
  readonly row: number;
  readonly span: Span;
}

/** The values are the table's last rows, one for one: only the header and a row of units are left out. */
export function readMarkdownTable(table: Table): { data: TableData; formulas: TableFormula[] } {
  const [header, ...body] = table.rows;
  const formulas: TableFormula[] = [];
  const rows = body.map(({ cells }, row) => ({
    number: row + 1,
    cells: cells.map((cell, column) => {
      const span = formulaIn(cell);
      if (span) formulas.push({ column, row, span });
      return span ? 0 : tidy(textOf(cell));
    }),
  }));
  const columns = readColumns({ headings: header.cells.map(headingOf), rows, origin: "notebook" });
  const skipped = body.length - columns[0].values.length;
  return { data: { columns }, formulas: formulas.map((formula) => ({ ...formula, row: formula.row - skipped })) };
}

function headingOf(cell: readonly Node[]): Grid["headings"][number] {
  const text = tidy(textOf(cell));
  let name: string | undefined;
  walk(cell, (element) => {
    if (element.type !== "markup" || element.tag !== "code") return;
    const code = plainText(element.children).trim();
    const isUnit = text.endsWith(`[${code}]`);
    if (!isUnit && isName(code)) name ??= code;
  });
  return { text, name };
}

function formulaIn(cell: readonly Node[]): Span | undefined {
  const [node] = cell;
  if (cell.length !== 1 || typeof node === "string") return undefined;
  if (node.type === "live") return { from: node.from, to: node.to };
  return node.type === "markup" && node.tag !== "s" ? formulaIn(node.children) : undefined;
}

/** Struck-out text is gone, and a live value leaves a trace: what stands round either must not pass for a number. */
function textOf(nodes: readonly Node[]): string {
  const texts = nodes.map((node) => {
    if (typeof node === "string") return node;
    if (node.type === "markup") return node.tag === "s" ? "" : textOf(node.children);
    return node.type === "live" ? "{{…}}" : plainText([node]);
  });
  return texts.join("");
}
