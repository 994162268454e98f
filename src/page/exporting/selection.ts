import { compile } from "../../compile/compile.ts";
import type { Program } from "../../compile/program.ts";
import { fromSettings, toSettings, type Settings } from "../../engine/inputs.ts";
import { inputNamesOf } from "../../engine/scenario.ts";
import { collect } from "../../language/collect.ts";
import { lastPart } from "../../language/paths.ts";
import type { Scenarios } from "../../language/scenario.ts";
import { findSource, notebookId } from "../../language/sources.ts";
import { stillView, type Taste, type View } from "../../render/view.ts";
import type { App } from "../app.ts";

/** What is exported: some chapters with only the files and the inputs that they need. */
export interface Selection {
  readonly program: Program;
  readonly settings: Settings;
  readonly taste: Taste;
  readonly scenarios: Scenarios;
  /** Titles a book that has no index. */
  readonly name: string;
  /** The file's name, without an extension. */
  readonly stem: string;
}

/** A way out of the page. */
export interface Outlet {
  readonly title: string;
  readonly help: string;
  /** Resolves to what the reader is told. */
  readonly make: (selection: Selection, app: App) => Promise<string>;
}

/** The open chapter, or with `whole` its book. */
export async function select({ reader, host }: App, whole: boolean): Promise<Selection> {
  const [session, book] = [reader.session!, reader.book!];
  const { sources } = session.program;
  const entries = whole ? sources.entries : [reader.path!];
  const stem =
    whole && !book.id ? book.title.replaceAll("/", "-") : lastPart(whole ? book.id : notebookId(reader.path!));
  const program = compile(
    await collect(entries, (_, key) => findSource(sources, key) ?? { kind: "unreadable", reason: "it was not loaded" }),
  );
  const ids = new Set(program.cells.map(({ id }) => id));
  const settings = Object.fromEntries(Object.entries(toSettings(session.inputs)).filter(([id]) => ids.has(id)));
  const saved = await host.scenarios.list(book);
  // A scenario may set inputs of chapters that are left out, which is then no fault.
  const scenarios = {
    ...saved,
    bookInputs: saved.all.length ? { ...saved.bookInputs, ...inputNamesOf(session.program) } : undefined,
  };
  return { program, settings, taste: session.taste, scenarios, name: book.title, stem };
}

/** Computed afresh, so that no slow cell is still pending. */
export function viewOf({ program, settings, taste }: Selection): View {
  return stillView(program, fromSettings(program, settings).inputs, taste);
}
