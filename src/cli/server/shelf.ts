import path from "node:path";
import { decodeText } from "../../language/encoding.ts";
import type { ReadFile } from "../../language/gather.ts";
import { LIMITS } from "../../language/limits.ts";
import { parseDocument } from "../../language/markdown/parse.ts";
import { folderOf } from "../../language/paths.ts";
import { ReadError } from "../../language/read-error.ts";
import { LIBRARY } from "../../language/sources.ts";
import { describeBook, type Book } from "../../render/book.ts";
import { listLibrary, listNotebooks, type Folder } from "../folder.ts";
import { HttpError } from "./http.ts";

/** Enough of a notebook for its title and its first paragraph. */
const OPENING = 3000;
const LIBRARY_ID = LIBRARY.slice(0, -1);

/** A book for each folder that holds notebooks, a tour first, and the library of cells last. */
export async function readShelf(folder: Folder, read: ReadFile): Promise<Book[]> {
  const groups = new Map<string, string[]>();
  for (const name of [...(await listNotebooks(folder)), ...(await listLibrary())]) {
    groups.set(folderOf(name), [...(groups.get(folderOf(name)) ?? []), name]);
  }
  const books = [...groups].map(async ([id, names]): Promise<Book> => {
    const notebooks = await Promise.all(
      names.map(async (name) => ({ path: name, document: parseDocument(await opening(name, read)) })),
    );
    if (id !== LIBRARY_ID) return describeBook(id, path.basename(id || folder.base), notebooks);
    const summary =
      "Standard calculations to use in your own notebooks, each with a worked example and its range of validity.";
    return { ...describeBook(id, "The library of cells", notebooks), summary, isLibrary: true };
  });
  return (await Promise.all(books)).sort((a, b) => Number(b.id === "tour") - Number(a.id === "tour"));
}

/** The notebooks of one book, in file order. */
export async function chaptersIn(folder: Folder, book: string): Promise<string[]> {
  const names =
    book === LIBRARY_ID ? await listLibrary() : (await listNotebooks(folder)).filter((name) => folderOf(name) === book);
  if (names.length === 0) throw new HttpError(404, `There is no book ${book} in the folder any more.`);
  return names;
}

async function opening(name: string, read: ReadFile): Promise<string> {
  try {
    return decodeText(await read(name, LIMITS.fileBytes)).text.slice(0, OPENING);
  } catch (error) {
    if (error instanceof ReadError) return "";
    throw error;
  }
}
