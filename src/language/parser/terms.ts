/** A long comment, text or name takes little to compile, but is repeated wherever its cell is listed. */
export const CHARACTERS_IN_A_TERM = 100;

/** About how many names, numbers and signs some code holds. Far quicker than parsing it, so it can come first. */
export function countTerms(code: string, comments: readonly string[] = []): number {
  let [count, inWord] = [0, false];
  for (let at = 0; at < code.length; at++) {
    const sign = code.charCodeAt(at);
    const joins = isOfWord(sign);
    if (sign > 0x20 && !(joins && inWord)) count++;
    inWord = joins;
  }
  return count + comments.reduce((sum, { length }) => sum + length, code.length) / CHARACTERS_IN_A_TERM;
}

/** A digit, `_`, or a Latin, Greek or Cyrillic letter. */
function isOfWord(sign: number): boolean {
  const lower = sign | 0x20;
  return (
    (lower >= 0x61 && lower <= 0x7a) ||
    (sign >= 0x30 && sign <= 0x39) ||
    sign === 0x5f ||
    (sign >= 0x370 && sign < 0x530)
  );
}
