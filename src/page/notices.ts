import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { changedInputsNotice } from "../render/summary.ts";
import { ChapterElement } from "./chapter-element.ts";
import type { Shell } from "./shell.ts";

/** `<w-notices>`: says that the inputs are not the file's, and that a filter is on. It floats, so nothing jumps. */
class NoticesElement extends ChapterElement<Shell> {
  static override properties: PropertyDeclarations = { filtered: { attribute: false } };

  declare filtered: boolean | undefined;

  protected override render(): TemplateResult {
    const { app, session } = this;
    const changed = changedInputsNotice(session, this.chapter);
    const faults = Object.keys(session.settings).length > session.inputs.size ? session.faults : [];
    return html`
      ${
        changed || faults.length
          ? html`<p>
              <span>${changed} ${faults.map((fault) => `Not applied: ${fault}. `)}</span>
              <button type="button" @click=${() => session.apply({})}>Reset all</button>
            </p>`
          : nothing
      }
      ${
        this.filtered
          ? html`<p>
              <span>Only the figures that differ are shown.</span>
              <button type="button" @click=${() => (app.onlyDiffering = false)}>Show all</button>
            </p>`
          : nothing
      }
    `;
  }
}

customElements.define("w-notices", NoticesElement);
