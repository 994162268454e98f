import { html, type TemplateResult } from "lit";
import { bandOf, hopeless, roundInside, safeRange, type SafeRange } from "../../engine/whatif/margins.ts";
import { scan, type Scan } from "../../engine/whatif/scan.ts";
import { drivenBy, hasRange, isCheck } from "../../engine/whatif/subjects.ts";
import { unitOfCell } from "../../render/view.ts";
import type { Change } from "../session.ts";
import { joined, link, shown, symbol } from "./parts.ts";
import { Study, type Brief } from "./study.ts";

const WORDS = { pass: "pass", fail: "fail", unknown: "cannot be evaluated" };

/** Under a slider: where its checks pass, and a button for each end of the safe range. */
export class Margin extends Study<Scan> {
  private safe?: SafeRange;

  protected subject(): readonly unknown[] {
    return [this.cell];
  }

  protected brief(): Brief<Scan> | undefined {
    const { cell, session } = this;
    const wanted = cell && hasRange(cell) ? drivenBy(session.program, [cell]).filter(isCheck) : [];
    return wanted.length ? { work: scan(session, cell), wanted, varied: [cell] } : undefined;
  }

  protected override follow(change: Change): void {
    super.follow(change);
    const { result } = this.task;
    const moved = result && change !== "all" && change.has(result.input);
    if (moved && this.nearestSafe(result)?.from !== this.safe?.from) this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { result, cancelled } = this.task;
    const progress = this.task.renderProgress("Finding the safe range");
    const line =
      progress || cancelled ? this.renderStatus("Finding the safe range") : result && this.renderLimits(result);
    return html`${result ? this.renderBand(result) : html`<div class="whatif-band"></div>`}${line}`;
  }

  private renderBand(found: Scan): TemplateResult {
    const band = bandOf(found);
    const [low, high] = found.input.notes.range!;
    const show = (value: number): string =>
      shown(this.session, found.input, Math.abs(value) < 1e-9 * (high - low) ? 0 : value);
    const words = band.map(({ from, to, state }) => `${WORDS[state]} from ${show(from)} to ${show(to)}`);
    const edge = (at: number): number => (at === 0 ? low : band[at] ? (band[at - 1].to + band[at].from) / 2 : high);
    const parts = band.map(({ state }, at) => {
      const [left, width] = [edge(at) - low, edge(at + 1) - edge(at)].map((size) => (100 * size) / (high - low));
      return html`<span
        data-state=${state}
        title="The checks ${words[at]}"
        .style=${`left:${left}%;width:${width}%`}
      ></span>`;
    });
    return html`<div class="whatif-band" role="img" aria-label="The checks ${words.slice(0, 8).join(", ")}">
      ${parts}
    </div>`;
  }

  private renderLimits(found: Scan): TemplateResult {
    const safe = (this.safe = this.nearestSafe(found));
    const never = hopeless(found).map(({ check }) => link(check));
    const content = !safe
      ? html`<span>${never.length ? html`No value passes ${joined(never)}` : "No value passes every check"}</span>`
      : safe.low || safe.high
        ? [this.renderLimit(safe, "low"), this.renderLimit(safe, "high")]
        : html`<span>Passes over the whole range</span>`;
    return html`<div class="whatif-limits">${content}</div>`;
  }

  private renderLimit(safe: SafeRange, end: "low" | "high"): TemplateResult | undefined {
    const { cell, session } = this;
    if (!safe[end]) return undefined;
    const { check, beyond } = safe[end];
    const value = roundInside(cell, safe, end, unitOfCell(session, cell)!);
    const text = shown(session, cell, value, 12);
    const about = check.notes.description ? ` (${check.notes.description})` : "";
    const label = `Set ${cell.name} to its limit, ${text}: ${end === "low" ? "below" : "above"} it ${check.name}${about} ${beyond === "fail" ? "fails" : WORDS.unknown}`;
    const adopt = (): void => session.set(cell, value);
    return html`<button
      type="button"
      class=${end}
      title=${label}
      aria-label=${label}
      ?disabled=${this.task.stale}
      @click=${adopt}
    >
      <b>${end === "low" ? "≥" : "≤"} ${text}</b> ${symbol(check)}
    </button>`;
  }

  private nearestSafe(found: Scan): SafeRange | undefined {
    return safeRange(found, this.session.frame[found.input.index] as number);
  }
}
