import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Cell } from "../../compile/program.ts";
import { InputError, parseInput } from "../../engine/inputs.ts";
import type { Scatter } from "../../engine/whatif/simulate.ts";
import { unitOfCell } from "../../render/view.ts";
import { formatUnit } from "../../units/format.ts";
import { asInterval, fromSi } from "../../units/unit.ts";
import type { Session } from "../session.ts";
import { choiceOf, link, picker } from "./parts.ts";

/** The scatter that a reader gives on the page, over that of the file. */
export class ScatterForm {
  /** By the input's id; `undefined` takes the file's scatter away. */
  private readonly given = new Map<string, Scatter | undefined>();
  /** Sizes that could not be read, as they were typed. */
  private readonly faults = new Map<string, { text: string; message: string }>();
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  scatterOf(inputs: readonly Cell[]): Map<Cell, Scatter> {
    return new Map(
      inputs.flatMap((cell) => {
        const scatter = this.given.has(cell.id) ? this.given.get(cell.id) : cell.notes.scatter;
        return scatter ? [[cell, scatter] as const] : [];
      }),
    );
  }

  isValid(inputs: readonly Cell[]): boolean {
    return inputs.every(({ id }) => !this.faults.has(id));
  }

  render(inputs: readonly Cell[], path: string, onEdit: () => void): TemplateResult {
    const scatter = this.scatterOf(inputs);
    const free = inputs.filter((input) => !scatter.has(input));
    const add = (id: string): void => {
      const cell = free.find((input) => input.id === id)!;
      this.given.set(id, cell.notes.scatter ?? { kind: "normal", size: this.firstGuess(cell) });
      onEdit();
    };
    const choices = [{ id: "", text: "Choose an input…" }, ...free.map((input) => choiceOf(input, path))];
    return html`${[...scatter].map(([cell, each]) => this.renderRow(cell, each, onEdit))}
    ${free.length ? picker("Scatter", choices, "", add) : ""}`;
  }

  private renderRow(cell: Cell, scatter: Scatter, onEdit: () => void): TemplateResult {
    const { id, name } = cell;
    const unit = asInterval(unitOfCell(this.session, cell)!);
    const fault = this.faults.get(id);
    const edit = (apply: (text: string) => void) => (event: Event) => {
      apply((event.target as HTMLInputElement).value);
      onEdit();
    };
    const setKind = edit((kind) => this.given.set(id, { ...scatter, kind: kind as Scatter["kind"] }));
    const remove = edit(() => {
      this.faults.delete(id);
      this.given.set(id, undefined);
    });
    return html`<div class="whatif-scatter">
      <span>${link(cell)}</span>
      <select aria-label="Distribution of ${name}" @change=${setKind}>
        <option value="normal" .selected=${live(scatter.kind === "normal")}>normal, SD</option>
        <option value="uniform" .selected=${live(scatter.kind === "uniform")}>uniform, ±</option>
      </select>
      <input
        aria-label="Scatter of ${name}"
        aria-invalid=${fault ? "true" : "false"}
        .value=${fault?.text ?? String(Number(fromSi(scatter.size, unit).toPrecision(6)))}
        @change=${edit((text) => this.resize(cell, scatter, text))}
      />
      <span>${formatUnit(unit)}</span>
      <button type="button" aria-label="Remove the scatter of ${name}" @click=${remove}>×</button>
      ${fault && html`<p role="alert">${fault.message}</p>`}
    </div>`;
  }

  private resize(cell: Cell, { kind }: Scatter, text: string): void {
    const unit = unitOfCell(this.session, cell)!;
    try {
      // With a unit, a difference of temperature could be taken for a temperature.
      if (unit.offset && !/^[\d\s.,]+$/.test(text)) throw new InputError("type the degrees as a number, with no unit");
      const size = (parseInput(cell, text, unit) as number) - unit.offset;
      if (size < 0) throw new InputError("a scatter cannot be negative: leave out the sign");
      this.given.set(cell.id, { kind, size });
      this.faults.delete(cell.id);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.faults.set(cell.id, { text, message: error.message });
    }
  }

  /** 5 % of the value, or a single unit where a share would mean nothing. */
  private firstGuess(cell: Cell): number {
    const { factor, offset } = unitOfCell(this.session, cell)!;
    const share = (0.05 * Math.abs(this.session.frame[cell.index] as number)) / factor;
    return factor * (offset || !share ? 1 : Number(share.toPrecision(2)));
  }
}
