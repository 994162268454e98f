import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import type { Cell, Scope } from "../../compile/program.ts";
import type { Document } from "../../language/document.ts";
import { parseParts } from "../../language/parse.ts";
import { resolvePath, resolveUse } from "../../language/sources.ts";
import { valueText } from "../../render/notebook/parts.ts";
import type { View } from "../../render/view.ts";
import type { Desk } from "./editor.ts";
import { inputsOf, readLibrary } from "./library-cells.ts";
import { placeAt, type Place } from "./place.ts";
import * as vocabulary from "./vocabulary.ts";

/** These are offered before a letter is typed. */
const AT_ONCE: readonly Place["wants"][] = ["library", "notebook", "annotation", "member", "input", "diagram"];

export async function completeIn(
  context: CompletionContext,
  desk: Desk,
  path: string,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const place = !state.readOnly && placeAt(desk.workspace.parse(path, state.doc.toString()).document, pos);
  if (!place || !(place.word || explicit || AT_ONCE.includes(place.wants))) return null;
  return { from: pos - place.word.length, options: await optionsAt(place, desk, path) };
}

async function optionsAt(place: Place, { app, workspace }: Desk, path: string): Promise<Completion[]> {
  const view = app.session!;
  const scope = view.program.notebooks.find((each) => each.path === path);
  const read = async (path: string): Promise<Document | undefined> => {
    const source = await workspace.source({ kind: "notebook", path });
    return source.kind === "notebook" ? source.document : undefined;
  };
  switch (place.wants) {
    case "statement":
      return vocabulary.statementWords();
    case "unit":
      return [...vocabulary.units(), ...vocabulary.joiningWords()];
    case "annotation":
      return vocabulary.annotations(place.inPlot);
    case "diagram":
      return vocabulary.diagrams();
    case "library": {
      const cells = await readLibrary(app).catch(() => []);
      return cells.map(({ name, title, summary }) => ({ label: name, detail: title, info: summary }));
    }
    case "notebook": {
      const chapters = app.reader.shelf.flatMap(({ chapters, isLibrary }) => (isLibrary ? [] : chapters));
      return chapters.flatMap((each) =>
        each.path === path ? [] : { label: relative(path, each.path), detail: each.title },
      );
    }
    case "import":
      return definedIn(await read(resolvePath(path, place.from)));
    case "input": {
      const document = await read(resolveUse(path, place.used));
      const inputs = document ? inputsOf(document).filter(({ name }) => !place.given.includes(name)) : [];
      return inputs.map(({ name, value, description, required }) => ({
        label: name,
        detail: required ? `${value}, required` : value,
        info: description,
        apply: `${name} = `,
        boost: Number(required),
      }));
    }
    case "member":
      return membersOf(place.owner, scope, view);
    case "value":
      return [
        ...place.locals.map((label) => ({ label, boost: 15 })),
        ...namesIn(scope, view).filter(({ label }) => !place.locals.includes(label)),
        ...vocabulary.argumentsOf(place.argumentOf ?? ""),
        ...vocabulary.functions(),
        ...vocabulary.joiningWords(),
        ...(place.orUnit ? vocabulary.units() : []),
      ];
  }
}

function namesIn(scope: Scope | undefined, view: View): Completion[] {
  return [...(scope?.names ?? [])].map(([label, cell]) => ({
    label,
    detail: describe(cell, view),
    info: cell.notes.description,
    boost: 10,
  }));
}

function describe(cell: Cell, view: View): string {
  const { statement, kind } = cell;
  if (statement?.type === "function") return `(${statement.parameters.map(({ name }) => name).join(", ")})`;
  return kind === "invalid" ? "" : valueText(cell, view).slice(0, 30) || kind;
}

function membersOf(owner: readonly string[], scope: Scope | undefined, view: View): Completion[] {
  const cell = scope?.names.get(owner[0]);
  if (owner.length > 1) return membersOf(owner.slice(1), cell?.instance, view);
  if (!cell?.type || !("columns" in cell.type)) return namesIn(cell?.instance, view);
  return cell.type.columns.map(({ name, title, type }) => ({
    label: name,
    detail: type.kind === "number" ? type.unit?.text : "text",
    info: title,
  }));
}

function definedIn(document: Document | undefined): Completion[] {
  return (document ? parseParts(document) : []).flatMap(({ element, statements }) => [
    ...(element.type === "table" && element.name ? [{ label: element.name.name }] : []),
    ...statements.flatMap((each) => {
      const defined =
        "name" in each ? [each] : each.type === "solve" ? each.unknowns : each.type === "ode" ? each.states : [];
      return defined.map(({ name }) => ({ label: name.name, info: each.description }));
    }),
  ]);
}

function relative(from: string, to: string): string {
  const [folders, parts] = [from.split("/").slice(0, -1), to.split("/")];
  const shared = [...folders, undefined].findIndex((folder, index) => folder !== parts[index]);
  return ("../".repeat(folders.length - shared) || "./") + parts.slice(shared).join("/");
}
