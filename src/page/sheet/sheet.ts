import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Cell } from "../../compile/program.ts";
import type { Data } from "../../compile/value.ts";
import { toSettings } from "../../engine/inputs.ts";
import { bookOf, writeScenario } from "../../engine/scenario.ts";
import { counted } from "../../language/counted.ts";
import type { Scenario, ScenarioChange } from "../../language/scenario.ts";
import { download } from "../download.ts";
import type { App } from "../app.ts";
import { SessionElement } from "../element.ts";
import type { Session } from "../session.ts";
import { Comparison } from "./comparison.ts";
import { Cursor } from "./cursor.ts";
import "./dialog.ts";
import type { DialogActions } from "./dialog.ts";
import "./grid.ts";
import type { GridActions, GridElement } from "./grid.ts";
import { filterRows, type Filter, type RowKind, type SheetRow } from "./rows.ts";
import { columnsOf, plainText, type Column, type Table } from "./table.ts";
import { differenceOf, toTabbed } from "./values.ts";

/** What was last done, and the way back. */
interface Note {
  readonly text: string;
  readonly failed?: boolean;
  readonly undo?: () => unknown;
}

const KINDS = [
  ["", "All kinds"],
  ["input", "Inputs"],
  ["result", "Results"],
  ["check", "Checks"],
] as const;

/** On a phone the description stands under the grid, and leaves its room to the values. */
const NARROW = matchMedia("(width < 40rem)");

/** A reader who goes to a definition finds the sheet as they left it. */
const places = new WeakMap<Session, { filter: Filter; readonly cursor: Cursor }>();

/** `<w-sheet>`: the whole book as a grid, with a column for each scenario. */
class SheetElement extends SessionElement {
  static override properties: PropertyDeclarations = { note: { state: true }, opened: { state: true } };

  declare app: App;
  declare private note: Note | undefined;
  /** The scenario in the dialog. */
  declare private opened: Scenario | undefined;
  private comparison!: Comparison;
  private readonly redraw = (): void => this.requestUpdate();

  private readonly gridActions: GridActions = {
    set: (cell, column, value) => this.set(cell, column, value),
    open: (row, column) => this.open(row, column),
    copy: (rows) => void this.copy(rows),
  };

  private readonly dialogActions: DialogActions = {
    read: (scenario) => this.comparison.read(scenario),
    change: (change) => this.comparison.change(change).then(() => this.report(change)),
    apply: (scenario) => this.applyScenario(scenario),
    download: (scenario) => this.download(scenario),
    close: () => (this.opened = undefined),
  };

  override connectedCallback(): void {
    super.connectedCallback();
    const { session, app } = this;
    if (!places.has(session)) places.set(session, { filter: { search: "", differing: false }, cursor: new Cursor() });
    this.comparison = new Comparison(session, app.reader.book!, app.host.scenarios, this.redraw);
    NARROW.addEventListener("change", this.redraw);
  }

  override disconnectedCallback(): void {
    this.comparison.close();
    NARROW.removeEventListener("change", this.redraw);
    super.disconnectedCallback();
  }

  protected override render(): TemplateResult {
    const { session, comparison, note, opened } = this;
    comparison.follow();
    const { filter, cursor } = places.get(session)!;
    const columns = columnsOf(session, comparison.computed);
    const differs = (cell: Cell): boolean =>
      columns.some(({ frame }) => frame && differenceOf(cell, frame, session.audit.frame));
    const table = { view: session, rows: filterRows(comparison.rows, filter, differs), columns };
    const shown = NARROW.matches ? { ...table, columns: columns.filter(({ kind }) => kind !== "description") } : table;
    const faults = [...comparison.faults, ...session.faults.map((fault) => `Not applied: ${fault}`)];
    return html`
      ${this.renderTools(table)}
      ${
        faults.length
          ? html`<ul class="notice" tabindex="0">
              ${faults.map((fault) => html`<li>${fault}</li>`)}
            </ul>`
          : nothing
      }
      <w-grid .table=${shown} .cursor=${cursor} .actions=${this.gridActions}></w-grid>
      <p class="sheet-note ${note?.failed ? "entry-fault" : ""}" role="status">
        ${note?.text}
        ${note?.undo ? html`<button type="button" class="link" @click=${() => this.undo(note)}>Undo</button>` : nothing}
      </p>
      ${opened ? keyed(opened, html`<w-scenario .scenario=${opened} .actions=${this.dialogActions} .inPage=${this.app.host.scenarios.inPage}></w-scenario>`) : nothing}
    `;
  }

  private renderTools({ rows, columns }: Table): TemplateResult {
    const { session } = this;
    const place = places.get(session)!;
    const { search, kind, differing } = place.filter;
    const narrow =
      (read: (control: HTMLInputElement) => Partial<Filter>) =>
      ({ target }: Event): void => {
        place.filter = { ...place.filter, ...read(target as HTMLInputElement) };
        this.requestUpdate();
      };
    const pressInSearch = (event: KeyboardEvent): void => {
      if (event.key === "Escape" && search) event.stopPropagation();
      if (event.key !== "ArrowDown" && event.key !== "Enter") return;
      event.preventDefault();
      this.querySelector<GridElement>("w-grid")!.start();
    };
    const book = bookOf(session.program);
    const create = (): unknown => (this.opened = { book, name: "", text: writeScenario(book, session.inputs) });
    const copy = (): unknown =>
      this.copy([undefined, ...rows].map((row) => columns.map((column) => plainText(session, row, column))));
    return html`<div class="sheet-tools">
      <input
        type="search"
        aria-label="Search the sheet"
        placeholder="Search"
        .value=${search}
        @input=${narrow(({ value }) => ({ search: value }))}
        @keydown=${pressInSearch}
      />
      <select aria-label="Kind of row" @change=${narrow(({ value }) => ({ kind: (value as RowKind) || undefined }))}>
        ${KINDS.map(([value, label]) => html`<option value=${value} ?selected=${value === (kind ?? "")}>${label}</option>`)}
      </select>
      <label
        ><input type="checkbox" .checked=${differing} @change=${narrow(({ checked }) => ({ differing: checked }))} />
        Only what differs</label
      >
      <small class="wide-only">${rows.filter(({ cell }) => cell).length} of ${this.comparison.rows.length} rows</small>
      <button type="button" @click=${create}>Save as scenario</button>
      <button
        type="button"
        ?disabled=${Object.keys(session.settings).length === 0}
        @click=${() => this.replaceInputs({}, "The inputs are the file’s own again.")}
      >
        Reset inputs
      </button>
      <button type="button" title="Copy the rows shown, for a spreadsheet" @click=${copy}>Copy</button>
    </div>`;
  }

  private set(cell: Cell, { computed }: Column, value?: Data): void {
    this.note = undefined;
    if (!computed) return this.session.set(cell, value);
    this.comparison.setInput(computed.scenario, cell, value).then(
      (change) => this.report(change),
      (error) => this.fail(error),
    );
  }

  private open(row: SheetRow | undefined, { computed }: Column): void {
    if (!row) this.opened = computed?.scenario;
    else if (row.cell) void this.app.goTo(row.cell);
    else void this.app.reader.go(row.id);
  }

  private applyScenario(scenario: Scenario): void {
    this.replaceInputs(
      toSettings(this.comparison.read(scenario).inputs),
      `The inputs are now those of ${scenario.name}.`,
    );
  }

  private replaceInputs(settings: Session["settings"], text: string): void {
    const earlier = { ...this.session.settings };
    this.session.apply(settings);
    this.note = { text, undo: () => this.session.apply(earlier) };
  }

  private report({ before, after }: ScenarioChange): void {
    const where = this.app.host.scenarios.inPage ? " in this page only" : "";
    this.note = {
      text: after ? `Saved ${after.name}${where}.` : `Deleted ${before!.name}.`,
      undo: () => this.comparison.change({ before: after, after: before }),
    };
  }

  private async undo({ undo }: Note): Promise<void> {
    try {
      this.querySelector<GridElement>("w-grid")!.focus();
      await undo!();
      this.note = { text: "Undone." };
    } catch (error) {
      this.fail(error as Error);
    }
  }

  private async copy(rows: readonly (readonly string[])[]): Promise<void> {
    try {
      await navigator.clipboard.writeText(toTabbed(rows));
      this.note = { text: `Copied ${counted(rows.length, "row")}.` };
    } catch {
      this.fail(new Error("The browser refuses to copy: allow this page to use the clipboard."));
    }
  }

  private download(scenario: Scenario): void {
    download(`${scenario.name}.txt`, scenario.text, "text/plain");
    this.app.host.scenarios.kept?.([scenario]);
  }

  private fail({ message }: Error): void {
    this.note = { text: message, failed: true };
  }
}

customElements.define("w-sheet", SheetElement);
