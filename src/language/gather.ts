import { toBase64 } from "./base64.ts";
import { collect, type Need } from "./collect.ts";
import { decodeText } from "./encoding.ts";
import { LIMITS } from "./limits.ts";
import { parseDocument } from "./markdown/parse.ts";
import { ReadError, TooLargeError } from "./read-error.ts";
import type { Source, Sources } from "./sources.ts";

/** Gives a file's bytes, or rejects with a `ReadError` if it is missing, forbidden or larger than `mostBytes`. */
export type ReadFile = (path: string, mostBytes: number) => Promise<Uint8Array>;

const PICTURE_TYPES = new Map(
  Object.entries({ png: "png", jpg: "jpeg", jpeg: "jpeg", gif: "gif", webp: "webp", svg: "svg+xml" }),
);

/** Reads notebooks and all that they need. Files in `known` are taken as they are, and not read. */
export function gather(entries: readonly string[], read: ReadFile, known: Sources["files"] = {}): Promise<Sources> {
  return collect(entries, (need, key) => (Object.hasOwn(known, key) ? known[key] : readSource(need, read)));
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
