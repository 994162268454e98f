import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Cell } from "../../compile/program.ts";
import type { Data } from "../../compile/value.ts";
import { renderName } from "../../render/notebook/parts.ts";
import { sourceNoun } from "../../render/outline.ts";
import { changedInputsNotice, countVerdicts, printedText } from "../../render/summary.ts";
import { unitOfCell } from "../../render/view.ts";
import { formatValue } from "../../units/figure.ts";
import { ChapterElement } from "../chapter-element.ts";
import { embed } from "../markup.ts";
import type { Shell } from "../shell.ts";

const MEANINGS = {
  agrees: "match the recomputed figure",
  inherited: "follow rightly from an earlier figure that differs",
  differs: "are where a difference starts",
} as const;

/** `<w-audit>`: the printed figures by verdict, and the filter for those that differ. */
class AuditElement extends ChapterElement<Shell> {
  static override properties: PropertyDeclarations = { filtered: { attribute: false } };

  declare filtered: boolean | undefined;

  protected override render(): TemplateResult {
    const { app, session, covered } = this;
    const { verdicts, frame } = session.audit;
    const counts = countVerdicts(covered, session);
    const cells = covered.flatMap((notebook) => notebook.cells);
    const claims = cells.filter(({ notes, index }) => notes.claimed !== undefined && frame[index] === !notes.claimed);
    const list = (title: string, found: readonly Cell[]): TemplateResult | typeof nothing =>
      found.length
        ? html`<h3>${title}</h3>
            <ul class="items">
              ${found.map((cell) => this.renderItem(cell))}
            </ul>`
        : nothing;
    const changed = changedInputsNotice(session, this.chapter);
    return html`
      <p>
        Each figure that the ${sourceNoun(this.chapter)} prints is set against the one recomputed from its own inputs.
      </p>
      <ul class="counts">
        ${(Object.keys(MEANINGS) as (keyof typeof MEANINGS)[]).map(
          (verdict) =>
            html`<li><b>${counts[verdict]}</b> <span class="tag">${verdict}</span> ${MEANINGS[verdict]}</li>`,
        )}
      </ul>
      ${changed ? html`<p class="notice">${changed}</p>` : nothing}
      <label class="choice">
        <input
          type="checkbox"
          .checked=${Boolean(this.filtered)}
          @change=${() => (app.onlyDiffering = !this.filtered)}
        />
        Show only what differs
      </label>
      ${list("Verdicts that change", claims)}
      ${list(
        "Differs",
        cells.filter((cell) => verdicts.get(cell) === "differs"),
      )}
      ${
        this.filtered
          ? nothing
          : list(
              "Inherited",
              cells.filter((cell) => verdicts.get(cell) === "inherited"),
            )
      }
    `;
  }

  private renderItem(cell: Cell): TemplateResult {
    const own = this.session.audit.frame[cell.index] as Data;
    const figures =
      cell.kind === "check"
        ? `claimed to ${cell.notes.claimed ? "pass" : "fail"}; recomputed, it ${own ? "passes" : "fails"}`
        : `printed ${printedText(cell)}, recomputed ${formatValue(own, unitOfCell(this.session, cell), cell.notes.digits)}`;
    return html`<li>
      <button type="button" class="item stacked" data-goto=${cell.index}>
        <span>${embed(renderName(cell.name))} ${cell.notes.description}</span><small>${figures}</small>
      </button>
    </li>`;
  }
}

customElements.define("w-audit", AuditElement);
