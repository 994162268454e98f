import { LitElement, type PropertyDeclarations } from "lit";
import type { Cell } from "../compile/program.ts";
import type { Change, Session } from "./session.ts";

/**
 * A component that follows the session of the nearest ancestor that has one. It renders into the light DOM, so that
 * one style sheet serves it and the markup that an export shows with scripts off.
 */
export class SessionElement extends LitElement {
  static override properties: PropertyDeclarations = { index: { type: Number, attribute: "data-index" } };

  /** Of the cell that it shows, if it shows one. */
  declare index: number;
  session!: Session;
  private unsubscribe?: () => void;

  get cell(): Cell {
    return this.session.program.cells[this.index];
  }

  override connectedCallback(): void {
    this.session = sessionAbove(this);
    this.unsubscribe = this.session.subscribe((change) => this.follow(change));
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    this.unsubscribe?.();
    super.disconnectedCallback();
  }

  /** Called on every change. By default, an element with a cell follows that cell, and one without follows all. */
  protected follow(change: Change): void {
    if (change === "all" || this.index === undefined || change.has(this.cell)) this.requestUpdate();
  }

  protected override shouldUpdate(): boolean {
    return this.isConnected;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

function sessionAbove(element: Element): Session {
  for (let above = element.parentElement; above; above = above.parentElement) {
    if ("session" in above && above.session) return above.session as Session;
  }
  throw new Error(`<${element.localName}> stands outside a notebook`);
}
