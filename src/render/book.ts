import type { Scope } from "../compile/program.ts";
import { plainText } from "../language/document.ts";
import { isIndex } from "../language/paths.ts";
import { titleOf } from "./outline.ts";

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
