import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { StateEffect, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { html } from "lit";
import { findUsage, rename, RenameError, type Usage } from "../../compile/rename/rename.ts";
import { whyReadOnly, type Renaming } from "../../language/saving.ts";
import { notebookId, type Sources } from "../../language/sources.ts";
import type { App } from "../app.ts";
import { openDialog } from "./dialog.ts";
import type { Desk } from "./editor.ts";

/** What a renaming does beyond the open text. */
interface Reach extends Renaming {
  /** The notebook that defines the cell. */
  readonly origin: string;
  readonly others: readonly { path: string; before: string; after: string }[];
}

/** It rides on the open notebook's history, so that one undo takes back the whole renaming. */
const elsewhere = StateEffect.define<Reach>();

export function renamingElsewhere(desk: Desk): Extension {
  return [
    invertedEffects.of(({ effects }) =>
      effects.flatMap((effect) => (effect.is(elsewhere) ? elsewhere.of(inverseOf(effect.value)) : [])),
    ),
    EditorView.updateListener.of(({ transactions }) => {
      for (const effect of transactions.flatMap(({ effects }) => effects))
        if (effect.is(elsewhere)) void carryOut(effect.value, desk);
    }),
  ];
}

/** Asks for a new name for the cell at the cursor. The changes are left unsaved, in every notebook. */
export function askForName(view: EditorView, desk: Desk, path: string): void {
  const { workspace } = desk;
  let usage: Usage | undefined;
  const dialog = openDialog({
    title: "Rename a cell",
    render() {
      if (!usage) return html``;
      const { origin, places } = usage;
      const paths = [...new Set(places.map((place) => place.path))].join(", ");
      return html`<label
          >New name
          <input name="name" value=${origin.name} required autocomplete="off" autocapitalize="off" spellcheck="false"
        /></label>
        <p>
          <code>${origin.name}</code> is written ${places.length === 1 ? "once" : `${places.length} times`}, in
          ${paths}.
        </p>
        <button class="primary">Rename</button>`;
    },
    submit(fields) {
      const name = fields.name.trim();
      const renamed = rename(usage!, name);
      const changed = [...renamed.keys()].find((each) => textIn(usage!, each) !== workspace.textOf(each));
      if (changed) throw new RenameError(`${changed} has changed meanwhile: close this, and rename again.`);
      view.dispatch({
        changes: renamed.get(path)?.spans.map(({ from, to }) => ({ from, to, insert: name })),
        effects: elsewhere.of({
          origin: usage!.origin.path,
          from: usage!.origin.name,
          to: name,
          others: [...renamed].flatMap(([other, { text }]) =>
            other === path ? [] : { path: other, before: textIn(usage!, other), after: text },
          ),
        }),
        annotations: isolateHistory.of("full"),
        filter: false,
      });

      dialog.close();
      view.focus();
    },
  });
  void dialog
    .attempt(async () => {
      const found = findUsage(await readFolder(desk), path, view.state.selection.main.head);
      for (const place of found.places) {
        const reason = whyReadOnly(place.path, workspace.served.file);
        if (reason) throw new RenameError(`${found.origin.name} is also written in ${place.path}, and ${reason}.`);
      }
      usage = found;
    })
    .then(() => document.querySelector<HTMLInputElement>(".editor-dialog input")?.select());
}

function inverseOf({ origin, from, to, others }: Reach): Reach {
  return {
    origin,
    from: to,
    to: from,
    others: others.map(({ path, before, after }) => ({ path, before: after, after: before })),
  };
}

async function carryOut(reach: Reach, { app, workspace }: Desk): Promise<void> {
  const { origin, from, to, others } = reach;
  carrySetting(app, reach);
  // During this wait the editor hands over its own text.
  await Promise.all(others.map(({ path }) => workspace.source({ kind: "notebook", path })));
  for (const { path, before, after } of others) if (workspace.textOf(path) === before) workspace.edit(path, after);
  workspace.noteRenaming(origin, { from, to });
}

/** A notebook of any book may import the cell. */
async function readFolder({ app: { host }, workspace }: Desk): Promise<Sources> {
  let books: Sources[] = [];
  await workspace.refresh(async () => {
    books = await Promise.all((await host.shelf()).filter(({ isLibrary }) => !isLibrary).map(host.sources));
    return Object.assign({}, ...books.map(({ files }) => files));
  });
  return workspace.sources(books.flatMap(({ entries }) => entries));
}

function textIn({ program }: Usage, path: string): string {
  return program.notebooks.find((each) => each.path === path)!.document.text;
}

/** An input that the reader has changed keeps its value under the new name. */
function carrySetting({ session }: App, { origin, from, to }: Reach): void {
  const [before, after] = [from, to].map((name) => `${notebookId(origin)}:${name}`);
  if (!session || !Object.hasOwn(session.settings, before)) return;
  const { [before]: value, ...others } = session.settings;
  session.apply({ ...others, [after]: value });
}
