import type { Cell, Program, Scope } from "../../compile/program.ts";
import { isData } from "../../compile/type.ts";
import { isSettable } from "../../engine/inputs.ts";
import { cellsOf } from "../../engine/report.ts";
import { splitName } from "../../render/math/symbol.ts";
import { anchorOf, titleOf } from "../../render/outline.ts";

export type RowKind = "input" | "result" | "check";

/** A cell, or with no cell the title of a chapter. */
export interface SheetRow {
  readonly id: string;
  readonly notebook: Scope;
  readonly cell?: Cell;
  readonly kind?: RowKind;
  /** What a search looks through. */
  readonly words: string;
}

export interface Filter {
  readonly search: string;
  readonly kind?: RowKind;
  readonly differing: boolean;
}

/** Every input, result and check, in reading order. */
export function rowsOf({ notebooks }: Program): SheetRow[] {
  return notebooks.flatMap((notebook) => {
    const title = titleOf(notebook);
    return cellsOf(notebook)
      .filter(hasValue)
      .map((cell): SheetRow => {
        const { base, subscript } = splitName(cell.name);
        const words = fold(`${cell.name} ${base}${subscript} ${cell.notes.description ?? ""} ${title}`);
        const kind = cell.kind === "check" ? "check" : isSettable(cell) ? "input" : "result";
        return { id: cell.id, notebook, cell, kind, words };
      });
  });
}

/** The rows that pass, with each chapter's title before its first. */
export function filterRows(rows: readonly SheetRow[], filter: Filter, differs: (cell: Cell) => boolean): SheetRow[] {
  const terms = fold(filter.search).split(/\s+/);
  return rows
    .filter(({ kind, words }) => (!filter.kind || kind === filter.kind) && terms.every((term) => words.includes(term)))
    .filter(({ cell }) => !filter.differing || differs(cell!))
    .flatMap((row, at, all) => {
      const { notebook } = row;
      return notebook === all[at - 1]?.notebook ? row : [{ id: anchorOf(notebook.path), notebook, words: "" }, row];
    });
}

/** A cell with an error has no type, and is listed so that the error is seen. */
function hasValue({ name, kind, type }: Cell): boolean {
  const computes = kind === "input" || kind === "formula" || kind === "check" || kind === "invalid";
  return name !== "" && computes && (!type || isData(type) || type.kind === "row");
}

function fold(text: string): string {
  return text.normalize("NFKC").toLowerCase();
}
