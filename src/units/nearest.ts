const CYRILLIC = "АВСЕНКМОРТХІасеорхуі";
const LATIN = "ABCEHKMOPTXIaceopxyi";

/** By character code: the bit of that letter in `lettersOf`. */
const bits: number[] = [];

/** The candidate that a mistyped word most likely meant: another case, a look-alike letter or a slip or two. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 64) return undefined;
  const folded = fold(word);
  const letters = lettersOf(word);
  let best: string | undefined;
  let least = word.length < 3 ? 0.9 : word.length < 6 ? 1.9 : 2.9;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > least) continue;
    // Each letter that only one of the two has takes an edit, and this is far quicker to count.
    const others = lettersOf(candidate);
    if (countBits(letters & ~others) >= least || countBits(others & ~letters) >= least) continue;
    const score = distance(folded, fold(candidate)) + (candidate[0] === word[0] ? 0 : 0.5);
    if (score < least) [best, least] = [candidate, score];
  }
  return best;
}

/** True where two words differ only in Latin and Cyrillic letters that look the same. */
export function looksTheSame(a: string, b: string): boolean {
  return latin(a) === latin(b);
}

function latin(word: string): string {
  return word.replace(/[\u0400-\u04ff]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
}

function fold(word: string): string {
  return latin(word).toLowerCase();
}

/** The letters of a word as a set of bits. Several letters share each. */
function lettersOf(word: string): number {
  let letters = 0;
  for (let at = 0; at < word.length; at++)
    letters |= bits[word.charCodeAt(at)] ??= 1 << (fold(word[at]).charCodeAt(0) % 32);
  return letters;
}

function countBits(set: number): number {
  let count = 0;
  for (; set; count++) set &= set - 1;
  return count;
}

/** Edit distance, where a swap of neighbours counts as one. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], before[j - 2] + 1);
    }
    [before, previous] = [previous, row];
  }
  return previous[b.length];
}
