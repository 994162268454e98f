import { html, type TemplateResult } from "lit";
import { hasSensitivity, sensitivity, type Effect, type Sensitivity } from "../../engine/whatif/sensitivity.ts";
import { formatNumber, formatValue } from "../../units/figure.ts";
import { unitOfCell } from "../../render/view.ts";
import { percent } from "../../render/whatif/words.ts";
import { asInterval } from "../../units/unit.ts";
import { joined, link, shown, symbol } from "./parts.ts";
import { Study, type Brief } from "./study.ts";

const FEW = 6;
const METHOD =
  "Each input moves alone, by 10 % or to a neighbouring step or option, within its range; a temperature by 10 K.";

/** The inputs that move a result, or a check's utilisation, the most first. */
export class SensitivityChart extends Study<Sensitivity> {
  private showsAll = false;

  protected subject(): readonly unknown[] {
    return [this.cell];
  }

  protected brief(): Brief<Sensitivity> | undefined {
    const { cell } = this;
    return cell && hasSensitivity(cell) ? { work: sensitivity(this.session, cell), wanted: [cell] } : undefined;
  }

  protected override render(): TemplateResult | undefined {
    const { cell } = this;
    const { result } = this.task;
    if (!cell || !hasSensitivity(cell)) return undefined;
    const name = cell.kind === "check" ? html`the utilisation of ${symbol(cell)}` : symbol(cell);
    const present = result?.present;
    const note =
      present === undefined
        ? html`<span>There is no value of ${name} at these inputs.</span>`
        : html`<span
            >What moves ${name} from
            ${cell.kind === "check" ? percent(present) : shown(this.session, cell, present)}</span
          >`;
    return html`${this.renderStatus("Ranking the inputs", note)}${present === undefined ? "" : this.renderRanking(result!, present)}`;
  }

  private renderRanking({ effects, skipped }: Sensitivity, present: number): TemplateResult {
    const matters = ({ swing, moves }: Effect): boolean =>
      swing > 1e-12 * Math.abs(present) || moves.some(({ result }) => result === undefined);
    const [moving, idle] = [effects.filter(matters), effects.filter((effect) => !matters(effect))];
    const reach = Math.max(
      ...moving.flatMap(({ moves }) => moves.map(({ result = present }) => Math.abs(result - present))),
    );
    const rows = moving
      .slice(0, this.showsAll ? undefined : FEW)
      .map((effect) => this.renderEffect(effect, present, reach));
    const toggle = (): void => {
      this.showsAll = !this.showsAll;
      this.requestUpdate();
    };
    return html`${
        rows.length
          ? html`<ol class="whatif-ranking">
              ${rows}
            </ol>`
          : ""
      }
      ${moving.length > FEW ? html`<button type="button" @click=${toggle}>Show ${this.showsAll ? "fewer" : `all ${moving.length}`}</button>` : ""}
      <p class="whatif-note">
        ${effects.length + skipped.length ? METHOD : "It depends on no input."}
        ${idle.length ? html`No effect at that size: ${joined(idle.map(({ input }) => link(input)))}.` : ""}
        ${skipped.length ? html`Not moved, for want of a range or options: ${joined(skipped.map(link))}.` : ""}
      </p>`;
  }

  private renderEffect({ input, moves }: Effect, present: number, reach: number): TemplateResult {
    const lines = moves.map(({ value, result }) => {
      const change = (result ?? present) - present;
      const width = (50 * Math.abs(change)) / (reach || 1);
      return html`<span class="tried">${shown(this.session, input, value)}</span>
        <span class="swing"><span .style=${`left:${change < 0 ? 50 - width : 50}%;width:${width}%`}></span></span>
        <span class="change">${result === undefined ? "no value" : this.describeChange(change)}</span>`;
    });
    const { description } = input.notes;
    return html`<li>
      <span class="input">${link(input)}<small title=${description ?? ""}>${description}</small></span
      >${lines}
    </li>`;
  }

  private describeChange(change: number): string {
    const unit = unitOfCell(this.session, this.cell);
    const text = unit ? formatValue(change, asInterval(unit), 3) : `${formatNumber(100 * change, 3)}\u00a0points`;
    return change > 0 ? `+${text}` : text;
  }
}
