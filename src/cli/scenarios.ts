import { lstat, readdir } from "node:fs/promises";
import path from "node:path";
import { compile } from "../compile/compile.ts";
import type { Cell, Program } from "../compile/program.ts";
import type { Data } from "../compile/value.ts";
import type { Inputs } from "../engine/evaluate.ts";
import { inputNamesOf, readScenario } from "../engine/scenario.ts";
import { decodeText } from "../language/encoding.ts";
import { gather, type ReadFile } from "../language/gather.ts";
import { folderOf } from "../language/paths.ts";
import { ReadError } from "../language/read-error.ts";
import { SCENARIO_BYTES, scenarioFolder, scenarioPath, type Scenario, type Scenarios } from "../language/scenario.ts";
import { nearest } from "../units/nearest.ts";
import { byName, listNotebooks, locate, readerOf, type Folder } from "./folder.ts";
import { UsageError } from "./usage.ts";

/** The scenarios of each book that is loaded and, if all that it holds is loaded, of the folder that was given. */
export async function scenariosOf(folder: Folder, { sources: { entries } }: Program): Promise<Scenarios> {
  const whole = (await listNotebooks(folder)).every((name) => entries.includes(name));
  const books = new Set([...(whole ? [""] : []), ...entries.map(folderOf)]);
  return readScenarios(folder, [...books], entries);
}

export async function readScenarios(
  folder: Folder,
  books: readonly string[],
  loaded: readonly string[],
  read = readerOf(folder),
): Promise<Scenarios> {
  const all: Scenario[] = [];
  const faults: string[] = [];
  for (const book of books) {
    try {
      for (const file of await listScenarioFiles(folder, book)) all.push(await readOne(book, file, read));
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      faults.push(`${scenarioFolder(book)}: ${error.message}`);
    }
  }
  if (all.length === 0) return { all, faults };
  const names = await listNotebooks({ ...folder, file: undefined });
  const ofAllBooks = holdsOnlyBooks(names) && all.some(({ book }) => book === "");
  const chapters = names.filter((name) => ofAllBooks || books.includes(folderOf(name)));
  if (chapters.every((name) => loaded.includes(name))) return { all, faults };
  return { all, faults, bookInputs: inputNamesOf(compile(await gather(chapters, read))) };
}

/** Whether no notebook stands at the top of a folder. A scenario there then belongs to all of its books. */
export function holdsOnlyBooks(notebooks: readonly string[]): boolean {
  return notebooks.every((name) => folderOf(name) !== "");
}

/** The inputs of `--scenario`. The name is only compared with those that exist, and never made into a path. */
export async function scenarioInputs(folder: Folder, program: Program, asked: string): Promise<Inputs> {
  const scenarios = await scenariosOf(folder, program);
  const wanted = asked.normalize();
  const found = scenarios.all.filter(({ book, name }) =>
    [name, `${book}/${name}`].some((each) => each.normalize() === wanted),
  );
  if (scenarios.faults?.length) throw new UsageError(`--scenario ${asked}: ${scenarios.faults.join("; ")}`);
  if (found.length === 0) throw new UsageError(`there is no scenario "${asked}": ${suggest(wanted, scenarios.all)}`);
  const inputs = new Map<Cell, Data>();
  const faults: string[] = [];
  for (const scenario of found) {
    const reading = readScenario(program, scenario, scenarios.bookInputs);
    faults.push(...reading.faults);
    for (const [cell, value] of reading.inputs) {
      if (inputs.has(cell) && String(inputs.get(cell)) !== String(value)) {
        const place = `${scenarioPath(scenario)}:${reading.lines.get(cell)!.line}`;
        faults.push(
          `${place}: another book's scenario gives ${cell.id} another value: choose one, as in BOOK/${asked}`,
        );
      }
      inputs.set(cell, value);
    }
  }
  if (faults.length) throw new UsageError(faults.join("\n"));
  return inputs;
}

/** The names of the files, extension included. Throws a `ReadError`. */
export async function listScenarioFiles(folder: Folder, book: string): Promise<string[]> {
  if (!(await lstat(path.join(folder.base, scenarioFolder(book))).catch(() => undefined))) return [];
  const real = await locate(folder, `./${scenarioFolder(book)}`);
  const entries = await readdir(real, { withFileTypes: true }).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOTDIR") return [];
    throw new ReadError(`the system refuses to open it (${error.code}): check its permissions`);
  });
  return entries
    .filter((each) => !each.isDirectory() && /^[^.].*\.txt$/i.test(each.name))
    .map(({ name }) => name)
    .sort((a, b) => byName.compare(nameOfFile(a), nameOfFile(b)));
}

export function nameOfFile(file: string): string {
  return file.slice(0, -".txt".length);
}

async function readOne(book: string, file: string, read: ReadFile): Promise<Scenario> {
  const name = nameOfFile(file);
  try {
    return { book, name, text: decodeText(await read(`./${scenarioFolder(book)}/${file}`, SCENARIO_BYTES)).text };
  } catch (error) {
    if (error instanceof ReadError) return { book, name, text: "", unreadable: error.message };
    throw error;
  }
}

function suggest(asked: string, all: readonly Scenario[]): string {
  const names = [...new Set(all.map(({ name }) => name))];
  if (names.length === 0)
    return "none is saved yet. Save one in the page's Sheet, or write scenarios/NAME.txt in the book's folder";
  const near =
    nearest(path.basename(asked).replace(/\.txt$/i, ""), names) ?? names.find((name) => asked.endsWith(`${name}.txt`));
  return near ? `did you mean "${near}"?` : `choose from ${names.map((name) => `"${name}"`).join(", ")}`;
}
