import { randomUUID } from "node:crypto";
import { open, realpath, rename, rm, stat } from "node:fs/promises";
import path from "node:path";

/** Writes beside the file and renames, so that a failure leaves the earlier file whole. It keeps its permissions. */
export async function writeAtomically(given: string, content: string | Uint8Array): Promise<void> {
  const file = await realpath(given).catch(() => given);
  const earlier = await stat(file).catch(() => undefined);
  // Renaming would put a plain file in the place of a device or a pipe.
  if (earlier && !earlier.isFile()) throw Object.assign(new Error(`${given} is not a file`), { code: "not a file" });
  const draft = path.join(path.dirname(file), `.workings-${randomUUID()}.tmp`);
  try {
    const handle = await open(draft, "wx");
    try {
      await handle.writeFile(content);
      if (earlier) await handle.chmod(earlier.mode);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}
