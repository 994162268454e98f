import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { hasSensitivity } from "../../engine/whatif/sensitivity.ts";
import { SessionElement } from "../element.ts";
import type { Change } from "../session.ts";
import { cellsIn, choiceOf, picker } from "./parts.ts";

/** The what-if tools for the open chapter. */
export class Explore extends SessionElement {
  static override properties: PropertyDeclarations = {
    notebook: { attribute: "data-notebook" },
    chosen: { state: true },
  };

  declare notebook: string;
  /** The id of the result whose inputs are ranked. */
  declare private chosen?: string;

  protected override follow(change: Change): void {
    if (change === "all") this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`<h3>Which inputs matter</h3>
      ${this.renderSensitivity()}
      <h3>Where the checks pass</h3>
      <w-map data-notebook=${this.notebook}></w-map>
      <h3>How likely a check is to fail</h3>
      <w-simulation data-notebook=${this.notebook}></w-simulation>`;
  }

  private renderSensitivity(): TemplateResult {
    const results = cellsIn(this.session.program, this.notebook).filter(
      (cell) => cell.kind !== "input" && hasSensitivity(cell),
    );
    const cell =
      results.find(({ id }) => id === this.chosen) ?? results.find(({ kind }) => kind === "check") ?? results.at(-1);
    if (!cell) return html`<p class="whatif-note">This chapter has no result that is a single number.</p>`;
    const choices = results.map((result) => choiceOf(result, this.notebook));
    return html`${picker("Result", choices, cell.id, (id) => (this.chosen = id))}
      <w-sensitivity data-index=${cell.index}></w-sensitivity>`;
  }
}
