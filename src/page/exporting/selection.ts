import { compile } from "../../compile/compile.ts";
import type { Program } from "../../compile/program.ts";
import { fromSettings, toSettings, type Settings } from "../../engine/inputs.ts";
import { collect } from "../../language/gather.ts";
import { findSource } from "../../language/sources.ts";
import { stillView, type Taste, type View } from "../../render/view.ts";
import type { Session } from "../session.ts";

/** What is exported: some chapters with only the files and the inputs that they need. */
export interface Selection {
  readonly program: Program;
  readonly settings: Settings;
  readonly taste: Taste;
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
  readonly make: (selection: Selection) => Promise<string>;
}

export async function select(session: Session, entries: readonly string[], name: string, stem: string): Promise<Selection> {
  const { sources } = session.program;
  const program = compile(await collect(entries, (_, key) => findSource(sources, key) ?? { kind: "unreadable", reason: "it was not loaded" }));
  const ids = new Set(program.cells.map(({ id }) => id));
  const settings = Object.fromEntries(Object.entries(toSettings(session.inputs)).filter(([id]) => ids.has(id)));
  return { program, settings, taste: session.taste, name, stem };
}

/** Computed afresh, so that no slow cell is still pending. */
export function viewOf({ program, settings, taste }: Selection): View {
  return stillView(program, fromSettings(program, settings).inputs, taste);
}
