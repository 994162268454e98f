import type { Diagnostic } from "./diagnostic.ts";
import type { Document } from "./document.ts";

/** Both counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const WIDEST_EXCERPT = 160;
const lineStarts = new WeakMap<Document, number[]>();

export function positionOf(document: Document | undefined, offset: number): Position {
  if (!document) return { line: 1, column: 1 };
  let starts = lineStarts.get(document);
  if (!starts) {
    starts = [0];
    for (let at = 0; (at = document.text.indexOf("\n", at) + 1);) starts.push(at);
    lineStarts.set(document, starts);
  }
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

/** The line at fault, with the place underlined and its parts named below. */
export function excerpt(document: Document, { from, to, labels = [] }: Diagnostic): string {
  const start = from - Math.min(positionOf(document, from).column - 1, WIDEST_EXCERPT / 2);
  const [line] = document.text.slice(start, start + WIDEST_EXCERPT).split("\n");
  const shown = labels.filter((label) => label.from >= start && label.from < start + line.length);
  const marks = Array<string>(line.length + 1).fill(" ");
  for (const span of shown.length ? shown : [{ from, to }]) {
    marks.fill("─", span.from - start, Math.max(span.from - start + 1, Math.min(span.to - start, line.length)));
  }
  for (const label of shown) marks[label.from - start] = "┬";
  const names = shown.toReversed().map((label) => {
    const before = marks.slice(0, label.from - start).map((mark) => (mark === "┬" ? "│" : " "));
    return before.join("") + label.text;
  });
  return [line.replaceAll("\t", " ").trimEnd(), marks.join("").trimEnd(), ...names].join("\n");
}
