import { readFileSync, realpathSync, statSync } from "node:fs";
import { readdir, realpath, stat } from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { ReadFile } from "../language/gather.ts";
import { checkSize, ReadError } from "../language/read-error.ts";
import { LIBRARY, ownPath } from "../language/sources.ts";
import { nearest } from "../units/nearest.ts";
import { UsageError } from "./usage.ts";

/** What a PATH on the command line stands for. Both folders are real paths, with no symbolic link in them. */
export interface Folder {
  /** PATH, or for a single file its folder. The paths of notebooks are relative to it. */
  readonly base: string;
  /** No file outside it is read, except those of the library. */
  readonly root: string;
  /** The notebook's name, if PATH is a single file. */
  readonly file?: string;
}

/** The installed package. This file is two folders deep in it, both as source and when built. */
export const PACKAGE = fileURLToPath(new URL("../../", import.meta.url));

const CELLS = path.join(PACKAGE, "cells");
export const byName = new Intl.Collator("en", { numeric: true });

export async function openFolder(given: string, root?: string): Promise<Folder> {
  const real = await existing(given);
  const isFile = !(await stat(real)).isDirectory();
  if (isFile && !/\.md$/i.test(real))
    throw new UsageError(`${given} is not a notebook: give a .md file, or a folder of them`);
  const base = isFile ? path.dirname(real) : real;
  const widest = await existing(root ?? (isFile ? path.dirname(given) : given));
  if (root === undefined && !contains(widest, base))
    throw new UsageError(`${given} is a link to ${real}, outside its folder: give that path itself, or add --root`);
  if (!contains(widest, base)) throw new UsageError(`--root ${root} does not hold ${given}: give a folder above it`);
  return { base, root: widest, file: isFile ? path.basename(real) : undefined };
}

/** In file order: in each folder `index.md`, the other notebooks by name with 2 before 10, then the folders. */
export async function listNotebooks({ base, file }: Folder, within = ""): Promise<string[]> {
  if (file) return [file];
  const entries = await readdir(path.join(base, within), { withFileTypes: true }).catch(() => []);
  const visible = entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((a, b) => Number(b.name === "index.md") - Number(a.name === "index.md") || byName.compare(a.name, b.name));
  const found = visible
    .filter((each) => !each.isDirectory() && /\.md$/i.test(each.name))
    .map(({ name }) => ownPath(within + name));
  for (const folder of visible.filter((each) => each.isDirectory())) {
    for (const name of await listNotebooks({ base, root: base }, `${within}${folder.name}/`)) found.push(name);
  }
  return found;
}

/** The paths of the library's notebooks, each starting with `@cells/`. */
export async function listLibrary(): Promise<string[]> {
  return (await listNotebooks({ base: CELLS, root: CELLS })).map((name) => LIBRARY + name);
}

/** Files are read one after another, and for thousands of small ones the blocking calls are twice as quick. */
export function readerOf(folder: Folder): ReadFile {
  return async (name, mostBytes) => {
    const file = await locate(folder, name);
    const facts = statSync(file);
    if (!facts.isFile()) throw new ReadError("it is not a file: check the path");
    checkSize(facts.size, mostBytes);
    try {
      return readFileSync(file);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new ReadError(`the system refuses to open it (${code}): check its permissions`);
    }
  };
}

/** The real path of an existing file that a notebook may read. Symbolic links are followed before it is judged. */
export async function locate({ base, root }: Folder, name: string): Promise<string> {
  const inLibrary = name.startsWith(LIBRARY);
  const [start, limit] = inLibrary ? [await realpath(CELLS), await realpath(CELLS)] : [base, root];
  const outside = new ReadError(
    "it is outside the folder that was given: move it there, or widen the folder with --root",
  );
  if (/^[a-z][a-z\d+.-]+:/i.test(name))
    throw new ReadError("nothing is fetched from the network: save the file beside the notebook");
  const file = path.resolve(start, inLibrary ? name.slice(LIBRARY.length) : name);
  if (!contains(limit, file)) throw outside;
  const real = realPathOf(file);
  if (real === undefined) throw new ReadError(await explainMissing(file, limit, inLibrary));
  if (!contains(limit, real)) throw outside;
  return real;
}

export function contains(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

function realPathOf(file: string): string | undefined {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
}

async function explainMissing(file: string, limit: string, inLibrary: boolean): Promise<string> {
  const folder = await realpath(path.dirname(file)).catch(() => undefined);
  const siblings = folder && contains(limit, folder) ? await readdir(folder).catch(() => []) : [];
  const near = nearest(path.basename(file), siblings);
  if (!inLibrary)
    return `there is no such file: ${near ? `did you mean ${near}?` : "check its path, which starts from the notebook's folder"}`;
  return `the library has no such cell: ${near ? `did you mean ${path.parse(near).name}?` : 'for a notebook of your own, write "./name.md"'}`;
}

async function existing(given: string): Promise<string> {
  const real = await realpath(given).catch(() => undefined);
  if (real !== undefined) return real;
  const near = nearest(path.basename(given), await readdir(path.dirname(given)).catch(() => []));
  throw new UsageError(
    `cannot find ${given}, there is no such file or folder: ${near ? `did you mean ${near}?` : "check the path"}`,
  );
}
