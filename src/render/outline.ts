import type { Program, Scope } from "../compile/program.ts";
import { plainText, type Document } from "../language/document.ts";
import { lastPart } from "../language/paths.ts";
import { notebookId } from "../language/sources.ts";

export interface Heading {
  readonly level: number;
  readonly id: string;
  readonly text: string;
}

/** From the front matter, else the first top heading, else the file's name. */
export function titleOf({ path, document }: Pick<Scope, "path" | "document">): string {
  return (
    document.meta.title ?? headingsOf(document).find(({ level }) => level === 1)?.text ?? lastPart(notebookId(path))
  );
}

export function headingsOf({ blocks }: Document): Heading[] {
  return blocks.flatMap(({ node }) =>
    node.type === "markup" && /^h[1-6]$/.test(node.tag)
      ? { level: Number(node.tag[1]), id: node.attributes?.id ?? "", text: plainText(node.children) }
      : [],
  );
}

/** The notebooks that were asked for, without those that they only import. */
export function chaptersOf({ notebooks, sources }: Program): Scope[] {
  const entries = new Set(sources.entries);
  return notebooks.filter(({ path }) => entries.has(path));
}

/** The id of a notebook's element, or of one of its headings. A cell's element has the cell's own id. */
export function anchorOf(path: string, heading?: string): string {
  return heading ? `${notebookId(path)}::${heading}` : notebookId(path);
}

export function hrefOf(anchor: string): string {
  return `#${encodeURI(anchor).replace(/[?#]/g, encodeURIComponent)}`;
}

/** What a notebook calls the document that it audits: `source: thesis` in its front matter. */
export function sourceNoun({ document }: Scope): string {
  return document.meta.source ?? "source";
}
