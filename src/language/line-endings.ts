export interface LineEndings {
  /** The most common ending, which new lines take. */
  readonly newline: "\n" | "\r\n" | "\r";
  /** The text as it was read, kept only where it has more than one kind of ending. */
  readonly mixed?: string;
}

const ENDING = /\r\n?|\n/g;

export function findLineEndings(text: string): LineEndings {
  if (!text.includes("\r")) return { newline: "\n" };
  const counts = { "\n": 0, "\r\n": 0, "\r": 0 };
  for (const [ending] of text.matchAll(ENDING)) counts[ending as keyof typeof counts]++;
  const [newline, next] = (["\n", "\r\n", "\r"] as const).toSorted((a, b) => counts[b] - counts[a]);
  return counts[next] ? { newline, mixed: text } : { newline };
}

export function unifyLineEndings(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Undoes `unifyLineEndings` on a text that may have been edited since. */
export function restoreLineEndings(text: string, { newline, mixed }: LineEndings): string {
  const lines = text.split(ENDING);
  if (mixed === undefined) return lines.join(newline);
  const endings = matchEndings(lines, mixed.split(ENDING), mixed.match(ENDING) ?? []);
  let previous = "";
  const ended = lines.slice(0, -1).map((line, index) => {
    const ending = endings[index] ?? newline;
    // A CR and an LF with nothing between them would be read back as one ending.
    previous = previous === "\r" && line === "" && ending === "\n" ? "\r" : ending;
    return line + previous;
  });
  return ended.join("") + lines.at(-1);
}

/** Lines before the first edit and after the last are matched by position, and those between by their text. */
function matchEndings(lines: string[], before: string[], endings: string[]): (string | undefined)[] {
  const shorter = Math.min(lines.length, before.length);
  let [head, tail] = [0, 0];
  while (head < shorter && lines[head] === before[head]) head++;
  while (head + tail < shorter && lines.at(-1 - tail) === before.at(-1 - tail)) tail++;
  const unused = new Map<string, string[]>();
  for (let index = before.length - tail - 1; index >= head; index--) {
    const stack = unused.get(before[index]) ?? [];
    stack.push(endings[index]);
    unused.set(before[index], stack);
  }
  return lines.map((line, index) => {
    if (index < head) return endings[index];
    return index < lines.length - tail ? unused.get(line)?.pop() : endings[index + before.length - lines.length];
  });
}
