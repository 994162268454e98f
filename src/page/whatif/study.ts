import { html, type TemplateResult } from "lit";
import type { Cell } from "../../compile/program.ts";
import { upstream } from "../../engine/graph.ts";
import { isSettable } from "../../engine/inputs.ts";
import type { Work } from "../../engine/work.ts";
import { SessionElement } from "../element.ts";
import type { Change } from "../session.ts";
import { Task } from "./task.ts";

export interface Brief<T> {
  readonly work: Work<T>;
  /** The cells that it looks at. A change of an input behind them outdates its result. */
  readonly wanted: readonly Cell[];
  /** The inputs that it moves itself, whose present values do not matter. */
  readonly varied?: readonly Cell[];
}

/** How long the inputs must rest, in ms, before a study is repeated. */
const REST = 120;

/** An element that keeps a result of background work up to date, while it is on screen. */
export abstract class Study<T> extends SessionElement {
  protected readonly task = new Task<T>(this);
  private watched: readonly Cell[] = [];
  private known: readonly unknown[] = [];
  private visible = false;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly observer = new IntersectionObserver((entries) => {
    this.visible = entries.at(-1)!.isIntersecting;
    if (this.visible) this.schedule(0);
    else this.task.stop();
  });

  /** What is studied. When any part changes, the last result is dropped. */
  protected abstract subject(): readonly unknown[];

  /** Nothing if there is nothing to study. */
  protected abstract brief(): Brief<T> | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.task.outdate();
    this.observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.observer.disconnect();
    this.visible = false;
    this.task.stop();
  }

  protected override follow(change: Change): void {
    if (change === "all") this.requestUpdate();
    else if (this.watched.some((input) => change.has(input))) {
      this.task.stop();
      this.task.outdate();
      this.schedule(REST);
    }
  }

  protected override willUpdate(): void {
    const subject = [this.session.program, ...this.subject()];
    if (subject.length !== this.known.length || subject.some((part, at) => part !== this.known[at])) {
      this.known = subject;
      this.task.clear();
      this.schedule(0);
    }
    this.toggleAttribute("data-stale", this.task.stale);
  }

  /** A line of constant height: progress, or why the result is not up to date, or else `note`. */
  protected renderStatus(label: string, note?: unknown): TemplateResult {
    const { cancelled, stale, result } = this.task;
    const resume = (): void => {
      this.task.cancelled = false;
      this.schedule(0);
    };
    const idle = cancelled
      ? html`${result ? "Stopped: out of date." : "Stopped."} <button type="button" @click=${resume}>Compute</button>`
      : stale || !result
        ? "Computing…"
        : note;
    const progress = this.task.renderProgress(label);
    return html`<div class="whatif-status">${progress ? [html`<span>${label}</span>`, progress] : idle}</div>`;
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    if (this.visible) this.timer = setTimeout(() => this.begin(), delay);
  }

  private begin(): void {
    const { task } = this;
    if (!this.visible || task.running || task.cancelled || (task.result && !task.stale)) return;
    if (this.session.busy) return this.schedule(REST);
    const brief = this.brief();
    if (!brief) return;
    this.watched = upstream(brief.wanted).filter((cell) => isSettable(cell) && !brief.varied?.includes(cell));
    task.start(brief.work);
  }
}
