import { h, type Markup } from "./markup.ts";

/** These three share their widths, so a label can be measured without a browser. */
export const FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";
/** Sizes that are still about 9 px where the picture is shrunk to a phone's width. */
export const NORMAL = 17;
export const SMALL = 16;
export const LEADING = 1.2;

export const SUBSCRIPT = /(?<=\p{L})_([\p{L}\d_]+)/u;
const SUBSCRIPT_SIZE = 0.78;
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl'|]/, 0.23],
  [/[\sftI.,:;!/]/, 0.28],
  [/[r()[\]·²³°-]/, 0.36],
  [/[cksvxyzJ]/, 0.5],
  [/[mMжмшщюфы]/, 0.84],
  [/[W%@—…ЖШЩЮФ\u2e80-\uffff]/, 1],
  [/[wω\p{Lu}]/u, 0.73],
  [/[a-z\d]/, 0.56],
];
const known = new Map<string, number>();

export function widthOf(line: string, size: number): number {
  let width = 0;
  line.split(SUBSCRIPT).forEach((part, index) => {
    for (const sign of part) {
      if (!known.has(sign)) known.set(sign, WIDTHS.find(([signs]) => signs.test(sign))?.[1] ?? 0.6);
      width += known.get(sign)! * size * (index % 2 ? SUBSCRIPT_SIZE : 1);
    }
  });
  return width;
}

/** Breaks between words, and inside a word only if that word is too long by itself. */
export function wrap(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split("\n")) {
    let line = "";
    for (const word of wordsOf(paragraph)) {
      if (line && widthOf(`${line} ${word}`, size) <= width) {
        line += ` ${word}`;
        continue;
      }
      if (line) lines.push(line);
      line = word;
      while (line.length > 1 && widthOf(line, size) > width) {
        let cut = 1;
        while (widthOf(`${line.slice(0, cut + 1)}-`, size) <= width) cut++;
        cut = line.lastIndexOf("-", cut - 1) + 1 || cut;
        lines.push(line.slice(0, cut).replace(/-?$/, "-"));
        line = line.slice(cut);
      }
    }
    if (line) lines.push(line);
  }
  return lines;
}

export function widestWord(texts: readonly string[], size: number): number {
  return Math.max(0, ...texts.flatMap(wordsOf).map((word) => widthOf(word, size)));
}

/** `F_r` becomes F with a subscript. Firefox has no `baseline-shift`, so the line is moved down and up again. */
export function typeset(line: string, size: number): Markup[] {
  return line.split(SUBSCRIPT).map((part, index) => {
    if (index % 2 === 0) return index && part ? h("tspan", { dy: -4 }, part) : part;
    return h("tspan", { dy: 4, "font-size": Math.round(size * SUBSCRIPT_SIZE) }, part.replaceAll("_", ","));
  });
}

/** A figure keeps the short word after it, which is likely its unit, and a symbol keeps its equals sign. */
function wordsOf(text: string): string[] {
  return text.replace(/(?<=\d) (?=\S{1,5}(?!\S))| (?== )/g, "\u00a0").split(/[ \n]/);
}
