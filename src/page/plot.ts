import type { Plan } from "../compile/plots/plan.ts";
import { Failure } from "../compile/value.ts";
import type { PlotData } from "../engine/plots/data.ts";
import { movePlot, samplePlot } from "../engine/plots/sample.ts";
import { finish, type Work } from "../engine/work.ts";
import { renderPlot, updatePlot } from "../render/plots/render.ts";
import { inBackground } from "./background.ts";
import { SessionElement } from "./element.ts";
import type { Change } from "./session.ts";

/** How long, in ms, one plot may be sampled in the frame of a change, and how long all plots may take in it. */
const OWN_TIME = 5;
const SHARED_TIME = 9;
/** Sampling that took this long is not tried in the frame again. Cold code can make a cheap plot take half of it. */
const HOPELESS = 20;
/** How long, in ms, the inputs rest before the plots that are off screen catch up. */
const REST = 400;
const WIDEST = 760;

let spentInFrame = 0;

/** A plot that follows its cell: at once while it is in view, and otherwise when the inputs rest. */
class PlotElement extends SessionElement {
  private data?: PlotData;
  private figure?: Element;
  private width = 0;
  private visible = false;
  private stale = true;
  private slow = false;
  private cancel?: () => void;
  private observers: (IntersectionObserver | ResizeObserver)[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    const seen = new IntersectionObserver((entries) => this.onSight(entries.at(-1)!.isIntersecting), {
      rootMargin: "100px",
    });
    this.observers = [seen, new ResizeObserver(([{ contentRect }]) => this.onResize(contentRect.width))];
    for (const observer of this.observers) observer.observe(this);
    addEventListener("beforeprint", this.catchUp);
    const plan = this.cell?.kind === "plot" ? (this.cell.evaluate?.([]) as Plan | undefined) : undefined;
    this.style.setProperty("--panels", String(plan?.panels.length ?? 1));
    this.invalidate();
  }

  override disconnectedCallback(): void {
    for (const observer of this.observers) observer.disconnect();
    removeEventListener("beforeprint", this.catchUp);
    this.cancel?.();
    this.visible = false;
    super.disconnectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (this.isConnected && this.session && old !== value) this.invalidate();
  }

  /** Brings the picture up to date at once, however long that takes. */
  readonly catchUp = (): void => {
    if (!this.stale || !this.hasValue()) return;
    this.cancel?.();
    this.show(finish(this.compute()));
  };

  protected override follow(change: Change): void {
    if (change === "all" || change.has(this.cell)) this.invalidate();
  }

  /** Lit has nothing to render here. */
  protected override shouldUpdate(): boolean {
    return false;
  }

  private invalidate(): void {
    this.stale = true;
    this.cancel?.();
    if (this.visible) return this.refresh();
    const timer = setTimeout(() => this.hasValue() && this.later(this.compute()), REST);
    this.cancel = () => clearTimeout(timer);
  }

  private refresh(): void {
    this.cancel?.();
    if (!this.hasValue()) return;
    if (spentInFrame > SHARED_TIME) return this.later(this.compute());
    const start = performance.now();
    const moved = this.moved();
    if (moved) this.show(moved);
    else if (this.slow) this.later(this.compute());
    else this.hurry(this.compute(), start + OWN_TIME);
    if (spentInFrame === 0) setTimeout(() => (spentInFrame = 0));
    spentInFrame += performance.now() - start + 0.01;
  }

  private hurry(work: Work<PlotData>, deadline: number): void {
    let step = work.next();
    while (!step.done && performance.now() < deadline) step = work.next();
    if (step.done) this.show(step.value);
    else this.later(work);
  }

  private later(work: Work<PlotData>): void {
    this.setAttribute("aria-busy", "true");
    this.cancel = inBackground(work, { onDone: (data) => this.show(data) });
  }

  /** A change cancels this work, so the frame that it starts on is the one that it was asked for. */
  private *compute(): Work<PlotData> {
    const moved = this.moved();
    if (moved) return moved;
    const work = samplePlot(this.session.program, this.cell, this.session.frame);
    for (let spent = 0; ;) {
      const start = performance.now();
      const step = work.next();
      spent += performance.now() - start;
      if (step.done || spent > HOPELESS) this.slow = spent > HOPELESS;
      if (step.done) return step.value;
      yield step.value;
    }
  }

  private moved(): PlotData | undefined {
    return this.data && movePlot(this.data, this.session.program, this.cell, this.session.frame);
  }

  /** While its cell is pending the old picture stays, marked. After an error the page takes the element away. */
  private hasValue(): boolean {
    if (this.cell?.kind !== "plot") return false;
    const value = this.session.frame[this.index];
    if (!(value instanceof Failure)) return true;
    this.setAttribute("aria-busy", "true");
    return false;
  }

  private show(data: PlotData): void {
    // An empty plot keeps the room of the picture that it replaces.
    this.style.minHeight = data.panels.length
      ? ""
      : this.style.minHeight || (this.data ? `${this.offsetHeight}px` : "");
    [this.data, this.stale] = [data, false];
    this.removeAttribute("aria-busy");

    this.draw();
  }

  private draw(): void {
    if (!this.data) return;
    const options = { width: Math.min(WIDEST, this.width || this.clientWidth || WIDEST), taste: this.session.taste };
    if (this.figure?.parentNode === this) updatePlot(this.figure, this.data, options);
    else this.replaceChildren((this.figure = renderPlot(this.data, options)));
  }

  private onSight(visible: boolean): void {
    this.visible = visible;
    if (visible && this.stale) this.refresh();
  }

  private onResize(width: number): void {
    if (width === 0 || Math.abs(width - this.width) < 1) return;
    this.width = width;
    // Drawing changes the height, which an observer may not do to its own element in the same frame.
    requestAnimationFrame(() => (this.visible ? this.draw() : this.isConnected && this.invalidate()));
  }
}

customElements.define("w-plot", PlotElement);
