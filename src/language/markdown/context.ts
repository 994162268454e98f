import type { Env } from "markdown-it";
import { Problem, type Diagnostic, type Span } from "../diagnostic.ts";
import type { Tex } from "../document.ts";

/** What the parts of the Markdown reader share while they read one file. markdown-it carries it as its `env`. */
export interface Context extends Env {
  readonly text: string;
  /** Where each line starts, and one past the end of the text. */
  readonly lineStarts: readonly number[];
  readonly problems: Omit<Diagnostic, "file">[];
  /** For each heading id, the last number that was added to it. */
  readonly ids: Map<string, number>;
  /** Formulas already set, or why they cannot be. */
  readonly formulas: Map<string, Tex | string>;
  /** Work done so far, in tokens or their equivalent. */
  work: number;
  tableCells: number;
  /** About where the reader is, for the error at a limit. */
  at: number;
  inTableCell: boolean;
}

/** Ten megabytes of ordinary prose take about two thirds of this. It keeps any file within seconds and 512 MB. */
const MOST_WORK = 1_500_000;
const MOST_LINES = 1_100_000;
const MOST_PROBLEMS = 100;

export function createContext(text: string): Context {
  const lineStarts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    if (lineStarts.push(at + 1) > MOST_LINES) {
      throw new Problem("the notebook has over a million lines: split it into several", { from: at, to: at });
    }
  }
  lineStarts.push(text.length + 1);
  const counts = { work: 0, tableCells: 0, at: 0, inTableCell: false };
  return { text, lineStarts, problems: [], ids: new Map(), formulas: new Map(), ...counts };
}

export function spend(context: Context, work: number): void {
  context.work += work;
  if (context.work <= MOST_WORK) return;
  const message = "the notebook has too many paragraphs, marks and formulas: split it into several";
  throw new Problem(message, { from: context.at, to: context.at });
}

export function report({ problems }: Context, severity: Diagnostic["severity"], message: string, span: Span): void {
  const room = severity === "error" ? 2 * MOST_PROBLEMS : MOST_PROBLEMS;
  if (problems.length < room) problems.push({ severity, message, from: span.from, to: span.to });
}

/** From the start of line `first` to the end of the line before `end`. */
export function spanOfLines({ lineStarts, text }: Context, first: number, end: number): Span {
  const from = Math.min(lineStarts[first], text.length);
  return { from, to: Math.max(from, lineStarts[end] - 1) };
}
