import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Cell } from "../../compile/program.ts";
import { downstream, readersOf, upstream } from "../../engine/graph.ts";
import { isSettable } from "../../engine/inputs.ts";
import { renderFaults } from "../../render/notebook/faults.ts";
import { renderName, valueText } from "../../render/notebook/parts.ts";
import { titleOf } from "../../render/outline.ts";
import { unitOfCell } from "../../render/view.ts";
import { formatUnit } from "../../units/format.ts";
import { parseUnit, UnitError } from "../../units/parse.ts";
import { describeDimension } from "../../units/quantities.ts";
import { alternativeUnits } from "../../units/systems.ts";
import { asInterval, type Unit } from "../../units/unit.ts";
import { whyMisread } from "../../compile/cells/assignment.ts";
import { typeOfUnit } from "../../compile/expressions/kinds.ts";
import { ChapterElement } from "../chapter-element.ts";
import { embed } from "../markup.ts";
import type { Shell } from "../shell.ts";

const MOST_LISTED = 60;

/** `<w-inspector>`: one cell, with the unit to show it in, what it depends on and what it drives. */
class InspectorElement extends ChapterElement<Shell> {
  static override properties: PropertyDeclarations = { cellId: { attribute: false }, fault: { state: true } };

  declare cellId: string | undefined;
  declare private fault: string | undefined;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("cellId")) this.fault = undefined;
  }

  protected override render(): TemplateResult {
    const { session } = this;
    const { program } = session;
    const cell = program.cells.find(({ id }) => id === this.cellId);
    if (!cell) return html`<p>This cell is no longer in the notebook.</p>`;
    const value = valueText(cell, session);
    const measured =
      cell.kind === "check"
        ? cell.utilisation
        : cell.kind === "formula" && cell.type?.kind === "number" && cell.type.rank === 0;
    const direct = named(cell.inputs, ({ inputs }) => inputs);
    const driven = named(readersOf(program, cell), (each) => readersOf(program, each));
    const inputs = upstream([cell]).filter((each) => isSettable(each) && !direct.includes(each));
    const checks = downstream(program, [cell]).filter((each) => each.kind === "check" && !driven.includes(each));
    return html`
      <p class="headline">
        <button type="button" class="link" data-goto=${cell.index}>${embed(renderName(cell.name))}</button>
        ${value && (cell.kind === "check" ? value : `= ${value}`)}
      </p>
      <p>${cell.notes.description} <small>${titleOf(cell.notebook)}</small></p>
      ${embed(renderFaults(cell, session))}
      ${cell.unit?.text ? keyed(cell.id, this.renderUnits(cell, cell.unit)) : nothing}
      ${this.renderList("Depends on", direct)} ${this.renderList("Drives", driven)}
      ${
        measured
          ? html`<h3>What moves it most</h3>
              ${keyed(cell, html`<w-sensitivity data-index=${cell.index}></w-sensitivity>`)}`
          : nothing
      }
      ${this.renderList("Inputs further up", inputs)} ${this.renderList("Checks further down", checks)}
    `;
  }

  private renderUnits(cell: Cell, own: Unit): TemplateResult {
    const shown = unitOfCell(this.session, cell)!;
    const choices = alternativeUnits(own).map((unit) => unit.text);
    const button = (text: string): TemplateResult =>
      html`<button type="button" aria-pressed=${text === shown.text} @click=${() => this.showIn(cell, text)}>
        ${formatUnit(parseUnit(text))}
      </button>`;
    return html`<div class="units" role="group" aria-label="Show it in">
      ${choices.map(button)}
      <input
        aria-label="Another unit"
        placeholder="other unit"
        size="9"
        @change=${({ target }: Event) => this.showIn(cell, (target as HTMLInputElement).value)}
      />
      ${this.fault ? html`<span class="entry-fault" role="alert">${this.fault}</span>` : nothing}
    </div>`;
  }

  private showIn({ id, type, unit: own }: Cell, text: string): void {
    const { session } = this;
    try {
      const unit = text.trim() ? parseUnit(text) : own!;
      if (type?.kind !== "number" || unit.dimension !== type.dimension) {
        throw new UnitError(
          `${text} is ${describeDimension(unit.dimension)}: choose a unit of ${describeDimension(own!.dimension)}`,
        );
      }
      const shown = type.heat?.weight === 0 ? asInterval(unit) : unit;
      const doubt = whyMisread({ ...typeOfUnit(shown), heat: undefined }, type, "it");
      if (doubt) throw new UnitError(doubt);
      this.fault = undefined;
      session.setTaste({ ...session.taste, units: new Map(session.taste.units).set(id, shown) });
    } catch (error) {
      if (!(error instanceof UnitError)) throw error;
      this.fault = error.message;
    }
  }

  private renderList(title: string, cells: readonly Cell[]): TemplateResult | typeof nothing {
    const item = (cell: Cell): TemplateResult =>
      html`<li>
        <button type="button" class="item" data-inspect=${cell.index}>
          <span>${embed(renderName(cell.name))} <small>${cell.notes.description}</small></span>
          <span class="figure-text">${valueText(cell, this.session)}</span>
        </button>
      </li>`;
    const more = cells.length > MOST_LISTED ? html`<li>and ${cells.length - MOST_LISTED} more</li>` : nothing;
    return cells.length
      ? html`<h3>${title}</h3>
          <ul class="items">
            ${cells.slice(0, MOST_LISTED).map(item)}${more}
          </ul>`
      : nothing;
  }
}

/** A `solve` or an `ode` has no name, so the cells beyond it stand in its place. */
function named(cells: readonly Cell[], beyond: (cell: Cell) => readonly Cell[]): Cell[] {
  return cells.flatMap((cell) => (cell.kind === "system" ? beyond(cell) : cell)).filter(({ name }) => name);
}

customElements.define("w-inspector", InspectorElement);
