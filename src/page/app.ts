import { html, nothing, type LitElement, type PropertyDeclarations, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Cell, Scope } from "../compile/program.ts";
import { titleOf } from "../render/outline.ts";
import "./article.ts";
import { renderBar } from "./bar.ts";
import "./diagram.ts";
import { renderHome } from "./home.ts";
import type { Host, Panel } from "./host.ts";
import "./input.ts";
import { renderContents, renderTurns } from "./navigation.ts";
import { BUILT_IN_PANELS } from "./panels/index.ts";
import "./plot.ts";
import { Reader } from "./reader.ts";
import { reveal } from "./reveal.ts";
import type { Session } from "./session.ts";
import { renderPanel, Shell } from "./shell.ts";
import "./whatif/index.ts";

/** `<w-app>`: the whole page. It holds the session that the components below it follow. */
export class App extends Shell {
  static override properties: PropertyDeclarations = {
    menuOpen: { state: true },
    offline: { state: true },
  };

  readonly host: Host;
  readonly reader: Reader;
  declare menuOpen: boolean | undefined;
  declare private offline: boolean | undefined;

  constructor(host: Host) {
    super();
    this.host = host;
    this.reader = new Reader(host, (anchor) => void this.arrive(anchor));
  }

  get session(): Session | undefined {
    return this.reader.session;
  }

  get notebook(): Scope | undefined {
    return this.reader.notebook;
  }

  /** Takes the place of what the document's body holds, once there is something to show. */
  async start(): Promise<void> {
    await this.reader.start();
    // A newly opened address has scrolled to its anchor among all the still chapters, which is no place in the live one.
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const scrollY = location.hash && visit?.type === "navigate" ? 0 : window.scrollY;
    for (const still of document.querySelectorAll("body > .still")) still.remove();
    document.body.prepend(this);
    await this.drawn();
    if (scrollY) scrollTo(0, scrollY);
    this.host.watch?.(
      () => void this.reader.reload(),
      (connected) => (this.offline = !connected),
    );
  }

  /** Goes to a cell's definition, in whichever chapter. */
  async goTo(cell: Cell): Promise<void> {
    const panel = this.panels().find(({ id }) => id === this.panel);
    if (panel?.size === "full" || matchMedia("(max-width: 60rem)").matches) this.panel = undefined;
    this.onlyDiffering = this.onlyDiffering && this.session?.audit.verdicts.get(cell) === "differs";
    await this.reader.go(cell.id);
  }

  protected override render(): TemplateResult {
    const { session, notebook, reader } = this;
    const panel = this.panels().find(({ id }) => id === this.panel);
    const trouble = this.offline
      ? "The server has stopped. The page still computes, but no longer follows the files."
      : reader.trouble;
    const page = html`
      <button type="button" class="skip" @click=${() => this.querySelector("main")?.focus()}>Skip to the text</button>
      ${renderBar(this)}
      <div class="frame ${panel ? `with-panel ${panel.size ?? ""}` : ""} ${session ? "" : "at-home"}">
        ${session ? renderContents(this) : nothing}
        <main tabindex="-1" class=${this.onlyDiffering ? "only-differing" : ""}>
          ${trouble ? html`<p class="notice" role="alert">${trouble}</p>` : nothing}
          ${session ? this.renderChapter(notebook) : renderHome(this)}
        </main>
        ${panel ? renderPanel<App>(panel, this) : nothing}
      </div>
    `;
    return html`${keyed(session, page)}`;
  }

  private renderChapter(notebook: Scope | undefined): TemplateResult {
    const { reader } = this;
    if (!notebook) {
      const fault =
        this.session?.program.diagnostics.find(({ file }) => file === reader.path) ??
        this.session?.program.diagnostics[0];
      return html`<h1>${reader.path}</h1>
        <p class="notice" role="alert">${fault?.message ?? "This notebook is no longer in the folder."}</p>`;
    }
    const reaches = (path: string): boolean =>
      reader.shelf.some(
        ({ chapters, imports }) => chapters.some((chapter) => chapter.path === path) || imports?.includes(path),
      );
    return html`<w-notices .app=${this} .notebook=${notebook} .filtered=${this.onlyDiffering}></w-notices>
      <w-notebook path=${notebook.path} .reaches=${reaches}></w-notebook>${renderTurns(this)}`;
  }

  private panels(): readonly Panel[] {
    return this.notebook ? [...BUILT_IN_PANELS, ...this.host.panels] : [];
  }

  private async arrive(anchor: string | undefined): Promise<void> {
    const { notebook } = this;
    document.title = notebook ? titleOf(notebook) : "Workings";
    if (anchor !== undefined) this.menuOpen = false;
    if (anchor !== undefined && this.panels().find(({ id }) => id === this.panel)?.size === "full")
      this.panel = undefined;
    this.requestUpdate();
    await this.drawn();
    if (anchor !== undefined) reveal(anchor, this);
    const { session } = this;
    setTimeout(() => session?.warm(), 50);
  }

  private async drawn(): Promise<void> {
    await this.updateComplete;
    await this.querySelector<LitElement>("w-notebook")?.updateComplete;
  }
}

customElements.define("w-app", App);
