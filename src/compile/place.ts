import type { Diagnostic, Label, Span } from "../language/diagnostic.ts";
import { EvaluationError } from "../numerics/errors.ts";
import type { Cell } from "./program.ts";

/** What is wrong, and where in the cell's own formula. */
export interface Finding {
  readonly message: string;
  readonly span: Span;
  readonly labels?: readonly Label[];
}

/** A value that cannot be computed, with the part of the formula that is at fault. */
export class PlacedError extends EvaluationError {
  readonly span?: Span;

  constructor(message: string, span: Span | undefined) {
    super(message);
    this.span = span;
  }
}

/** A fault inside an instance is shown on the `use` line of the reader's own notebook. */
export function diagnose(
  cell: Cell,
  { message, span, labels }: Finding,
  severity: Diagnostic["severity"] = "error",
): Diagnostic {
  const file = cell.notebook.path;
  if ((cell.formula?.scope ?? cell.scope) === cell.notebook) {
    return { severity, file, message, from: span.from, to: span.to, labels };
  }
  let call = cell;
  while (call.scope.owner) call = call.scope.owner;
  const { from, to } = call.statement ?? call.span;
  return { severity, file, message: `in ${cell.name || cell.scope.owner?.name}: ${message}`, from, to };
}
