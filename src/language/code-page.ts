import { ReadError } from "./read-error.ts";

/** Bytes 0x80 to 0x9f of Windows-1252, which Node 20's TextDecoder reads as Latin-1 control codes. */
const WESTERN_SIGNS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Enough words to tell the language by. */
const SAMPLE = 5000;

export function decodeCodePage(bytes: Uint8Array, encoding: string): string {
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== "windows-1252") return text;
  return text.replace(/[\x80-\x9f]/g, (code) => WESTERN_SIGNS[code.charCodeAt(0) - 0x80]);
}

/** The byte of each character that a code page has. */
export function codePageBytes(encoding: string): Map<string, number> {
  const bytes = Array.from({ length: 256 }, (_, byte) => byte);
  return new Map(bytes.map((byte) => [decodeCodePage(Uint8Array.of(byte), encoding), byte]));
}

/** Cyrillic words are made of bytes above 127 alone; in Western words such bytes stand among ASCII letters. */
export function guessCodePage(bytes: Uint8Array): "windows-1251" | "windows-1252" {
  const [cyrillic, western] = [decodeCodePage(bytes, "windows-1251"), decodeCodePage(bytes, "windows-1252")];
  const votes = { cyrillic: 0, western: 0, other: 0, none: 0 };
  let first: { from: number; to: number } | undefined;
  let seen = 0;
  for (const { 0: run, index: from } of cyrillic.matchAll(/[\u0080-\uffff]{1,40}/g)) {
    const to = from + run.length;
    if (run === western.slice(from, to)) continue;
    first ??= { from, to };
    votes[vote(run, western.slice(from, to), western[from - 1] ?? "", western[to] ?? "")] += run.length;
    if (++seen === SAMPLE) break;
  }
  if (!first || votes.western > 4 * (votes.cyrillic + votes.other)) return "windows-1252";
  if (votes.cyrillic > votes.western + 4 * votes.other) return "windows-1251";
  throw new ReadError(
    `cannot tell the encoding: "${cyrillic.slice(first.from, first.to)}" in Windows-1251 is ` +
      `"${western.slice(first.from, first.to)}" in Windows-1252. Save the file as UTF-8, ` +
      `or for a table add encoding = "windows-1251" or "windows-1252" to table(…)`,
  );
}

function vote(
  cyrillic: string,
  western: string,
  before: string,
  after: string,
): "cyrillic" | "western" | "other" | "none" {
  const inLatinWord = /[a-z]/i.test(before + after);
  const letters = cyrillic.match(/[а-яёіїєґў]/gi)?.length ?? 0;
  // KOI8 has its cases the other way round, and DOS and Mac pages have letters where Windows has signs.
  if (/^[а-я][А-Я]{3}/.test(cyrillic) || (cyrillic.length > 2 && /[ЂЃЉЊЌЋЏђљњќћџ¤¦¬Ґ]/.test(cyrillic))) return "other";
  if (letters > 2 || (/[а-я]/i.test(cyrillic) && letters === 2 && !inLatinWord)) return "cyrillic";
  if (/[€£¥¼½¾×÷Øø]/.test(western)) return /[øØ]/.test(western) && !/\w/.test(before + after) ? "none" : "western";
  // A Latin symbol with a Cyrillic subscript, as in "Fр", gives letters that only Icelandic has.
  if (/[ðþýÐÞÝ]/.test(western)) return "none";
  return inLatinWord || (/[²³]/.test(western) && /[\d)]/.test(before)) ? "western" : "none";
}
