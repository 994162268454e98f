import { LIBRARY } from "./sources.ts";

/** The folder that a server writes to, as the page knows it. */
export interface Served {
  /** Tells it from another folder that is served at the same address. */
  readonly id: string;
  /** The notebook's name, if a single file is served. */
  readonly file?: string;
}

/** A notebook to write. Both texts have `\n` for every line ending. */
export interface Revision {
  readonly path: string;
  /** What the file held when the editing began; null for a file that must not exist yet. */
  readonly base: string | null;
  readonly text: string;
  /** The cells of this notebook that were renamed since `base`, in that order. Saved scenarios follow them. */
  readonly renamed?: readonly Renaming[];
}

export interface Renaming {
  readonly from: string;
  readonly to: string;
}

/** The answer to a save. */
export interface Saved {
  /** What became of the scenarios, if any named a renamed input. */
  readonly news: string;
}

/** Judges a path by its spelling alone. `only` is the file's name, where a single file is served. */
export function whyReadOnly(path: string, only?: string): string | undefined {
  if (path.startsWith(LIBRARY)) return "the library is read-only, so copy the text into a notebook of your own";
  if (path === only) return undefined;
  if (only !== undefined) return `only ${only} is served, so serve its folder to change other notebooks`;
  const parts = path.split("/");
  if (parts.includes("..") || parts[0] === "") return "it is outside the folder that is served";
  if (!/\.md$/i.test(path)) return "only notebooks are written, and their names end in .md";
  if (parts.some((part) => /^(?:\.|$|node_modules$)/i.test(part))) return "a notebook there would be hidden";
  return /[\\:\p{Cc}]/u.test(path) ? "a name cannot hold a colon, a backslash or a control character" : undefined;
}
