import { Paragraph, Table, TableCell, TableRow, type ITableCellOptions, type ITableOptions } from "docx";
import type { Block, Context } from "./context.ts";
import { runsOf } from "./runs.ts";
import { COLOURS, TEXT_WIDTH } from "./styles.ts";
import { findAll, is, textOf, type Branch } from "./tree.ts";

const NONE = { style: "none", size: 0, color: "auto" } as const;
const RULE = { style: "single", size: 4, color: COLOURS.rule } as const;
const HEAVY = { style: "single", size: 6, color: COLOURS.ink } as const;

/** The usual width of a letter, and the room beside a cell's text. */
const [LETTER, PADDING] = [115, 260];
/** A guess at the length of a `$…$` in a cell. */
const FORMULA_LETTERS = 6;
/** A table of no more rows than this is kept on one page. */
const SHORT = 25;

/** Rules between the rows alone, and a little room below. */
export function ruledTable(
  widths: readonly number[],
  rows: readonly TableRow[],
  options: Partial<ITableOptions> = {},
): Block[] {
  const table = new Table({
    rows,
    columnWidths: widths,
    width: { size: sum(widths), type: "dxa" },
    layout: "fixed",
    margins: { left: 70, right: 70 },
    borders: { top: RULE, bottom: RULE, insideHorizontal: RULE, left: NONE, right: NONE, insideVertical: NONE },
    ...options,
  });
  return [table, new Paragraph({ style: "Gap" })];
}

export function cellOf(
  width: number,
  children: readonly Paragraph[],
  options: Partial<ITableCellOptions> = {},
): TableCell {
  return new TableCell({ width: { size: width, type: "dxa" }, children, ...options });
}

export function shaded(fill: string): Pick<ITableCellOptions, "shading"> {
  return { shading: { type: "clear", color: "auto", fill } };
}

export function writeTable(table: Branch, context: Context): Block[] {
  const rows = findAll(table, "tr");
  // Only the PDF can know page numbers.
  const grid = rows.map((row) => findAll(row, "th", "td").filter((cell) => !is(cell, ".paged")));
  const widths = widthsOf(grid.filter(({ length }) => length === grid[0].length));
  const written = grid.map((cells, at) => {
    const chosen = is(rows[at], ".chosen");
    const keepNext = at < grid.length - 1 && (at === 0 || grid.length <= SHORT || is(rows[at], ".group"));
    const children = cells.map((cell, index) => {
      const alignment = is(cell, ".right") ? "right" : is(cell, ".center") ? "center" : undefined;
      const content = runsOf(
        [...(chosen && index === 0 ? ["▸ "] : []), ...cell.children],
        context,
        at === 0 || chosen ? { bold: true } : {},
      );
      const spans = cell.attributes.colspan !== undefined;
      return cellOf(
        spans ? sum(widths) : widths[index],
        [new Paragraph({ style: "TableText", alignment, keepNext, children: content })],
        {
          columnSpan: spans ? widths.length : undefined,
          borders: at === 0 ? { top: HEAVY, bottom: HEAVY } : undefined,
          ...(chosen && shaded(COLOURS.field)),
        },
      );
    });
    return new TableRow({ children, cantSplit: true, tableHeader: at === 0 || undefined });
  });
  return ruledTable(widths, written);
}

/** Each column gets room for its longest word, and what is left goes to those with more to say. */
function widthsOf(grid: readonly (readonly Branch[])[]): number[] {
  const texts = grid[0].map((_, index) =>
    grid.map((cells) => textOf(cells[index]) + "x".repeat(FORMULA_LETTERS * findAll(cells[index], ".tex").length)),
  );
  const room = (pieces: readonly string[]): number =>
    PADDING + LETTER * pieces.reduce((most, { length }) => Math.max(most, length), 3);
  const [least, most] = [texts.map((column) => room(column.flatMap((text) => text.split(" ")))), texts.map(room)];
  if (sum(most) <= TEXT_WIDTH) return most;
  if (sum(least) >= TEXT_WIDTH) return least.map((width) => Math.floor((width * TEXT_WIDTH) / sum(least)));
  const share = (TEXT_WIDTH - sum(least)) / (sum(most) - sum(least));
  return least.map((width, index) => Math.floor(width + share * (most[index] - width)));
}

function sum(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}
