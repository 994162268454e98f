import type { Cell, Program, Scope } from "../compile/program.ts";
import type { Data, Frame } from "../compile/value.ts";
import { normaliseName } from "../language/names.ts";
import { folderOf } from "../language/paths.ts";
import {
  parseScenario,
  scenarioPath,
  withSetting,
  type Scenario,
  type ScenarioLine,
  type Scenarios,
} from "../language/scenario.ts";
import { LIBRARY, notebookId, resolvePath } from "../language/sources.ts";
import { nearest } from "../units/nearest.ts";
import { evaluateCell, startPass, type Inputs } from "./evaluate.ts";
import { slice } from "./graph.ts";
import { findInput, InputError, inputText, parseInput } from "./inputs.ts";
import type { Work } from "./work.ts";

/** What a scenario means for one program. With any fault, its inputs must not be used. */
export interface Reading {
  readonly inputs: Inputs;
  /** The line that sets each input. */
  readonly lines: ReadonlyMap<Cell, ScenarioLine>;
  /** Each starts with its file and line. */
  readonly faults: readonly string[];
}

export function readScenario(program: Program, scenario: Scenario, bookInputs: Scenarios["bookInputs"] = {}): Reading {
  const [inputs, lines] = [new Map<Cell, Data>(), new Map<Cell, ScenarioLine>()];
  const file = scenarioPath(scenario);
  const faults = scenario.unreadable ? [`${file}: ${scenario.unreadable}`] : [];
  const loaded = new Set(program.notebooks.map(({ path }) => notebookId(path)));
  const unloaded = new Map(Object.entries(bookInputs).filter(([id]) => !loaded.has(id)));
  for (const entry of parseScenario(scenario.text)) {
    const { line, name, value = "" } = entry;
    try {
      if (!name) throw new InputError("this line is no setting: write NAME = VALUE, or start a comment with #");
      const cell = name.includes(":")
        ? findInChapter(program, scenario.book, name, unloaded)
        : findInBook(program, scenario.book, name, unloaded);
      if (!cell) continue;
      if (lines.has(cell)) throw new InputError(`${cell.name} is set on line ${lines.get(cell)!.line} too: remove one`);
      lines.set(cell, entry);
      inputs.set(cell, readValue(cell, value));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`${file}:${line}: ${error.message}`);
    }
  }
  return { inputs, lines, faults };
}

/** The text of a new scenario. */
export function writeScenario(book: string, inputs: Inputs): string {
  return [...inputs]
    .map(([cell, value]) => withSetting("", undefined, nameIn(book, cell), inputText(value, cell.unit)))
    .join("");
}

/** A scenario's text with one input changed; with no value, the input is left to the notebook. */
export function editScenario({ book, text }: Scenario, { lines }: Reading, cell: Cell, value?: Data): string {
  const written = value === undefined ? undefined : inputText(value, cell.unit);
  return withSetting(text, lines.get(cell), nameIn(book, cell), written);
}

/** A scenario's text for a program whose cells were renamed. A line that still means its input stays as it is. */
export function renameInScenario(
  scenario: Scenario,
  before: Program,
  after: Program,
  idAfter: (cell: Cell) => string,
): string {
  const now = readScenario(after, scenario).lines;
  let { text } = scenario;
  for (const [old, line] of readScenario(before, scenario).lines) {
    const id = idAfter(old);
    const cell = after.cells.find((each) => each.id === id);
    if (cell && now.get(cell)?.line !== line.line)
      text = withSetting(text, { ...line, name: undefined }, nameIn(scenario.book, cell), line.value);
  }
  return text;
}

/** A frame in which the wanted cells have their values at these inputs. `own` is the frame at the file's inputs. */
export function* runScenario(program: Program, own: Frame, inputs: Inputs, wanted: readonly Cell[]): Work<Frame> {
  const [frame, pass] = [[...own], startPass()];
  for (const [cell, value] of inputs) frame[cell.index] = value;
  const cells = slice(program, [...inputs.keys()], wanted);
  for (const [done, cell] of cells.entries()) {
    frame[cell.index] = evaluateCell(cell, frame, pass);
    yield done / cells.length;
  }
  return frame;
}

/** Lets a scenario be read against a part of this program. A chapter that cannot be read has no inputs. */
export function inputNamesOf({ sources, notebooks }: Program): Scenarios["bookInputs"] {
  const names = ({ cells }: Scope): string[] => cells.filter(({ kind }) => kind === "input").map(({ name }) => name);
  return Object.fromEntries([
    ...sources.entries.map((path) => [notebookId(path), []]),
    ...notebooks.map((notebook) => [notebookId(notebook.path), names(notebook)]),
  ]);
}

/** The folder that a new scenario belongs to: that of the chapters, or for several books the one that was given. */
export function bookOf({ sources }: Program): string {
  const [first = "", ...others] = new Set(sources.entries.map(folderOf));
  return others.length ? "" : first;
}

/** The names of the inputs of the book's notebooks that are not loaded, by their ids. */
type Unloaded = ReadonlyMap<string, readonly string[]>;

/** Gives nothing for a chapter that exists but is not loaded. */
function findInChapter(program: Program, book: string, written: string, unloaded: Unloaded): Cell | undefined {
  const colon = written.lastIndexOf(":");
  const chapter = notebookId(written.slice(0, colon).trim());
  const id = (chapter.startsWith(LIBRARY) ? chapter : resolvePath(`${book}/`.replace(/^\//, ""), chapter)).normalize();
  const notebook = program.notebooks.find(({ path }) => notebookId(path).normalize() === id);
  if (notebook) return findInput({ ...program, notebooks: [notebook] }, written.slice(colon + 1).trim());
  if ([...unloaded.keys()].some((each) => each.normalize() === id)) return undefined;
  const ids = [...program.notebooks.map(({ path }) => notebookId(path)), ...unloaded.keys()];
  const near = nearest(
    chapter,
    ids.map((each) => relativeTo(book, each)),
  );
  throw new InputError(
    `the book has no chapter ${chapter}: ${near ? `did you mean ${near}?` : "write its file's name, without .md"}`,
  );
}

/** A name alone must be that of one input in the whole book, so that it means the same whatever is loaded. */
function findInBook(program: Program, book: string, written: string, unloaded: Unloaded): Cell | undefined {
  const name = normaliseName(written);
  const chapters = program.notebooks.filter(({ path }) => folderOf(path) === book);
  const notebooks = chapters.length ? chapters : program.notebooks;
  const here = notebooks.flatMap(({ names }) => names.get(name) ?? []).filter(({ kind }) => kind === "input");
  const ofAllBooks = book === "" && chapters.length === 0;
  const elsewhere = [...unloaded].filter(
    ([id, names]) => (ofAllBooks || folderOf(id) === book) && names.includes(name),
  );
  const ids = new Set([...here.map(({ id }) => id), ...elsewhere.map(([id]) => `${id}:${name}`)]);
  if (ids.size > 1) {
    const choices = [...ids].map((id) => relativeTo(book, id));
    throw new InputError(`${name} is in several chapters: write ${choices.join(" or ")}`);
  }
  return ids.size ? here[0] : findInput({ ...program, notebooks }, name);
}

/** A bare number would change its meaning, in silence, on the day that the notebook's unit is changed. */
function readValue(cell: Cell, text: string): Data {
  const { name, unit, type } = cell;
  if (text === "") throw new InputError(`${name} has no value: write one after the =, or remove the line`);
  // A field takes any text as it is, but here a stray quote or a `#` would change it.
  if (type?.kind === "text" && type.rank === 0 && !/^".*"$/.test(text))
    throw new InputError(`${name} is a text: write it in straight double quotes`);
  const value = parseInput(cell, text);
  const other = unit?.text && { ...unit, factor: unit.factor / 2, offset: unit.offset && unit.offset + 1 };
  if (other && String(parseInput(cell, text, other)) !== String(value))
    throw new InputError(`${name} needs its unit: write ${inputText(value, unit)}`);
  return value;
}

function nameIn(book: string, { notebook, name }: Cell): string {
  return `${relativeTo(book, notebookId(notebook.path))}:${name}`;
}

function relativeTo(book: string, id: string): string {
  if (!book || id.startsWith(LIBRARY)) return id;
  return id.startsWith(`${book}/`) ? id.slice(book.length + 1) : `../${relativeTo(folderOf(book), id)}`;
}
