import type { Program, Scope } from "../compile/program.ts";
import { plainText, type Document } from "../language/document.ts";
import { isIndex, lastPart } from "../language/paths.ts";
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

/** A folder of notebooks, as the home page and the navigation list it. */
export interface Book {
  /** The folder's path. */
  readonly id: string;
  readonly title: string;
  /** The first paragraph of its index. */
  readonly summary?: string;
  readonly chapters: readonly { readonly path: string; readonly title: string }[];
  /** Notebooks that can be opened from it, but are not its chapters. */
  readonly imports?: readonly string[];
  /** The library of cells, which is not the user's. */
  readonly isLibrary?: boolean;
}

/** A book takes its title from its `index.md` or its only chapter, and failing those is called `name`. */
export function describeBook(id: string, name: string, notebooks: readonly Pick<Scope, "path" | "document">[]): Book {
  const index = notebooks.find(({ path }) => isIndex(path)) ?? (notebooks.length === 1 ? notebooks[0] : undefined);
  const opening = index?.document.blocks.find(({ node }) => node.type === "markup" && node.tag === "p");
  const live = opening && index?.document.text.slice(opening.from, opening.to).includes("{{");
  return {
    id,
    title: index ? titleOf(index) : name,
    summary: opening && !live ? plainText([opening.node]) : undefined,
    chapters: notebooks.map((notebook) => ({ path: notebook.path, title: titleOf(notebook) })),
  };
}
