import { html, nothing, type TemplateResult } from "lit";
import type { Scope } from "../../compile/program.ts";
import { renderName, renderVerdict } from "../../render/notebook/parts.ts";
import { titleOf } from "../../render/outline.ts";
import { checksOf, stateOf } from "../../render/summary.ts";
import { ChapterElement } from "../chapter-element.ts";
import { embed } from "../markup.ts";
import type { Shell } from "../shell.ts";

/** `<w-checks>`: every check of the book, those of the open chapter first. */
class ChecksElement extends ChapterElement<Shell> {
  protected override render(): TemplateResult {
    const others = this.session.program.notebooks.filter((each) => each !== this.chapter);
    return html`${[this.chapter, ...others].map((notebook) => this.renderChapter(notebook))}`;
  }

  private renderChapter(notebook: Scope): TemplateResult | typeof nothing {
    const { session } = this;
    const items = checksOf(notebook).map(
      (cell) =>
        html`<li>
          <button type="button" class="item" data-goto=${cell.index}>
            <span
              >${cell.notes.description ?? embed(renderName(cell.name))}
              ${cell.scope.owner ? html`<code>${cell.scope.owner.name}</code>` : nothing}</span
            >
            <span class="verdict ${stateOf(cell, session)}">${embed(renderVerdict(cell, session))}</span>
          </button>
        </li>`,
    );
    return items.length
      ? html`<h3>${titleOf(notebook)}</h3>
          <ul class="items">
            ${items}
          </ul>`
      : nothing;
  }
}

customElements.define("w-checks", ChecksElement);
