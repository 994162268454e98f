import type { Span } from "../../language/diagnostic.ts";

/** A stretch of the earlier text, and what takes its place. */
export interface Difference extends Span {
  readonly insert: string;
}

/** The one stretch that holds every change. */
export function differenceOf(before: string, after: string): Difference {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}

/** The same, widened to whole lines. */
export function changedLines(before: string, after: string): Difference {
  const inner = differenceOf(before, after);
  const from = before.slice(0, inner.from).lastIndexOf("\n") + 1;
  const to = (before + "\n").indexOf("\n", inner.to);
  return { from, to, insert: before.slice(from, inner.from) + inner.insert + before.slice(inner.to, to) };
}

/** Both sets of changes, if all the lines of one come before all those of the other. */
export function combine(base: string, mine: string, theirs: string): string | undefined {
  const [first, second] = [changedLines(base, mine), changedLines(base, theirs)].sort((a, b) => a.from - b.from);
  if (first.to >= second.from) return undefined;
  const between = base.slice(first.to, second.from);
  return base.slice(0, first.from) + first.insert + between + second.insert + base.slice(second.to);
}
