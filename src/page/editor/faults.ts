import { forEachDiagnostic, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { html, nothing, type TemplateResult } from "lit";
import type { Program } from "../../compile/program.ts";
import { diagnosticsOf, documentOf } from "../../engine/report.ts";
import type { Session } from "../session.ts";
import { shownSpan } from "./confine.ts";

const shown = new WeakMap<EditorView, { program: Program; key: string }>();

/** Underlines the errors and warnings, once the page has caught up with the text. True if they changed. */
export function showFaults(view: EditorView, { program, frame }: Session, path: string): boolean {
  const { state } = view;
  if (documentOf(program, path)?.text !== state.doc.toString()) return false;
  const span = shownSpan(state);
  const faults = diagnosticsOf(program, frame)
    .filter(({ file, from }) => file === path && from >= span.from && from <= span.to)
    .map(({ from, to, severity, message, labels = [] }): Diagnostic => {
      const parts = labels.map((label) => `\n${state.sliceDoc(label.from, label.to)}: ${label.text}`);
      return { from, to: Math.min(to, span.to), severity, message: message + parts.join("") };
    });
  const key = JSON.stringify(faults);
  if (shown.get(view)?.program === program && shown.get(view)?.key === key) return false;
  shown.set(view, { program, key });
  view.dispatch(setDiagnostics(state, faults));
  return true;
}

/** The fault on the cursor's line, or else the next one: a finger or a key cannot hover over an underline. */
export function renderFaults(view: EditorView): TemplateResult | typeof nothing {
  const { doc, selection } = view.state;
  const faults: Diagnostic[] = [];
  forEachDiagnostic(view.state, (fault, from, to) => faults.push({ ...fault, from, to }));
  const fault = faults.find(({ to }) => to >= doc.lineAt(selection.main.head).from) ?? faults[0];
  if (!fault) return nothing;
  const go = (): void => {
    const next = faults.find(({ from }) => from > selection.main.head) ?? faults[0];
    view.dispatch({
      selection: { anchor: selection.main.head === fault.from ? next.from : fault.from },
      scrollIntoView: true,
    });
    view.focus();
  };
  const count = faults.length > 1 ? ` (${faults.indexOf(fault) + 1} of ${faults.length})` : "";
  return html`<button type="button" class="editor-fault ${fault.severity}" @click=${go}>
    <b>${fault.severity === "error" ? "Error" : "Warning"} on line ${doc.lineAt(fault.from).number}${count}:</b>
    ${fault.message.split("\n")[0]}
  </button>`;
}
