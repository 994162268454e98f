import { html, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { Work } from "../../engine/work.ts";
import { inBackground } from "../background.ts";

/** Work that takes less than this, in ms, shows no progress: it would only flicker. */
const BRIEF = 200;

/** One piece of background work at a time, with its last result. */
export class Task<T> {
  result?: T;
  /** Whether the result no longer belongs to the present inputs. */
  stale = false;
  /** Whether the reader cancelled the last run. */
  cancelled = false;
  /** In whole percent, once the work has taken a while. */
  private progress?: number;
  private abort?: () => void;
  private outdated = false;
  private readonly host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.host = host;
  }

  get running(): boolean {
    return this.abort !== undefined;
  }

  start(work: Work<T>): void {
    this.stop();
    this.cancelled = this.outdated = false;
    const slowFrom = performance.now() + BRIEF;
    this.abort = inBackground(work, {
      onProgress: (share) => {
        const percent = Math.floor(100 * share);
        if (percent === this.progress || performance.now() < slowFrom) return;
        this.progress = percent;
        this.host.requestUpdate();
      },
      onDone: (result) => {
        [this.result, this.stale] = [result, this.outdated];
        this.stop();
      },
    });
    this.host.requestUpdate();
  }

  stop(): void {
    if (!this.abort) return;
    this.abort();
    this.abort = this.progress = undefined;
    this.host.requestUpdate();
  }

  /** Marks the result, and that of any work under way, as made from other inputs. */
  outdate(): void {
    if (!this.stale) this.host.requestUpdate();
    this.stale = this.outdated = true;
  }

  clear(): void {
    this.stop();
    this.result = undefined;
    this.stale = this.cancelled = false;
  }

  /** A progress bar with a way to cancel, while there is something to wait for. */
  renderProgress(label: string): TemplateResult | undefined {
    const cancel = (): void => {
      this.cancelled = true;
      this.stop();
    };
    if (this.progress === undefined) return undefined;
    return html`<progress max="100" value=${this.progress} aria-label=${label}></progress>
      <button type="button" @click=${cancel}>Cancel</button>`;
  }
}
