import { mkdir, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { decodeText, encodeText, type TextFormat } from "../../language/encoding.ts";
import { LIMITS } from "../../language/limits.ts";
import { unifyLineEndings } from "../../language/line-endings.ts";
import { ReadError } from "../../language/read-error.ts";
import type { Revision } from "../../language/saving.ts";
import { readerOf, type Folder } from "../folder.ts";
import { writeAtomically } from "../write.ts";
import { HttpError } from "./http.ts";
import { writablePath } from "./writable.ts";

const NEW_FILE: TextFormat = { encoding: "utf-8", mark: false, newline: "\n" };

/** Checks every file before it writes any, so that a renaming across notebooks is not refused halfway. */
export async function saveNotebooks(folder: Folder, revisions: readonly Revision[], asUtf8: boolean): Promise<void> {
  const ready = new Map<string, { revision: Revision; bytes: Uint8Array }>();
  for (const revision of revisions) {
    const file = await writablePath(folder, revision.path);
    const twin = ready.get(file)?.revision;
    if (twin && twin.text !== revision.text)
      throw new HttpError(400, `${twin.path} and ${revision.path} are one file: discard the changes to one of them.`);
    ready.set(file, { revision, bytes: encode(revision, await formatOnDisk(folder, file, revision), asUtf8) });
  }
  for (const [file, { revision, bytes }] of ready) {
    const writing = revision.base === null ? create(file, bytes) : writeAtomically(file, bytes);
    await writing.catch((error) => refused(revision.path, error));
  }
}

/** Keeps one side of a conflict beside the notebook, as `shaft.mine.md`, under a name that is free. Gives that name. */
export async function saveCopy(folder: Folder, name: string, side: string, text: string): Promise<string> {
  await writablePath(folder, name);
  const bytes = encode({ path: name, base: null, text }, NEW_FILE, false);
  for (let count = 1; ; count++) {
    const copy = name.replace(/\.md$/i, `.${side}${count > 1 ? `-${count}` : ""}.md`);
    const file = await writablePath({ ...folder, file: folder.file && copy }, copy);
    if (await stat(file).catch(() => undefined)) continue;
    await create(file, bytes).catch((error) => refused(copy, error));
    return copy;
  }
}

async function formatOnDisk(folder: Folder, file: string, { path: name, base }: Revision): Promise<TextFormat> {
  const facts = await stat(file).catch(() => undefined);
  if (base === null) {
    if (facts) throw new HttpError(409, `${name} already exists, and is left as it was.`);
    return NEW_FILE;
  }
  const changed = new HttpError(409, `${name} has changed on disk, so nothing was saved.`);
  const { text, format } = await readerOf(folder)(name, LIMITS.fileBytes)
    .then(decodeText)
    .catch((error) => Promise.reject(error instanceof ReadError ? changed : error));
  if (text.replace(/^\ufeff/, "") !== base) throw changed;
  // Renaming would replace a file that its owner has locked.
  if (facts && !(facts.mode & 0o222)) throw new HttpError(403, `${name} is read-only: change its permissions.`);
  return format;
}

function encode({ path: name, text }: Revision, format: TextFormat, asUtf8: boolean): Uint8Array {
  const convertible = !format.encoding.startsWith("utf-");
  try {
    const bytes = encodeText(text, format);
    if (bytes.length > LIMITS.fileBytes)
      throw new HttpError(413, `${name} is larger than ${LIMITS.fileBytes / 1e6} MB: split it into several.`);
    // A code page is guessed from the bytes, and an edit can tip the guess.
    if (decodeText(bytes).text !== unifyLineEndings(text))
      throw new ReadError(`in ${format.encoding} it would be read back as other letters: save the file as UTF-8`);
    return bytes;
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    if (convertible && asUtf8) return encode({ path: name, base: null, text }, { ...format, encoding: "utf-8" }, false);
    throw new HttpError(convertible ? 422 : 400, `Cannot save ${name}: ${error.message}.`);
  }
}

async function create(file: string, bytes: Uint8Array): Promise<void> {
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, bytes, { flag: "wx" });
}

function refused(name: string, { code }: NodeJS.ErrnoException): never {
  throw new HttpError(
    500,
    `Cannot write ${name} (${code}): check its name, its folder's permissions and the free space.`,
  );
}
