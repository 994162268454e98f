// The package's entry. Whatever it exports is a promise for every later release.
import { compile } from "../compile/compile.ts";
import { readCell, readInputs, readReport } from "../engine/access.ts";
import { Calculation } from "../engine/calculation.ts";
import { NO_INPUTS } from "../engine/evaluate.ts";
import type { CellReport, InputValues, Report } from "../engine/public.ts";
import { gatherTexts } from "./texts.ts";
import { load as loadPath } from "./load.ts";

export type { CellReport, InputValues, Message, Report, Value } from "../engine/public.ts";

/** A notebook or a book, computed. An error in it is listed by `report`, and stops only the cells that depend on it. */
export interface Notebook {
  /** Changes inputs, and recomputes what depends on them. A wrong name or value throws, and none is changed. */
  set(inputs: InputValues): void;
  /** Gives every input the file's own value again. */
  reset(): void;
  /** One cell: `T`, `b.L_h` or `2-drives:T`. Throws if there is none, or if an error leaves it without a value. */
  get(name: string): CellReport;
  /** What `workings run --json` prints at the present inputs. */
  report(): Report;
}

export interface LoadOptions {
  /** Lets notebooks read files anywhere in this folder, as `--root` does. */
  readonly root?: string;
  /** Starts from the inputs of a saved scenario, as `--scenario` does. */
  readonly scenario?: string;
}

/** Reads a notebook, a folder of them, or a folder of books. */
export async function load(path: string, options: LoadOptions = {}): Promise<Notebook> {
  const { program, inputs } = await loadPath(path, { root: options.root, scenario: options.scenario });
  return notebookOf(new Calculation(program, inputs));
}

/** Takes a notebook's Markdown, or a book's files by their paths. Nothing is read from disk but the library of cells. */
export async function loadText(files: string | Readonly<Record<string, string | Uint8Array>>): Promise<Notebook> {
  const sources = await gatherTexts(typeof files === "string" ? { "notebook.md": files } : files);
  return notebookOf(new Calculation(compile(sources), NO_INPUTS));
}

function notebookOf(calculation: Calculation): Notebook {
  return {
    set: (inputs) => calculation.set(readInputs(calculation.program, inputs)),
    reset: () => calculation.reset(),
    get: (name) => readCell(calculation, name),
    report: () => readReport(calculation),
  };
}
