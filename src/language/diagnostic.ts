/** A stretch of a file's text, as offsets from its start. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A part of the place to underline, and what it is: "force (kN)". */
export interface Label extends Span {
  readonly text: string;
}

export interface Diagnostic extends Span {
  readonly severity: "error" | "warning";
  /** The path of the file, relative to the folder that was given. */
  readonly file: string;
  /** The cause, then the cure. */
  readonly message: string;
  readonly labels?: readonly Label[];
}

/** Thrown at the first fault in a statement; whoever reads the statement turns it into a diagnostic. */
export class Problem extends Error {
  readonly span: Span;
  readonly labels?: readonly Label[];

  constructor(message: string, span: Span, labels?: readonly Label[]) {
    super(message);
    this.span = { from: span.from, to: span.to };
    this.labels = labels;
  }
}

export function toDiagnostic({ message, span, labels }: Problem, file: string): Diagnostic {
  return { severity: "error", file, message, ...span, labels };
}

export function spanning(first: Span, last: Span): Span {
  return { from: first.from, to: last.to };
}
