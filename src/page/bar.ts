import { html, nothing, type TemplateResult } from "lit";
import { hrefOf } from "../render/outline.ts";
import type { App } from "./app.ts";
import type { Panel } from "./host.ts";
import "./notices.ts";
import { EXPLORE, SETTINGS } from "./panels/index.ts";
import { HOME } from "./reader.ts";
import "./status.ts";

/** The bar that stays in view. */
export function renderBar(app: App): TemplateResult {
  const { notebook, reader, host } = app;
  const button = ({ id, title }: Panel): TemplateResult =>
    html`<button
      type="button"
      aria-expanded=${app.panel === id}
      @click=${() => app.showPanel(app.panel === id ? undefined : id)}
    >
      ${title}
    </button>`;
  const menu = html`<button
    type="button"
    class="menu"
    aria-label="Chapters and contents"
    aria-expanded=${Boolean(app.menuOpen)}
    @click=${() => (app.menuOpen = !app.menuOpen)}
  >
    ☰
  </button>`;
  return html`<header class="bar">
    ${app.session ? menu : nothing}
    ${reader.shelf.length > 1 ? html`<a class="brand" href=${hrefOf(HOME)}>Workings</a>` : html`<span class="brand">Workings</span>`}
    ${
      notebook
        ? html`<w-status .app=${app} .notebook=${notebook}></w-status>
            <div class="tools">${[EXPLORE, ...host.panels, SETTINGS].map(button)}</div>`
        : nothing
    }
  </header>`;
}
