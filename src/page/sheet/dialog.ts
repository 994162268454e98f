import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Reading } from "../../engine/scenario.ts";
import { scenarioPath, type Scenario, type ScenarioChange } from "../../language/scenario.ts";

export interface DialogActions {
  readonly read: (scenario: Scenario) => Reading;
  /** Rejects with a message for the reader. */
  readonly change: (change: ScenarioChange) => Promise<void>;
  readonly apply: (scenario: Scenario) => void;
  readonly download: (scenario: Scenario) => void;
  readonly close: () => void;
}

/** `<w-scenario>`: one scenario's name and text, and all that can be done with it. */
class ScenarioElement extends LitElement {
  static override properties: PropertyDeclarations = {
    draft: { state: true },
    refusal: { state: true },
    asking: { state: true },
  };

  /** As it was when the dialog opened, with no name if it is new. */
  declare scenario: Scenario;
  declare actions: DialogActions;
  declare inPage: boolean;
  declare private draft: Scenario;
  declare private refusal: string | undefined;
  declare private asking: "delete" | "discard" | undefined;

  private get edited(): boolean {
    return this.draft.name !== this.scenario.name || this.draft.text !== this.scenario.text;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override willUpdate(): void {
    this.draft ??= this.scenario;
  }

  protected override firstUpdated(): void {
    this.querySelector("dialog")!.showModal();
  }

  protected override render(): TemplateResult {
    const { scenario, draft, actions } = this;
    const before = scenario.name ? scenario : undefined;
    const after = { ...draft, name: draft.name.trim() };
    const { faults } = actions.read({ ...after, name: after.name || "NAME" });
    const edit =
      (field: "name" | "text") =>
      ({ target }: Event): void => {
        this.draft = { ...this.draft, [field]: (target as HTMLInputElement).value };
        this.refusal = this.asking = undefined;
      };
    const save = (event: Event): void => {
      event.preventDefault();
      void this.finish(before && !this.edited ? undefined : { before, after });
    };
    const apply = (): Promise<void> =>
      this.finish(this.edited ? { before, after } : undefined, () => actions.apply(after));
    const remove = (): unknown => (this.asking === "delete" ? this.finish({ before }) : (this.asking = "delete"));
    return html`<dialog aria-labelledby="scenario-title" @keydown=${this.press} @close=${actions.close}>
      <form @submit=${save}>
        <h3 id="scenario-title">${before ? "Scenario" : "New scenario"}</h3>
        <label>Name <input autocomplete="off" .value=${scenario.name} @input=${edit("name")} /></label>
        <label>
          Inputs, one a line
          <textarea
            rows="8"
            spellcheck="false"
            placeholder="Q = 120 kN"
            .value=${scenario.text}
            @input=${edit("text")}
          ></textarea>
        </label>
        <small>
          ${this.inPage ? "It lives in this page: download it, or save a copy of the page, to keep it." : `Saved as ${scenarioPath({ ...after, name: after.name || "NAME" })}.`}
        </small>
        <div aria-live="polite">${faults.map((fault) => html`<p class="entry-fault">${fault}</p>`)}</div>
        ${this.refusal ? html`<p class="entry-fault" role="alert">${this.refusal}</p>` : nothing}
        <div class="sheet-tools">
          <button>Save</button>
          ${
            before
              ? html`<button type="button" ?disabled=${faults.length > 0} @click=${apply}>
                    ${this.edited ? "Save and apply" : "Apply"}
                  </button>
                  <button
                    type="button"
                    ?disabled=${Boolean(scenario.unreadable)}
                    @click=${() => actions.download(after)}
                  >
                    Download
                  </button>
                  <button type="button" @click=${remove}>
                    ${this.asking === "delete" ? "Yes, delete it" : "Delete"}
                  </button>`
              : nothing
          }
          <button type="button" @click=${this.cancel}>
            ${this.asking === "discard" ? "Discard the changes" : "Cancel"}
          </button>
        </div>
      </form>
    </dialog>`;
  }

  private press(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.preventDefault();
    this.cancel();
  }

  private cancel(): void {
    if (this.draft.text !== this.scenario.text && this.asking !== "discard") this.asking = "discard";
    else void this.finish();
  }

  /** A refused change leaves the dialog open, with all that was typed. */
  private async finish(change?: ScenarioChange, then?: () => void): Promise<void> {
    try {
      if (change) await this.actions.change(change);
      then?.();
      this.querySelector("dialog")!.close();
    } catch (error) {
      this.refusal = (error as Error).message;
    }
  }
}

customElements.define("w-scenario", ScenarioElement);
