import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { PACKAGE } from "../folder.ts";
import { serveCommand, UsageError } from "../usage.ts";

/** The books are copied, since an edit inside the installed package would be lost at its next update. */
export async function examples(folder: string): Promise<number> {
  const serve = serveCommand(folder);
  if ((await readdir(folder).catch(() => [])).length)
    throw new UsageError(`${folder} is not empty, and is left as it was: open it with ${serve}, or name a new folder`);
  await copy(path.join(PACKAGE, "notebooks"), folder).catch(({ code }: NodeJS.ErrnoException) => {
    throw new UsageError(`cannot write ${folder} (${code}): name a new folder, in a place that may be written to`);
  });
  console.log(`Copied the tour and the five books to ${folder}\nOpen them in the browser with: ${serve}`);
  return 0;
}

/** Unlike `fs.cp`, it leaves the permissions behind: an installed package may be read-only. */
async function copy(from: string, to: string): Promise<void> {
  await mkdir(to, { recursive: true });
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const [source, target] = [from, to].map((folder) => path.join(folder, entry.name));
    await (entry.isDirectory() ? copy(source, target) : writeFile(target, await readFile(source), { flag: "wx" }));
  }
}
