import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Cell } from "../../compile/program.ts";
import type { Data } from "../../compile/value.ts";
import { InputError, parseInput } from "../../engine/inputs.ts";
import { unitOfCell } from "../../render/view.ts";
import { renderContent, renderDetail } from "./content.ts";
import type { Cursor } from "./cursor.ts";
import type { SheetRow } from "./rows.ts";
import { between, isEditable, moved, plainText, type Column, type Place, type Table } from "./table.ts";

export interface GridActions {
  /** With no value, gives an input back the file's own. */
  readonly set: (cell: Cell, column: Column, value?: Data) => void;
  /** For a place that cannot be edited. With no row, it is the column's heading. */
  readonly open: (row: SheetRow | undefined, column: Column) => void;
  readonly copy: (rows: readonly (readonly string[])[]) => void;
}

/** In px. All rows are this high, so only those in view need be drawn. */
const ROW = 32;
const SPARE_ROWS = 8;

/** `<w-grid>`: the grid itself. The focus stays on it and names the active place, since rows come and go. */
export class GridElement extends LitElement {
  static override properties: PropertyDeclarations = { table: { attribute: false } };

  declare table: Table;
  declare cursor: Cursor;
  declare actions: GridActions;
  /** What the field held when it was opened; absent while nothing is being edited. */
  private entry?: string;
  private fault?: string;

  private get grid(): HTMLElement {
    return this.querySelector("[role=grid]")!;
  }

  private get here(): [SheetRow | undefined, Column] {
    const { row, column } = this.cursor.active;
    return [this.table.rows[row - 1], this.table.columns[column]];
  }

  override focus(): void {
    this.grid.focus();
  }

  /** Takes the focus, at the first cell. */
  start(): void {
    this.focus();
    this.moveTo({ ...this.cursor.active, row: 2 });
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(): void {
    if (!this.cursor.follow(this.table)) this.entry = undefined;
  }

  protected override firstUpdated(): void {
    this.grid.scrollTop = ROW * this.cursor.active.row - this.grid.clientHeight / 2;
  }

  protected override render(): TemplateResult {
    const { view, rows, columns } = this.table;
    const { active } = this.cursor;
    const inView = Math.ceil(innerHeight / ROW);
    const top = Math.max(0, Math.min(Math.floor((this.grid?.scrollTop ?? 0) / ROW), rows.length - inView));
    const near = between(Math.max(0, top - SPARE_ROWS), Math.min(rows.length, top + inView + SPARE_ROWS));
    const drawn = [...new Set([0, ...near, active.row])].sort((a, b) => a - b);
    return html`<div
        role="grid"
        tabindex="0"
        aria-label="Inputs, results and checks"
        aria-multiselectable="true"
        aria-rowcount=${rows.length + 1}
        aria-colcount=${columns.length}
        aria-activedescendant="sheet-${active.row}-${rows[active.row - 1]?.kind || !active.row ? active.column : 0}"
        style="--row:${ROW}px"
        @scroll=${() => this.requestUpdate()}
        @keydown=${this.press}
      >
        <div role="rowgroup" style="height:${ROW * (rows.length + 1)}px">
          ${repeat(
            drawn,
            (at) => rows[at - 1]?.id,
            (at) => this.renderRow(at),
          )}
        </div>
      </div>
      ${this.fault ? html`<p class="entry-fault" id="sheet-fault" role="alert">${this.fault}</p>` : nothing}
      <p class="detail">${rows.length ? renderDetail(view, ...this.here) : "No row matches."}</p>`;
  }

  private renderRow(at: number): TemplateResult {
    const row: SheetRow | undefined = this.table.rows[at - 1];
    const columns = row && !row.cell ? this.table.columns.slice(0, 1) : this.table.columns;
    return html`<div
      role="row"
      class=${row ? `row-${row.kind ?? "chapter"}` : "row-headings"}
      aria-rowindex=${at + 1}
      data-row=${row?.id ?? nothing}
      style="top:${ROW * at}px"
    >
      ${repeat(
        columns,
        ({ id }) => id,
        (column, index) => this.renderPlace({ row: at, column: index }, row, column),
      )}
    </div>`;
  }

  private renderPlace(place: Place, row: SheetRow | undefined, column: Column): TemplateResult {
    const { cursor, table } = this;
    const spans = row && !row.cell;
    const active = place.row === cursor.active.row && (spans || place.column === cursor.active.column);
    const [content, classes] = renderContent(table.view, row, column);
    const editable = isEditable(row, column);
    return html`<div
      role=${!row ? "columnheader" : place.column ? "gridcell" : "rowheader"}
      id="sheet-${place.row}-${place.column}"
      class="column-${column.kind} ${classes} ${active ? "active" : ""} ${editable ? "editable" : ""}"
      aria-colspan=${spans ? table.columns.length : nothing}
      aria-selected=${active || cursor.selects(place)}
      aria-readonly=${!editable}
      @click=${(event: MouseEvent) => this.point(event, place, active)}
    >
      ${active && this.entry !== undefined ? this.renderField(row!, column) : content}
    </div>`;
  }

  private renderField(row: SheetRow, column: Column): TemplateResult {
    return html`<input
      type="text"
      autocomplete="off"
      spellcheck="false"
      aria-label="${row.cell!.name}, ${column.title}"
      aria-invalid=${this.fault ? "true" : nothing}
      aria-describedby=${this.fault ? "sheet-fault" : nothing}
      value=${this.entry!}
      @click=${(event: Event) => event.stopPropagation()}
      @keydown=${this.pressInField}
      @blur=${this.leaveField}
    />`;
  }

  /** A second click opens a place, so that a tap does what Enter does. */
  private point({ shiftKey }: MouseEvent, place: Place, wasActive: boolean): void {
    this.moveTo(place, shiftKey);
    if (!shiftKey && (place.row === 0 || (wasActive && (place.column === 0 || isEditable(...this.here))))) this.open();
  }

  private press(event: KeyboardEvent): void {
    const { cursor, table, actions } = this;
    const { key, shiftKey } = event;
    const [row, column] = this.here;
    // AltGr arrives as Ctrl and Alt, and in a Cyrillic layout only the key's code says "C".
    const shortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
    const command = shortcut && (/^[a-z]$/i.test(key) ? key : event.code.replace("Key", "")).toLowerCase();
    const to = moved(event, cursor.active, cursor.last, Math.max(1, Math.floor(this.grid.clientHeight / ROW) - 2));
    if (to) this.moveTo(to, shiftKey);
    else if (key === "Enter" || key === "F2") this.open();
    else if (command === "a") cursor.selectAll();
    else if (command === "c") {
      const { rows, columns } = cursor.selection();
      actions.copy(rows.map((y) => columns.map((x) => plainText(table.view, table.rows[y - 1], table.columns[x]))));
    } else if (!isEditable(row, column)) return;
    else if (key === "Delete" || key === "Backspace") actions.set(row!.cell!, column);
    // The key goes on, into the field that now has the focus.
    else return command === "v" || (!shortcut && /^(\S|Dead|Process)$/u.test(key)) ? this.open() : undefined;
    event.preventDefault();
    this.requestUpdate();
  }

  private pressInField(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    event.stopPropagation();
    const back = shiftKey ? -1 : 1;
    const step = { Enter: [back, 0], Tab: [0, back], ArrowDown: [1, 0], ArrowUp: [-1, 0], Escape: [0, 0] }[key];
    if (!step || event.isComposing) return;
    event.preventDefault();
    if (key === "Escape") this.fault = undefined;
    else if (!this.commit((event.target as HTMLInputElement).value)) return;
    const { row, column } = this.cursor.active;
    this.entry = undefined;
    this.focus();
    this.moveTo({ row: row + step[0], column: column + step[1] });
  }

  /** The field stays open while another window is in front. */
  private leaveField({ target }: Event): void {
    if (this.entry === undefined || document.activeElement === target) return;
    this.commit((target as HTMLInputElement).value);
    this.entry = undefined;
  }

  private commit(text: string): boolean {
    const [row, column] = this.here;
    const cell = row!.cell!;
    this.requestUpdate();
    try {
      if (text !== this.entry)
        this.actions.set(cell, column, parseInput(cell, text, unitOfCell(this.table.view, cell)));
      this.fault = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.fault = `${cell.name} keeps its value: ${error.message}`;
    }
    return !this.fault;
  }

  private open(): void {
    const [row, column] = this.here;
    if (!isEditable(row, column)) return this.actions.open(row, column);
    [this.entry, this.fault] = [plainText(this.table.view, row, column), undefined];
    this.moveTo(this.cursor.active);
    const field = this.querySelector("input")!;
    field.focus();
    field.select();
  }

  private moveTo(place: Place, extending = false): void {
    this.cursor.moveTo(place, extending);
    this.requestUpdate();
    this.performUpdate();
    if (this.cursor.active.row === 0 && place.column === 0) this.grid.scrollTop = 0;
    if (this.cursor.active.column === 0) this.grid.scrollLeft = 0;
    this.querySelector(".active")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

customElements.define("w-grid", GridElement);
