import { Allowance } from "./allowance.ts";
import type { Document } from "./document.ts";
import { parseParts } from "./parse.ts";
import { resolvePath, resolveUse, tableKey, type Source, type Sources } from "./sources.ts";

/** A file that a notebook names. */
export interface Need {
  readonly kind: "notebook" | "table" | "picture";
  readonly path: string;
  readonly options?: Readonly<Record<string, string>>;
}

/**
 * Follows what the notebooks name, and asks `find` once for each file. `key` is its place in `Sources.files`. An
 * exported page uses it, so this file must not import the readers of Markdown and tables.
 */
export async function collect(
  entries: readonly string[],
  find: (need: Need, key: string) => Source | Promise<Source>,
): Promise<Sources> {
  const files = new Map<string, Source>();
  const needs = entries.map((path): Need => ({ kind: "notebook", path }));
  const allowance = new Allowance();
  for (const need of needs) {
    const key = tableKey(need.path, need.options ?? {});
    const known = files.get(key);
    if (known?.kind === "picture") files.set(key, allowance.charge("picture", known));
    if (known) continue;
    const source = await allowance.admit(need.kind, () => find(need, key));
    files.set(key, source);
    if (source.kind === "notebook") for (const next of needsOf(need.path, source.document)) needs.push(next);
  }
  return { entries, files: Object.fromEntries(files) };
}

function needsOf(notebook: string, document: Document): Need[] {
  const { logo } = document.meta;
  const needs: Need[] = logo ? [{ kind: "picture", path: resolvePath(notebook, logo) }] : [];
  for (const { element, statements } of parseParts(document)) {
    if (element.type === "picture") needs.push({ kind: "picture", path: resolvePath(notebook, element.path) });
    for (const each of statements) {
      if (each.type === "import") needs.push({ kind: "notebook", path: resolvePath(notebook, each.path.value) });
      if (each.type === "use") needs.push({ kind: "notebook", path: resolveUse(notebook, each.path.value) });
      if (each.type === "table")
        needs.push({ kind: "table", path: resolvePath(notebook, each.path.value), options: each.options });
    }
  }
  return needs;
}
