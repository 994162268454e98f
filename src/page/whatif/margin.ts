import { html, type TemplateResult } from "lit";
import { bandOf, reconcile, roundInside, safeRange, type SafeRange } from "../../engine/whatif/margins.ts";
import { edgeIn, scan, type Scan } from "../../engine/whatif/scan.ts";
import { drivenBy, hasRange, isCheck } from "../../engine/whatif/subjects.ts";
import { unitOfCell } from "../../render/view.ts";
import { toSi } from "../../units/unit.ts";
import type { Change } from "../session.ts";
import { shown, symbol } from "./parts.ts";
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

  /** A check that fails throughout would hide every limit, so the band shows the others, with a broken line where they pass. */
  private renderBand(found: Scan): TemplateResult {
    const { apart, others } = this.sort(found);
    const parts =
      apart.length && others.tracks.length
        ? this.partsOf(others, "The other checks").map((part) =>
            part.state === "pass" ? { ...part, state: "rest" } : part,
          )
        : this.partsOf(found, "The checks");
    return html`<div
      class="whatif-band"
      role="img"
      aria-label=${parts
        .slice(0, 8)
        .map(({ words }) => words)
        .join(". ")}
    >
      ${parts.map(({ state, words, style }) => html`<span data-state=${state} title=${words} .style=${style}></span>`)}
    </div>`;
  }

  private partsOf(found: Scan, subject: string): { state: string; words: string; style: string }[] {
    const { input } = found;
    const band = bandOf(found);
    const [low, high] = input.notes.range!;
    const show = (value: number): string => shown(this.session, input, toSi(edgeIn(input, value), input.unit!));
    const edge = (at: number): number => (at === 0 ? low : band[at] ? (band[at - 1].to + band[at].from) / 2 : high);
    return band.map(({ from, to, state }, at) => {
      const [left, width] = [edge(at) - low, edge(at + 1) - edge(at)].map((size) => (100 * size) / (high - low));
      const words = `${subject} ${WORDS[state]} from ${show(from)} to ${show(to)}`;
      return { state, words, style: `left:${left}%;width:${width}%` };
    });
  }

  private renderLimits(found: Scan): TemplateResult {
    const safe = (this.safe = this.nearestSafe(found));
    const { apart, conflict } = this.sort(found);
    const limited = safe?.low ?? safe?.high;
    const names = apart.map(({ name }) => name).join(", ");
    const few = conflict
      ? `${apart.length} left out`
      : apart.length > 1
        ? `${apart.length} never pass`
        : `Never passes: ${names}`;
    const remark = apart.length
      ? html`<span title="No value passes every check, so the band leaves out ${names}">${few}</span>`
      : limited
        ? ""
        : html`<span>${safe ? "Passes over the whole range" : "No value passes every check"}</span>`;
    return html`<div class="whatif-limits">
      ${remark}${safe && [this.renderLimit(safe, "low"), this.renderLimit(safe, "high")]}
    </div>`;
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
    return safeRange(this.sort(found).others, this.session.frame[found.input.index] as number);
  }

  /** At the file's own value, so that the band holds still while its slider moves. */
  private sort(found: Scan): ReturnType<typeof reconcile> {
    return reconcile(found, found.input.evaluate!([]) as number);
  }
}
