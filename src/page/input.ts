import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { Failure, type Data } from "../compile/value.ts";
import { InputError, inputText, parseInput } from "../engine/inputs.ts";
import { isChecked } from "../engine/whatif/subjects.ts";
import { unitOfCell } from "../render/view.ts";
import { formatValue } from "../units/figure.ts";
import { formatUnit } from "../units/format.ts";
import { fromSi, PLAIN, toSi, type Unit } from "../units/unit.ts";
import { SessionElement } from "./element.ts";

/** How long, in ms, a half-typed entry may stand before it is called wrong. */
const GRACE = 500;

let count = 0;

/** `<w-input data-index>`: an input's field, with its slider or its list, and a reset. */
class InputElement extends SessionElement {
  static override properties: PropertyDeclarations = { draft: { state: true }, fault: { state: true } };

  /** What is being typed. */
  declare private draft: string | undefined;
  declare private fault: string | undefined;
  /** The value before this entry began: `12` on the way to `12 kg` is no good value to keep. */
  private earlier?: { value: Data | undefined };
  private timer?: ReturnType<typeof setTimeout>;
  private readonly faultId = `entry-fault-${++count}`;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("index")) this.endEntry();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { cell, session } = this;
    const value = cell && (session.frame[cell.index] as Data | Failure);
    if (value === undefined || value instanceof Failure) return nothing;
    const unit = unitOfCell(session, cell);
    const label = `${cell.name}${cell.notes.description ? `, ${cell.notes.description}` : ""}`;
    const text = this.draft ?? this.fieldText(value, unit);
    const { options } = cell.notes;
    const changed = session.inputs.has(cell);
    return html`
      <span class="entry ${changed ? "changed" : ""}">
        <input
          type="text"
          autocomplete="off"
          spellcheck="false"
          style="width:${Math.max(7, text.length + 2)}ch"
          ?hidden=${Boolean(options) && cell.type?.kind === "text"}
          aria-label=${unit?.text ? `${label}, in ${formatUnit(unit)}` : label}
          aria-invalid=${this.fault ? "true" : nothing}
          aria-describedby=${this.fault ? this.faultId : nothing}
          .value=${live(text)}
          @input=${this.type}
          @change=${this.commit}
          @blur=${this.commit}
          @keydown=${this.press}
        />
        ${unit?.text ? html`<span class="unit">${formatUnit(unit)}</span>` : nothing}
        ${options ? this.renderChoices(options, value, unit, label) : nothing}
        <button
          type="button"
          class="reset"
          ?disabled=${!changed && !this.fault}
          aria-label="Reset ${cell.name}"
          title="Back to the file's value"
          @click=${() => this.choose(undefined)}
        >
          ↺
        </button>
      </span>
      ${cell.notes.range ? this.renderSlider(cell.notes.range, value as number, label) : nothing}
      ${this.fault ? html`<span class="entry-fault" id=${this.faultId} role="alert">${this.fault}</span>` : nothing}
    `;
  }

  /** The slider keeps the file's unit, in which its range and step are round. */
  private renderSlider(range: readonly [number, number], value: number, label: string): TemplateResult {
    const { cell, session } = this;
    const unit = cell.unit ?? PLAIN;
    const [low, high] = range.map((end) => fromSi(end, unit));
    const step = cell.notes.step ? Number((cell.notes.step / unit.factor).toPrecision(12)) : roundStep(low, high);
    const slide = ({ target }: Event): void => this.choose(toSi((target as HTMLInputElement).valueAsNumber, unit));
    return html`<span class="track">
      <input
        type="range"
        min=${low}
        max=${high}
        step=${step}
        aria-label=${label}
        aria-valuetext=${formatValue(value, unitOfCell(session, cell))}
        .value=${live(String(fromSi(value, unit)))}
        @input=${slide}
      />
      ${isChecked(session.program, cell) ? html`<w-margin data-index=${cell.index}></w-margin>` : nothing}
    </span>`;
  }

  private renderChoices(options: readonly Data[], value: Data, unit: Unit | undefined, label: string): TemplateResult {
    const all = options.some((each) => inputText(each, unit) === inputText(value, unit))
      ? options
      : [value, ...options];
    return html`<select
      aria-label=${label}
      @change=${({ target }: Event) => this.choose(all[(target as HTMLSelectElement).selectedIndex])}
    >
      ${all.map((each) => html`<option .selected=${live(inputText(each, unit) === inputText(value, unit))}>${formatValue(each, unit)}</option>`)}
    </select>`;
  }

  /** Every digit that was given; a conversion's endless digits are cut. */
  private fieldText(value: Data, unit: Unit | undefined): string {
    if (typeof value === "string") return value;
    const exact = inputText(value, unit && { ...unit, text: "" });
    return exact.replace(/(?<![\p{L}"])\d*\.\d{11,}/gu, (figure) => String(Number(Number(figure).toPrecision(7))));
  }

  private type({ target }: Event): void {
    this.earlier ??= { value: this.session.inputs.get(this.cell) };
    this.draft = (target as HTMLInputElement).value;
    clearTimeout(this.timer);
    if (this.take() !== undefined) this.timer = setTimeout(() => this.refuse(), GRACE);
  }

  private commit(): void {
    if (this.draft === undefined) return;
    if (this.take() === undefined) this.endEntry();
    else this.refuse();
  }

  private press({ key }: KeyboardEvent): void {
    if (key === "Enter") this.commit();
    if (key === "Escape" && this.earlier) this.choose(this.earlier.value);
  }

  /** Sets the input to the draft, or gives the reason why it cannot. */
  private take(): string | undefined {
    try {
      this.session.set(this.cell, parseInput(this.cell, this.draft ?? "", unitOfCell(this.session, this.cell)));
      return (this.fault = undefined);
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }

  private refuse(): void {
    this.fault = this.draft === undefined ? undefined : this.take();
    if (this.fault && this.earlier) this.session.set(this.cell, this.earlier.value);
  }

  private choose(value: Data | undefined): void {
    this.endEntry();
    this.session.set(this.cell, value);
  }

  private endEntry(): void {
    clearTimeout(this.timer);
    this.draft = this.fault = this.earlier = undefined;
  }
}

/** A power of ten that gives a slider between a hundred and a thousand places. */
function roundStep(low: number, high: number): number {
  return Number((10 ** Math.floor(Math.log10((high - low) / 100) + 1e-9)).toPrecision(1));
}

customElements.define("w-input", InputElement);
