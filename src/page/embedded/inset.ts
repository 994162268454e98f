import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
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
import { renderPanel, type Shell } from "../shell.ts";
import "../status.ts";
import { watchSymbols } from "../symbols.ts";
import "../whatif/index.ts";

/** `<w-inset>`: what `<w-app>` is to a page of our own. It leaves the address, the title and the window alone. */
export class Inset extends LitElement implements Shell {
  static override properties: PropertyDeclarations = {
    notebook: { state: true },
    panel: { state: true },
    inspected: { state: true },
    onlyDiffering: { state: true },
  };

  readonly session: Session;
  /** The one that was asked for, or one that it imports. */
  declare notebook: Scope;
  declare panel: string | undefined;
  declare inspected: string | undefined;
  declare onlyDiffering: boolean | undefined;
  private opener?: Element | null;
  private readonly reaches = (path: string): boolean =>
    this.session.program.notebooks.some((each) => each.path === path);

  constructor(session: Session) {
    super();
    this.session = session;
    this.notebook = session.program.notebooks[0];
    this.className = "inset";
    watchSymbols(this);
    this.addEventListener("click", (event) => this.followLink(event));
  }

  async showPanel(id?: string): Promise<void> {
    if (!this.panel) this.opener = (this.getRootNode() as ShadowRoot).activeElement;
    this.panel = id;
    await this.updateComplete;
    const target = id ? this.querySelector("aside h2") : this.opener;
    if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  }

  inspect({ id }: Cell): void {
    this.inspected = id;
    void this.showPanel("cell");
  }

  async goTo(cell: Cell): Promise<void> {
    this.panel = undefined;
    this.onlyDiffering &&= this.session.audit.verdicts.get(cell) === "differs";
    await this.go(cell.id);
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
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
