import { Allowance } from "./allowance.ts";
import { toBase64 } from "./base64.ts";
import type { Document } from "./document.ts";
import { decodeText } from "./encoding.ts";
import { LIMITS } from "./limits.ts";
import { parseDocument } from "./markdown/parse.ts";
import { parseParts } from "./parse.ts";
import { ReadError, TooLargeError } from "./read-error.ts";
import { resolvePath, resolveUse, tableKey, type Source, type Sources } from "./sources.ts";

/** Gives a file's bytes, or rejects with a `ReadError` if it is missing, forbidden or larger than `mostBytes`. */
export type ReadFile = (path: string, mostBytes: number) => Promise<Uint8Array>;

/** A file that a notebook names. */
export interface Need {
  readonly kind: "notebook" | "table" | "picture";
  readonly path: string;
  readonly options?: Readonly<Record<string, string>>;
}

const PICTURE_TYPES = new Map(
  Object.entries({ png: "png", jpg: "jpeg", jpeg: "jpeg", gif: "gif", webp: "webp", svg: "svg+xml" }),
);

/** Reads notebooks and all that they need. Files in `known` are taken as they are, and not read. */
export function gather(entries: readonly string[], read: ReadFile, known: Sources["files"] = {}): Promise<Sources> {
  return collect(entries, (need, key) => (Object.hasOwn(known, key) ? known[key] : readSource(need, read)));
}

/** Follows what the notebooks name, and asks `find` once for each file. `key` is its place in `Sources.files`. */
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

export async function readSource({ kind, path, options = {} }: Need, read: ReadFile): Promise<Source> {
  try {
    if (kind === "picture") return { kind, dataUrl: await readPicture(path, read) };
    if (kind === "table") {
      const bytes = await read(path, LIMITS.tableBytes);
      const { readTable } = await import("./tables/read.ts");
      return { kind, table: await readTable(bytes, path, options) };
    }
    if (!/\.md$/i.test(path)) throw new ReadError("a notebook's name ends in .md");
    return { kind, document: parseDocument(decodeText(await read(path, LIMITS.fileBytes)).text) };
  } catch (error) {
    if (error instanceof TooLargeError) return { kind: "unreadable", reason: error.message, costly: true };
    if (error instanceof ReadError) return { kind: "unreadable", reason: error.message };
    throw error;
  }
}

async function readPicture(path: string, read: ReadFile): Promise<string> {
  const type = PICTURE_TYPES.get(path.split(".").at(-1)!.toLowerCase());
  if (!type) throw new ReadError("it is not a picture: use a PNG, JPEG, GIF, WebP or SVG file");
  return `data:image/${type};base64,${toBase64(await read(path, LIMITS.fileBytes))}`;
}
