import { lstat, realpath } from "node:fs/promises";
import path from "node:path";
import { takingTurns } from "../../engine/turns.ts";
import { whyReadOnly } from "../../language/saving.ts";
import { contains, type Folder } from "../folder.ts";
import { HttpError } from "./http.ts";

/** Changes take turns, so that none slips between another's look at the files and its write. */
export const inTurn = takingTurns();

/**
 * The real path at which a notebook may be written, whether or not it exists. It is judged twice: as it was given,
 * and with every symbolic link in it followed. `--root` widens what is read, never what is written.
 */
export async function writablePath({ base, file }: Folder, name: string): Promise<string> {
  const refuse = (reason: string): HttpError => new HttpError(403, `Cannot write ${name}: ${reason}.`);
  const asGiven = whyReadOnly(name, file);
  if (asGiven) throw refuse(asGiven);
  const real = await followLinks(path.join(base, name));
  if (real === undefined) throw refuse("a symbolic link in its path leads nowhere");
  if (!contains(base, real)) throw refuse("a symbolic link in its path leads out of the folder that is served");
  const asFound = whyReadOnly(path.relative(base, real).split(path.sep).join("/"), file);
  if (asFound) throw refuse(`a symbolic link leads to another file, and ${asFound}`);
  return real;
}

/** What does not exist yet is added to the real path of what does. */
async function followLinks(file: string): Promise<string | undefined> {
  if (await lstat(file).catch(() => undefined)) return realpath(file).catch(() => undefined);
  const folder = await followLinks(path.dirname(file));
  return folder && path.join(folder, path.basename(file));
}
