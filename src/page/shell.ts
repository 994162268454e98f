import { html, LitElement, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Cell, Scope } from "../compile/program.ts";
import type { Panel } from "./host.ts";
import type { Session } from "./session.ts";
import { watchSymbols } from "./symbols.ts";

/** What stands around a notebook, as its components know it: the whole page, or the element in someone else's. */
export abstract class Shell extends LitElement {
  static override properties: PropertyDeclarations = {
    panel: { state: true },
    inspected: { state: true },
    onlyDiffering: { state: true },
  };

  /** The id of the open panel. */
  declare panel: string | undefined;
  /** The id of the cell that the inspector shows. */
  declare inspected: string | undefined;
  declare onlyDiffering: boolean | undefined;
  abstract readonly session: Session | undefined;
  abstract readonly notebook: Scope | undefined;
  private opener?: Element | null;

  constructor() {
    super();
    watchSymbols(this);
  }

  /** Opens a panel, or closes the open one. The focus goes with it, and comes back. */
  async showPanel(id?: string): Promise<void> {
    if (!this.panel) this.opener = (this.getRootNode() as Document | ShadowRoot).activeElement;
    this.panel = id;
    await this.updateComplete;
    const target = id ? this.querySelector("aside h2") : this.opener;
    if (target instanceof HTMLElement) target.focus({ preventScroll: true });
  }

  inspect({ id }: Cell): void {
    this.inspected = id;
    void this.showPanel("cell");
  }

  abstract goTo(cell: Cell): Promise<void>;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

export function renderPanel<Own extends Shell>({ title, render }: Panel<Own>, shell: Own): TemplateResult {
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (event.key === "Escape" && !event.defaultPrevented) void shell.showPanel();
  };
  return html`<aside aria-label=${title} @keydown=${closeOnEscape}>
    <header>
      <h2 tabindex="-1">${title}</h2>
      <button type="button" aria-label="Close the panel" @click=${() => shell.showPanel()}>✕</button>
    </header>
    ${render(shell)}
  </aside>`;
}
