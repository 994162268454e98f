import type { Document } from "./document.ts";

/**
 * Everything that a program is compiled from, as plain JSON: the server sends it to the page, and an export carries
 * it. Paths use `/`, are relative to the folder that was given, and start with `@cells/` in the library.
 */
export interface Sources {
  /** The notebooks that were asked for, in file order. The rest of `files` is what they need. */
  readonly entries: readonly string[];
  /** By path; a table read with options is under `tableKey`. */
  readonly files: Readonly<Record<string, Source>>;
}

export type Source =
  | { readonly kind: "notebook"; readonly document: Document }
  | { readonly kind: "table"; readonly table: TableData }
  | { readonly kind: "picture"; readonly dataUrl: string }
  /** `costly` where much of it had to be read to find that it is too large. */
  | { readonly kind: "unreadable"; readonly reason: string; readonly costly?: boolean };

export interface TableData {
  /** All of one length. */
  readonly columns: readonly ColumnData[];
}

export interface ColumnData {
  /** What follows the dot in `t.F`. */
  readonly name: string;
  /** The heading without its unit. */
  readonly title: string;
  readonly type: "number" | "text";
  /** The unit as written, known to parse; empty where there is none. */
  readonly unit: string;
  /** Numbers are in the column's unit. A cell of a number column that holds no number keeps its text. */
  readonly values: readonly (number | string)[];
  /** Why the column cannot be computed with: its first bad cell, by row, or its unknown unit. */
  readonly fault?: { readonly message: string; readonly index?: number };
}

export const LIBRARY = "@cells/";

/** The path of a file that a notebook names. */
export function resolvePath(notebook: string, written: string): string {
  const path = written.replaceAll("\\", "/");
  if (/^(\/|[a-z]+:)/i.test(path)) return path;
  const parts = notebook.replace(/^\.\//, "").split("/").slice(0, -1);
  for (const part of path.split("/")) {
    if (part === ".." && parts.length && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return notebook.startsWith(LIBRARY) ? parts.join("/") : ownPath(parts.join("/"));
}

/** Keeps a folder of the user's that is named `@cells` apart from the library. */
export function ownPath(path: string): string {
  return path.startsWith(LIBRARY) ? `./${path}` : path;
}

/** In `use`, a bare name is a cell of the library, and a file's name is a notebook of the user's. */
export function resolveUse(notebook: string, written: string): string {
  return /[/\\]|\.md$/i.test(written) ? resolvePath(notebook, written) : `${LIBRARY}${written}.md`;
}

export function tableKey(path: string, options: Readonly<Record<string, string>>): string {
  return Object.keys(options).length ? `${path}?${JSON.stringify(options)}` : path;
}

export function findSource({ files }: Sources, key: string): Source | undefined {
  return Object.hasOwn(files, key) ? files[key] : undefined;
}

export function findDocument(sources: Sources, path: string): Document | undefined {
  const source = findSource(sources, path);
  return source?.kind === "notebook" ? source.document : undefined;
}

/** A notebook's name in JSON, in `--set` and in addresses: its path without `.md`. */
export function notebookId(path: string): string {
  return path.replace(/\.md$/i, "");
}

/** A part of an address, with its escapes undone where they can be. */
export function safelyDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
