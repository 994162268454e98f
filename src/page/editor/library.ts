import type { EditorView } from "@codemirror/view";
import { html, nothing, type TemplateResult } from "lit";
import { openDialog } from "./dialog.ts";
import type { Desk } from "./editor.ts";
import { addCalculation } from "./insert.ts";
import { readLibrary, searchLibrary, useLine, type LibraryCell } from "./library-cells.ts";

/** Lists the library's cells, and inserts a `use` line for the one that is chosen. */
export function browseLibrary(view: EditorView, desk: Desk, path: string): void {
  let cells: readonly LibraryCell[] = [];
  let query = "";
  const insert = (cell: LibraryCell): void => {
    dialog.close();
    addCalculation(
      view,
      desk,
      path,
      useLine(cell, (name) => Boolean(desk.app.notebook?.names.has(name))),
    );
  };
  const search = ({ target }: Event): void => {
    query = (target as HTMLInputElement).value;
    dialog.update();
  };
  const dialog = openDialog({
    title: "The library of cells",
    submit() {
      const [first] = searchLibrary(cells, query);
      if (first && query) insert(first);
    },
    render() {
      const found = searchLibrary(cells, query);
      return html`<label
          >Search <input type="search" autofocus placeholder="bearing, gear, bolt…" @input=${search}
        /></label>
        <p role="status">${cells.length ? `${found.length} of ${cells.length} cells` : nothing}</p>
        <ul class="library-cells">
          ${found.map((cell) => renderCell(cell, insert))}
        </ul>`;
    },
  });
  void dialog.attempt(async () => void (cells = await readLibrary(desk.app)));
}

function renderCell(cell: LibraryCell, insert: (cell: LibraryCell) => void): TemplateResult {
  const { name, title, summary, inputs, results } = cell;
  return html`<li>
    <h3>${title} <code>${name}</code></h3>
    <button type="button" aria-label="Insert ${name}" @click=${() => insert(cell)}>Insert</button>
    <p>${summary}</p>
    <details>
      <summary>Inputs and results</summary>
      <ul>
        ${inputs.map((input) => html`<li><code>${input.name} = ${input.value}</code> ${input.description}</li>`)}
      </ul>
      <p>It gives <code>${results.join(", ")}</code>.</p>
    </details>
  </li>`;
}
