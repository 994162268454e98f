import { html, nothing, type LitElement, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Cell, Scope } from "../../compile/program.ts";
import { anchorOf, titleOf } from "../../render/outline.ts";
import { parseAddress } from "../address.ts";
import "../article.ts";
import "../diagram.ts";
import "../input.ts";
import "../notices.ts";
import { BUILT_IN_PANELS } from "../panels/index.ts";
import "../plot.ts";
import { reveal } from "../reveal.ts";
import type { Session } from "../session.ts";
import { renderPanel, Shell } from "../shell.ts";
import "../status.ts";
import "../whatif/index.ts";

/** `<w-inset>`: what `<w-app>` is to a page of our own. It leaves the address, the title and the window alone. */
export class Inset extends Shell {
  static override properties: PropertyDeclarations = {
    notebook: { state: true },
  };

  readonly session: Session;
  /** The one that was asked for, or one that it imports. */
  declare notebook: Scope;
  private readonly reaches = (path: string): boolean =>
    this.session.program.notebooks.some((each) => each.path === path);

  constructor(session: Session) {
    super();
    this.session = session;
    this.notebook = session.program.notebooks[0];
    this.className = "inset";
    this.addEventListener("click", (event) => this.followLink(event));
  }

  async goTo(cell: Cell): Promise<void> {
    this.panel = undefined;
    this.onlyDiffering &&= this.session.audit.verdicts.get(cell) === "differs";
    await this.go(cell.id);
  }

  protected override render(): TemplateResult {
    const { notebook, panel, onlyDiffering } = this;
    const [own] = this.session.program.notebooks;
    const open = BUILT_IN_PANELS.find(({ id }) => id === panel);
    const back = html`<button type="button" @click=${() => this.go(anchorOf(own.path))}>← ${titleOf(own)}</button>`;
    const explore = (): Promise<void> => this.showPanel(panel === "explore" ? undefined : "explore");
    return html`
      <w-notebook
        class=${onlyDiffering ? "only-differing" : ""}
        path=${notebook.path}
        .reaches=${this.reaches}
      ></w-notebook>
      <div class="dock">
        ${open ? renderPanel<Shell>(open, this) : nothing}
        <w-notices .app=${this} .notebook=${notebook} .filtered=${onlyDiffering}></w-notices>
        <div class="strip">
          ${notebook === own ? nothing : back}
          <w-status .app=${this} .notebook=${notebook}></w-status>
          <button type="button" aria-expanded=${panel === "explore"} @click=${explore}>What if</button>
        </div>
      </div>
    `;
  }

  /** A link within the notebook must not reach the page's address. */
  private followLink(event: Event): void {
    const href = (event.target as Element).closest("a[href^='#']")?.getAttribute("href");
    if (!href) return;
    event.preventDefault();
    void this.go(parseAddress(href).anchor);
  }

  private async go(anchor: string): Promise<void> {
    const holds = ({ path }: Scope): boolean => `${anchor}:`.startsWith(`${anchorOf(path)}:`);
    this.notebook = this.session.program.notebooks.find(holds) ?? this.notebook;
    await this.updateComplete;
    await this.querySelector<LitElement>("w-notebook")?.updateComplete;
    reveal(anchor, this);
  }
}

customElements.define("w-inset", Inset);
