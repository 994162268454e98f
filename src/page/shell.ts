import { html, type TemplateResult } from "lit";
import type { Cell, Scope } from "../compile/program.ts";
import type { Panel } from "./host.ts";
import type { Session } from "./session.ts";

/** What stands around a notebook, as its components know it: the whole page, or the element in someone else's. */
export interface Shell extends HTMLElement {
  readonly session: Session | undefined;
  readonly notebook: Scope | undefined;
  /** The id of the open panel. */
  readonly panel: string | undefined;
  /** The id of the cell that the inspector shows. */
  readonly inspected: string | undefined;
  onlyDiffering: boolean | undefined;
  showPanel(id?: string): Promise<void>;
  inspect(cell: Cell): void;
  goTo(cell: Cell): Promise<void>;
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
