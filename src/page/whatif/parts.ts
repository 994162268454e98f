import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Cell, Program } from "../../compile/program.ts";
import type { Data } from "../../compile/value.ts";
import { upstream } from "../../engine/graph.ts";
import { isVariable, namedCells } from "../../engine/whatif/subjects.ts";
import { notebookId } from "../../language/sources.ts";
import { renderName } from "../../render/notebook/parts.ts";
import { formatValue } from "../../units/figure.ts";
import { unitOfCell, type View } from "../../render/view.ts";
import { embed } from "../markup.ts";

export interface Choice {
  readonly id: string;
  readonly text: string;
}

/** The named cells of a chapter, with those of its instances. */
export function cellsIn(program: Program, path: string): Cell[] {
  return namedCells(program).filter(({ notebook }) => notebook.path === path);
}

/** The inputs, of any chapter, that are single numbers and drive these cells. */
export function variablesBehind(program: Program, cells: readonly Cell[]): Cell[] {
  const behind = new Set(upstream(cells));
  return namedCells(program).filter((cell) => behind.has(cell) && isVariable(cell));
}

/** A check's name is a few words rather than a symbol, and stays as it is written. */
export function symbol({ name, kind }: Pick<Cell, "name"> & { kind?: string }): TemplateResult {
  return html`${kind === "check" ? name : embed(renderName(name))}`;
}

export function link(cell: Cell): TemplateResult {
  return html`<button type="button" class="link" data-goto=${cell.index}>${symbol(cell)}</button>`;
}

export function joined(parts: readonly unknown[]): unknown[] {
  return parts.flatMap((part, at) => (at ? [", ", part] : [part]));
}

export function shown(view: View, cell: Cell, value: Data, digits = cell.notes.digits): string {
  return formatValue(value, unitOfCell(view, cell), digits);
}

/** A cell of another chapter than `path` is named with its own. */
export function choiceOf({ id, name, notes, notebook }: Cell, path: string): Choice {
  const elsewhere = notebook.path === path ? "" : ` (${notebookId(notebook.path)})`;
  return { id, text: `${name}${elsewhere}${notes.description ? `: ${notes.description}` : ""}` };
}

export function picker(
  label: string,
  choices: readonly Choice[],
  chosen: string,
  pick: (id: string) => void,
): TemplateResult {
  const onChange = (event: Event): void => pick((event.target as HTMLSelectElement).value);
  return html`<label class="whatif-field">
    <span>${label}</span>
    <select aria-label=${label} @change=${onChange}>
      ${choices.map(({ id, text }) => html`<option value=${id} .selected=${live(id === chosen)}>${text}</option>`)}
    </select>
  </label>`;
}
