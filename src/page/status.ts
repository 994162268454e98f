import { html, nothing, type TemplateResult } from "lit";
import type { Cell } from "../compile/program.ts";
import { Failure } from "../compile/value.ts";
import { counted } from "../language/counted.ts";
import { checksOf, countVerdicts, stateOf } from "../render/summary.ts";
import { ChapterElement } from "./chapter-element.ts";
import type { Shell } from "./shell.ts";

/** `<w-status>`: how many checks pass, with one click to each that fails and to each error, and the audit's count. */
class StatusElement extends ChapterElement<Shell> {
  private visited?: Cell;

  protected override render(): TemplateResult {
    const { app, session, covered } = this;
    const checks = covered.flatMap(checksOf);
    const inState = (state: string): Cell[] => checks.filter((check) => stateOf(check, session) === state);
    const [passing, failing, pending] = ["pass", "fail", "pending"].map(inState);
    const broken = session.program.cells.filter(({ index }) => {
      const value = session.frame[index];
      return value instanceof Failure && value.origin === index && value.diagnostic;
    });
    const { agrees, inherited, differs } = countVerdicts(covered, session);
    const toggle = (id: string) => () => app.showPanel(app.panel === id ? undefined : id);
    const jump = (cells: readonly Cell[], text: string): TemplateResult | typeof nothing =>
      cells.length
        ? html`<button type="button" class="fail" title="Go to the next" @click=${() => this.visit(cells)}>
            ${text}
          </button>`
        : nothing;
    return html`
      ${
        checks.length
          ? html`<button
              type="button"
              class=${passing.length === checks.length ? "pass" : ""}
              aria-busy=${pending.length > 0}
              @click=${toggle("checks")}
            >
              <span aria-live="polite"
                >${passing.length === checks.length ? "✓ " : ""}${passing.length} of ${checks.length} checks pass</span
              >
            </button>`
          : nothing
      }
      ${jump(failing, `✗ ${failing.length} ${failing.length === 1 ? "fails" : "fail"}`)}
      ${jump(broken, `! ${counted(broken.length, "error")}`)}
      ${
        agrees + inherited + differs
          ? html`<button type="button" @click=${toggle("audit")}>
              Audit<span class="wide-only">: ${differs} of ${agrees + inherited + differs} differ</span>
            </button>`
          : nothing
      }
    `;
  }

  private visit(cells: readonly Cell[]): void {
    this.visited = cells[(cells.indexOf(this.visited!) + 1) % cells.length];
    void this.app.goTo(this.visited);
  }
}

customElements.define("w-status", StatusElement);
