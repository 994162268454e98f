import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Scope } from "../../compile/program.ts";
import { errorsOf, SYSTEM_NAMES } from "../../export/facts.ts";
import { LIBRARY } from "../../language/sources.ts";
import { titleOf } from "../../render/outline.ts";
import { changedInputsNotice } from "../../render/summary.ts";
import { ChapterElement } from "../chapter-element.ts";
import { downloadNotebook } from "../download.ts";
import type { Panel } from "../host.ts";
import { renderRadio } from "../radio.ts";
import { select, type Outlet } from "./selection.ts";

export function exportPanel(outlets: readonly Outlet[], remark: string): Panel {
  return {
    id: "export",
    title: "Export",
    render: (app) =>
      html`<w-export .app=${app} .notebook=${app.notebook} .outlets=${outlets} .remark=${remark}></w-export>`,
  };
}

/** `<w-export>`: documents of the open chapter or its book, at the present inputs and units. */
class ExportElement extends ChapterElement {
  static override properties: PropertyDeclarations = {
    whole: { state: true },
    busy: { state: true },
    outcome: { state: true },
  };

  outlets: readonly Outlet[] = [];
  remark = "";
  declare private whole: boolean | undefined;
  declare private busy: boolean | undefined;
  declare private outcome: { text: string; failed?: boolean } | undefined;

  protected override render(): TemplateResult {
    const { session, chapter, outcome } = this;
    const { system } = session.taste;
    const button = (outlet: Outlet): TemplateResult =>
      html`<li>
        <button
          type="button"
          class="item stacked"
          aria-disabled=${Boolean(this.busy)}
          @click=${() => this.make(outlet)}
        >
          <b>${outlet.title}</b> <small>${outlet.help}</small>
        </button>
      </li>`;
    const source = ({ path, document: { text } }: Scope): TemplateResult =>
      html`<li>
        <button type="button" class="item" @click=${() => downloadNotebook({ path, text })}>${path}</button>
      </li>`;
    return html`
      ${session.program.sources.entries.length > 1 ? this.renderExtent() : nothing}
      <p>
        At the present inputs${system ? `, in ${SYSTEM_NAMES[system]} units` : ""}.
        ${changedInputsNotice(session, chapter)}
      </p>
      ${errorsOf(session).length ? html`<p class="notice">There are errors. A document shows those that concern it.</p>` : nothing}
      <ul class="items">
        ${this.outlets.map(button)}
      </ul>
      <p role="status" class=${outcome?.failed ? "notice" : ""}>${outcome?.text}</p>
      <p><small>${this.remark}</small></p>
      <h3>Markdown source</h3>
      <p><small>As it is written, with its own inputs.</small></p>
      <ul class="items">
        ${this.notebooks().map(source)}
      </ul>
    `;
  }

  private renderExtent(): TemplateResult {
    const choice = (whole: boolean, label: string): TemplateResult =>
      renderRadio("extent", label, this.isWhole() === whole, () => (this.whole = whole));
    return html`<fieldset>
      <legend>What to export</legend>
      ${choice(false, `This chapter: ${titleOf(this.chapter)}`)} ${choice(true, "The whole book")}
    </fieldset>`;
  }

  private isWhole(): boolean {
    return this.whole ?? this.covered.length > 1;
  }

  /** With those that are only used, but not the library's, which come with Workings. */
  private notebooks(): Scope[] {
    const { notebooks, cells } = this.session.program;
    const used = cells.flatMap(({ instance }) => (instance && !instance.path.startsWith(LIBRARY) ? instance : []));
    return [...new Map([...notebooks, ...used].map((notebook) => [notebook.path, notebook])).values()];
  }

  private async make(outlet: Outlet): Promise<void> {
    if (this.busy) return;
    [this.busy, this.outcome] = [true, { text: "Working…" }];
    try {
      await new Promise((resolve) => setTimeout(resolve, 30));
      this.outcome = { text: await outlet.make(await select(this.app, this.isWhole()), this.app) };
    } catch (error) {
      this.outcome = { text: `Nothing was exported: ${error instanceof Error ? error.message : error}`, failed: true };
    } finally {
      this.busy = false;
    }
  }
}

customElements.define("w-export", ExportElement);
