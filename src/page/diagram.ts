import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { DiagramValue } from "../compile/diagrams/diagram.ts";
import { Failure } from "../compile/value.ts";
import { isTurnable } from "../render/diagrams/render.ts";
import { drawDiagram } from "../render/notebook/figures.ts";
import { inBackground } from "./background.ts";
import { mount, patch, type Mounted } from "../render/dom.ts";
import { SessionElement } from "./element.ts";

/** Radians a millisecond. */
const TURNING = (2 * Math.PI) / 4000;

/** `<w-diagram data-index>`: drawn at once while in view, and otherwise when the page is idle. */
class DiagramElement extends SessionElement {
  static override properties: PropertyDeclarations = { phase: { state: true }, turning: { state: true } };

  declare private phase: number | undefined;
  declare private turning: boolean | undefined;
  private mounted?: Mounted;
  private visible = false;
  private cancel?: () => void;
  private readonly observer = new IntersectionObserver((entries) => {
    this.visible = entries.at(-1)!.isIntersecting;
    if (!this.visible) this.turning = false;
    else if (this.cancel) this.draw();
  });
  private readonly beforePrint = (): void => this.draw();

  override connectedCallback(): void {
    super.connectedCallback();
    this.observer.observe(this);
    addEventListener("beforeprint", this.beforePrint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    removeEventListener("beforeprint", this.beforePrint);
    this.cancel?.();
    this.turning = false;
  }

  protected override render(): TemplateResult {
    const value = this.value();
    const turn = ({ target }: Event): void => {
      [this.turning, this.phase] = [false, ((target as HTMLInputElement).valueAsNumber * Math.PI) / 180];
    };
    const controls = html`<div class="turn">
      <button type="button" @click=${this.toggle}>${this.turning ? "Stop" : "Turn"}</button>
      <input
        type="range"
        min="0"
        max="360"
        aria-label="Turn the drawing further, in degrees"
        .value=${String(((this.phase ?? 0) * 180) / Math.PI)}
        @input=${turn}
      />
      <span>Turns the drawing only</span>
    </div>`;
    return html`<div class="picture"></div>
      ${value && isTurnable(value) ? controls : nothing}`;
  }

  protected override updated(): void {
    if (this.visible || !this.mounted) this.draw();
    else this.cancel ??= inBackground((function* () {})(), { onDone: () => this.draw() });
  }

  private draw(): void {
    this.cancel?.();
    this.cancel = undefined;
    if (!this.value()) return;
    const markup = drawDiagram(this.cell, this.session, this.phase);
    if (this.mounted) patch(this.mounted, markup);
    else this.querySelector(".picture")?.append((this.mounted = mount(markup)).node);
  }

  private value(): DiagramValue | undefined {
    const value = this.session.frame[this.index];
    return this.cell?.kind !== "diagram" || value instanceof Failure ? undefined : (value as DiagramValue);
  }

  private toggle(): void {
    this.turning = !this.turning;
    const origin = performance.now() - (this.phase ?? 0) / TURNING;
    const step = (): void => {
      if (!this.turning) return;
      this.phase = ((performance.now() - origin) * TURNING) % (2 * Math.PI);
      requestAnimationFrame(step);
    };
    step();
  }
}

customElements.define("w-diagram", DiagramElement);
