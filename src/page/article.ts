import type { PropertyDeclarations } from "lit";
import type { Scope } from "../compile/program.ts";
import { renderNotebook } from "../render/notebook/notebook.ts";
import { mount, patch, type Mounted } from "../render/dom.ts";
import { SessionElement } from "./element.ts";
import type { Change } from "./session.ts";
import { Slots } from "./slots.ts";

/** A change within this many ms of a slider's event is taken to come from it. */
const SLIDING = 100;

/** `<w-notebook path="…">`: one notebook of the session, live. */
class NotebookElement extends SessionElement {
  static override properties: PropertyDeclarations = { path: {} };

  declare path: string;
  /** Whether a link to a notebook leads anywhere. */
  reaches?: (path: string) => boolean;
  private slots!: Slots;
  private mounted?: Mounted;
  private drawn?: { notebook: Scope; width: number };
  private slid = -Infinity;
  private readonly resizing = new ResizeObserver(() => this.room() !== this.drawn?.width && this.requestUpdate());
  private readonly flush = (): void => this.slots.flush();
  private readonly noteSlider = (event: Event): void => {
    this.slid = (event.composedPath()[0] as HTMLInputElement).type === "range" ? performance.now() : -Infinity;
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.slots = new Slots(this.session);
    this.mounted = this.drawn = undefined;
    this.resizing.observe(this);
    addEventListener("beforeprint", this.flush);
    addEventListener("input", this.noteSlider, true);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.slots.dispose();
    this.resizing.disconnect();
    removeEventListener("beforeprint", this.flush);
    removeEventListener("input", this.noteSlider, true);
  }

  protected override follow(change: Change): void {
    if (change === "all") this.draw();
    else this.slots.update(change, performance.now() - this.slid < SLIDING);
  }

  protected override updated(): void {
    if (this.drawn?.notebook.path !== this.path || this.drawn.width !== this.room()) this.draw();
  }

  private draw(): void {
    const notebook = this.session.program.notebooks.find(({ path }) => path === this.path);
    if (!notebook) return;
    const width = this.room();
    const markup = renderNotebook({ view: this.session, notebook, width, reaches: this.reaches });
    if (this.mounted && this.drawn?.notebook.path === this.path) patch(this.mounted, markup, this.slots);
    else {
      this.slots.dispose();
      this.slots = new Slots(this.session);
      this.mounted = mount(markup, this.slots);
      this.querySelector(":scope > article")?.remove();
      this.append(this.mounted.node);
    }
    this.drawn = { notebook, width };
    this.dispatchEvent(new Event("drawn", { bubbles: true }));
  }

  /** For a formula, in its own ems. The style sheet gives the description and the margin 19rem, above 44rem. */
  private room(): number {
    const rems = this.clientWidth / parseFloat(getComputedStyle(this).fontSize);
    return Math.max(12, 2 * Math.floor((rems >= 44 ? rems - 19 : rems - 1) / 1.06 / 2));
  }
}

customElements.define("w-notebook", NotebookElement);
