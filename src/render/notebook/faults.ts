import type { Cell, Program } from "../../compile/program.ts";
import { Failure } from "../../compile/value.ts";
import { documentOf, placeOf, toMessage } from "../../engine/report.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { excerpt } from "../../language/position.ts";
import { h, type Child, type Tag } from "../markup.ts";
import type { View } from "../view.ts";

/** A cell's error, or the cell that it waits for, and its warnings. */
export function renderFaults(cell: Cell, { frame, program }: View): Child {
  const value = frame[cell.index];
  const warnings = cell.warnings.map((each) => renderDiagnostic(each, program));
  if (!(value instanceof Failure) || !value.diagnostic) return warnings;
  if (value.origin === cell.index) return [renderDiagnostic(value.diagnostic, program), warnings];
  const link = h("button", { type: "button", class: "link", "data-goto": value.origin }, nameOfOrigin(value, program));
  return [h("p", { class: "waits" }, "Waits for ", link, ", which has an error."), warnings];
}

export function renderDiagnostic(diagnostic: Diagnostic, program: Program): Tag {
  const { file, message } = diagnostic;
  const document = documentOf(program, file);
  return h(
    "div",
    { class: `fault ${diagnostic.severity}` },
    h(
      "p",
      {},
      h("b", {}, diagnostic.severity === "error" ? "Error" : "Warning"),
      ` ${placeOf(program, diagnostic)} `,
      message,
    ),
    document && diagnostic.to > 0 && h("pre", { tabindex: 0 }, excerpt(document, diagnostic)),
  );
}

/** In a few words, for running text. */
export function describeFailure(cell: Cell, failure: Failure, program: Program): string {
  if (!failure.diagnostic) return "pending";
  return failure.origin === cell.index ? failure.diagnostic.message : `waits for ${nameOfOrigin(failure, program)}`;
}

function nameOfOrigin({ origin, diagnostic }: Failure, program: Program): string {
  const { file, line } = toMessage(program, diagnostic!);
  const { name, statement } = program.cells[origin];
  return name || (statement?.type === "invalid" && statement.names[0]?.name) || `${file}:${line}`;
}
