import type { Span } from "../../language/diagnostic.ts";
import { walk, type Document } from "../../language/document.ts";
import { resolvePath, safelyDecoded } from "../../language/sources.ts";

/** The part of a link's address after its `#`. */
export interface Link extends Span {
  readonly notebook: string;
  readonly name: string;
}

const ADDRESS = /(?:\]\(|^ {0,3}\[[^\]\n]+\]:)\s*(?:<([^<>#\n]*)|([^\s()<>#]*))#([^\s()<>]+)/gm;

/** A parsed link has no place in the file, so its address is looked for in the text. */
export function findLinks(path: string, { text, blocks }: Document): Link[] {
  const addresses = new Set<string>();
  walk(
    blocks.map(({ node }) => node),
    (element) => element.type === "markup" && addresses.add(safelyDecoded(element.attributes?.href ?? "")),
  );
  return [...text.matchAll(ADDRESS)].flatMap((found) => {
    const [file, name] = [found[1] ?? found[2], found[3]].map(safelyDecoded);
    if (!addresses.has(`${file}#${name}`)) return [];
    const to = found.index + found[0].length;
    return { notebook: file ? resolvePath(path, file) : path, name, from: to - found[3].length, to };
  });
}
