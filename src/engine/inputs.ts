import { readFixed } from "../compile/cells/fixed.ts";
import { createContext } from "../compile/expressions/context.ts";
import type { Cell, Program, Scope } from "../compile/program.ts";
import { isData } from "../compile/type.ts";
import type { Data } from "../compile/value.ts";
import { Problem } from "../language/diagnostic.ts";
import { normaliseName } from "../language/names.ts";
import { parseFragment } from "../language/parse.ts";
import { notebookId } from "../language/sources.ts";
import { nearest } from "../units/nearest.ts";
import { fromSi, type Unit } from "../units/unit.ts";
import type { Inputs } from "./evaluate.ts";

/** A name or a value from the reader that cannot be taken. The message gives the cause and the cure. */
export class InputError extends Error {}

/** Changed inputs as they are saved and shared: the text of each value, with its unit, by the cell's id. */
export type Settings = Readonly<Record<string, string>>;

/** An input of an instance is set on its `use` line, not by the reader. */
export function isSettable(cell: Cell): boolean {
  return cell.kind === "input" && !cell.scope.owner && cell.type !== undefined;
}

/** Reads `120`, `120 kN`, `12 tf` or `1,5`. A bare number is in `unit`, by default the input's own. */
export function parseInput(cell: Cell, text: string, unit = cell.unit): Data {
  const { type, name, scope } = cell;
  if (!type || !isData(type)) throw new InputError(`${name} has an error: correct it in the notebook first`);
  const typed = text.trim();
  if (type.kind === "text" && type.rank === 0 && !/^".*"$/s.test(typed)) return typed;
  if (typed === "") throw new InputError(`${name} needs a value: type a number`);
  const fragment = parseFragment(typed);
  try {
    if (fragment instanceof Problem) throw fragment;
    if (fragment.target || fragment.annotations.length) throw new InputError(`give ${name} a value and a unit only`);
    const like = type.kind === "number" && unit?.text ? { ...type, unit } : type;
    return readFixed(fragment.value, like, name, createContext(scope));
  } catch (problem) {
    throw problem instanceof Problem ? new InputError(problem.message) : problem;
  }
}

/** Text that `parseInput` reads back as this value. */
export function inputText(value: Data, unit?: Unit): string {
  const bare = (each: Data): string => {
    if (typeof each === "object") return `[${each.map(bare).join(", ")}]`;
    return typeof each === "number"
      ? String(unit ? fromSi(each, unit) : each)
      : `"${String(each).replace(/["\\]/g, "\\$&")}"`;
  };
  return unit?.text ? `${bare(value)} ${unit.text.replace(/\s/g, "")}` : bare(value);
}

export function toSettings(inputs: Inputs): Settings {
  return Object.fromEntries([...inputs].map(([cell, value]) => [cell.id, inputText(value, cell.unit)]));
}

/** A setting that no longer fits the notebook is left out, and explained. */
export function fromSettings(program: Program, settings: Settings): { inputs: Map<Cell, Data>; faults: string[] } {
  const inputs = new Map<Cell, Data>();
  const faults: string[] = [];
  for (const [name, text] of Object.entries(settings)) {
    try {
      const cell = findInput(program, name);
      inputs.set(cell, parseInput(cell, text));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`${name} = ${text}: ${error.message}`);
    }
  }
  return { inputs, faults };
}

/** `Q`, or with its notebook `2-drives:Q`. */
export function findInput(program: Program, written: string): Cell {
  const cell = findNamed(program, written, (each) => each.kind === "input");
  if (cell.kind === "input") return cell;
  throw new InputError(`${written} is not an input but a ${cell.kind}: set one of the inputs that it depends on`);
}

/** The cell of a name. Among notebooks that share the name, those whose cell is `preferred` count alone. */
export function findNamed(program: Program, written: string, preferred: (cell: Cell) => boolean = () => true): Cell {
  const colon = written.lastIndexOf(":");
  const name = normaliseName(written.slice(colon + 1).trim());
  const scopes = colon < 0 ? program.notebooks : notebooksCalled(program, notebookId(written.slice(0, colon).trim()));
  const { entries } = program.sources;
  const own = entries.length === 1 && colon < 0 ? scopes[0]?.names.get(name) : undefined;
  const found = own ? [own] : [...new Set(scopes.flatMap(({ names }) => names.get(name) ?? []))];
  const best = found.some(preferred) ? found.filter(preferred) : found;
  if (best.length === 1) return best[0];
  if (best.length > 1)
    throw new InputError(`${name} is in several notebooks: write ${best.map(({ id }) => id).join(" or ")}`);
  const near = nearest(
    name,
    scopes.flatMap(({ cells }) => cells.filter(preferred).map((cell) => cell.name)),
  );
  throw new InputError(
    `there is no cell named ${written}: ${near ? `did you mean ${near}?` : "check the name in the notebook"}`,
  );
}

function notebooksCalled({ notebooks }: Program, id: string): readonly Scope[] {
  const exact = notebooks.filter(({ path }) => notebookId(path) === id);
  const found = exact.length ? exact : notebooks.filter(({ path }) => notebookId(path).endsWith(`/${id}`));
  if (found.length) return found;
  const near = nearest(
    id,
    notebooks.map(({ path }) => notebookId(path)),
  );
  throw new InputError(
    `there is no notebook ${id}: ${near ? `did you mean ${near}?` : "name it by its path, without .md"}`,
  );
}
