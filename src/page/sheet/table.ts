import type { Cell } from "../../compile/program.ts";
import type { Frame } from "../../compile/value.ts";
import { scenarioPath } from "../../language/scenario.ts";
import { titleOf } from "../../render/outline.ts";
import { unitOfCell, type View } from "../../render/view.ts";
import { formatUnit } from "../../units/format.ts";
import type { Computed } from "./comparison.ts";
import type { SheetRow } from "./rows.ts";
import { exactValue } from "./values.ts";

export interface Column {
  readonly id: string;
  readonly kind: "name" | "description" | "unit" | "file" | "present" | "scenario";
  readonly title: string;
  /** For a column of values, once it has them. */
  readonly frame?: Frame;
  readonly computed?: Computed;
}

/** What the grid shows. */
export interface Table {
  readonly view: View;
  readonly rows: readonly SheetRow[];
  readonly columns: readonly Column[];
}

/** A place in the grid. Row 0 holds the headings, so row n is `rows[n - 1]`. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export function columnsOf(view: View, scenarios: readonly Computed[]): Column[] {
  const several = new Set(scenarios.map(({ scenario }) => scenario.book)).size > 1;
  return [
    { id: "name", kind: "name", title: "Name" },
    { id: "description", kind: "description", title: "Description" },
    { id: "unit", kind: "unit", title: "Unit" },
    { id: "file", kind: "file", title: "File", frame: view.audit.frame },
    { id: "present", kind: "present", title: "Present", frame: view.frame },
    ...scenarios.map((computed): Column => {
      const { book, name } = computed.scenario;
      const title = several && book ? `${book}/${name}` : name;
      return { id: scenarioPath(computed.scenario), kind: "scenario", title, frame: computed.frame, computed };
    }),
  ];
}

export function isEditable(row: SheetRow | undefined, { kind, computed }: Column): boolean {
  return row?.kind === "input" && (kind === "present" || computed?.reading.faults.length === 0);
}

/** The text of a place, for copying and editing. With no row, it is the column's heading. */
export function plainText(view: View, row: SheetRow | undefined, column: Column): string {
  if (!row) return column.title;
  if (!row.cell) return column.kind === "name" ? titleOf(row.notebook) : "";
  if (column.kind === "name") return row.cell.name;
  if (column.kind === "description") return row.cell.notes.description ?? "";
  if (column.kind === "unit") return unitText(view, row.cell);
  return column.frame ? exactValue(row.cell, column.frame, unitOfCell(view, row.cell)) : "";
}

export function unitText(view: View, cell: Cell): string {
  const unit = unitOfCell(view, cell);
  return unit ? formatUnit(unit) : "";
}

/** The whole numbers from one to the other, both included, rising. */
export function between(a: number, b: number): number[] {
  return Array.from({ length: Math.abs(a - b) + 1 }, (_, at) => Math.min(a, b) + at);
}

/** Where a key leads from a place, or nothing if it is not a key that moves. */
export function moved(event: KeyboardEvent, { row, column }: Place, last: Place, page: number): Place | undefined {
  const far = event.ctrlKey || event.metaKey;
  const moves: Record<string, readonly [number, number] | undefined> = {
    ArrowUp: [far ? 0 : row - 1, column],
    ArrowDown: [far ? last.row : row + 1, column],
    ArrowLeft: [row, far ? 0 : column - 1],
    ArrowRight: [row, far ? last.column : column + 1],
    Home: [far ? 0 : row, 0],
    End: [far ? last.row : row, last.column],
    PageUp: [row - page, column],
    PageDown: [row + page, column],
  };
  const to = event.altKey ? undefined : moves[event.key];
  return to && within({ row: to[0], column: to[1] }, last);
}

export function within({ row, column }: Place, last: Place): Place {
  return { row: Math.max(0, Math.min(row, last.row)), column: Math.max(0, Math.min(column, last.column)) };
}
