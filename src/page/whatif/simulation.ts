import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Cell, Program } from "../../compile/program.ts";
import { upstream } from "../../engine/graph.ts";
import { isSettable } from "../../engine/inputs.ts";
import { MOST_SAMPLES, simulate, type Simulation } from "../../engine/whatif/simulate.ts";
import { formatNumber } from "../../units/figure.ts";
import { SessionElement } from "../element.ts";
import type { Change, Session } from "../session.ts";
import { renderOutcome } from "./outcome.ts";
import { cellsIn, variablesBehind } from "./parts.ts";
import { ScatterForm } from "./scatter.ts";
import { Task } from "./task.ts";

/** Kept apart from the element, so that closing the panel loses nothing that the reader typed. */
const forms = new WeakMap<Session, ScatterForm>();

/** A simulation of one chapter, run when the reader asks. */
export class SimulationPanel extends SessionElement {
  static override properties: PropertyDeclarations = {
    notebook: { attribute: "data-notebook" },
    chosen: { state: true },
  };

  declare notebook: string;
  declare private chosen?: string;
  private readonly task = new Task<Simulation>(this);
  private subject?: { program: Program; path: string; wanted: Cell[]; inputs: Cell[]; watched: Cell[] };

  private get form(): ScatterForm {
    if (!forms.has(this.session)) forms.set(this.session, new ScatterForm(this.session));
    return forms.get(this.session)!;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.task.clear();
  }

  protected override follow(change: Change): void {
    if (change === "all") this.requestUpdate();
    else if (this.subject?.watched.some((input) => change.has(input))) this.task.outdate();
  }

  protected override willUpdate(): void {
    const { program } = this.session;
    if (this.subject?.program !== program || this.subject.path !== this.notebook) {
      const wanted = cellsIn(program, this.notebook);
      const [inputs, watched] = [variablesBehind(program, wanted), upstream(wanted).filter(isSettable)];
      this.subject = { program, path: this.notebook, wanted, inputs, watched };
      this.task.clear();
    }
    this.toggleAttribute("data-stale", this.task.stale);
  }

  protected override render(): TemplateResult {
    const { inputs, path } = this.subject!;
    if (inputs.length === 0)
      return html`<p class="whatif-note">No result of this chapter depends on an input that could scatter.</p>`;
    const { form, session, chosen = "" } = this;
    const { result } = this.task;
    const scattered = form.scatterOf(inputs).size > 0;
    const onEdit = (): void => {
      this.task.outdate();
      this.requestUpdate();
    };
    return html`${scattered ? "" : html`<p class="whatif-note">No input has a scatter yet. Choose one here, or write <code>@normal</code> or <code>@uniform</code> in the notebook.</p>`}
      ${form.render(inputs, path, onEdit)}
      <form class="whatif-run" @submit=${this.run}>
        <label>Samples <input name="samples" type="number" required min="1" max=${MOST_SAMPLES} value="10000" /></label>
        <label>Seed <input name="seed" type="number" required min="0" value="1" /></label>
        <button ?disabled=${!scattered || !form.isValid(inputs)}>Simulate</button>
      </form>
      <div class="whatif-status">
        ${this.task.renderProgress("Simulating")}<span role="status">${this.status()}</span>
      </div>
      ${guard([result, chosen, session.taste], () => result && renderOutcome(result, session, path, chosen, (id) => (this.chosen = id)))}`;
  }

  private status(): string {
    const { result, stale, running, cancelled } = this.task;
    if (running) return "Simulating…";
    if (!result) return cancelled ? "Cancelled." : "";
    if (stale) return "Out of date: the inputs have changed. Simulate again.";
    return `${cancelled ? "Cancelled. The run before: " : ""}${formatNumber(result.plan.samples)} samples, seed ${result.plan.seed}`;
  }

  private async run(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    const [samples, seed] = ["samples", "seed"].map((name) => Number(fields.get(name)));
    await this.session.settled();
    const { inputs, wanted } = this.subject!;
    this.task.start(simulate(this.session, { scatter: this.form.scatterOf(inputs), samples, seed, wanted }));
  }
}
