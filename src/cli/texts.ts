import { gather, type ReadFile } from "../language/gather.ts";
import { checkSize, ReadError } from "../language/read-error.ts";
import { LIBRARY, resolvePath, type Sources } from "../language/sources.ts";
import { nearest } from "../units/nearest.ts";
import { PACKAGE, readerOf } from "./folder.ts";
import { UsageError } from "./usage.ts";

/** Reads files that are held in memory. Each `.md` among them is a chapter, in the order given. */
export function gatherTexts(given: Readonly<Record<string, string | Uint8Array>>): Promise<Sources> {
  const files = new Map(
    Object.entries(given ?? {}).map(([name, content]) => [
      resolvePath("", name),
      typeof content === "string" ? Buffer.from(content) : content,
    ]),
  );
  const entries = [...files.keys()].filter((name) => /\.md$/i.test(name));
  if (entries.length === 0) throw new UsageError('there is no notebook: give its text, or { "shaft.md": text }');
  for (const [name, content] of files)
    if (!(content instanceof Uint8Array)) throw new UsageError(`${name} has no content: give a text or a Uint8Array`);
  const readLibrary = readerOf({ base: PACKAGE, root: PACKAGE });
  const read: ReadFile = async (name, mostBytes) => {
    if (name.startsWith(LIBRARY)) return readLibrary(name, mostBytes);
    const bytes = files.get(name);
    if (!bytes) {
      const near = nearest(name, [...files.keys()]);
      throw new ReadError(`it is not among the files given: ${near ? `did you mean ${near}?` : "add it to them"}`);
    }
    checkSize(bytes.length, mostBytes);
    return bytes;
  };
  return gather(entries, read);
}
