import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { StateEffect, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { html } from "lit";
import { findUsage, rename, RenameError, type Usage } from "../../compile/rename/rename.ts";
import { whyReadOnly } from "../../language/saving.ts";
import { notebookId, type Sources } from "../../language/sources.ts";
import type { App } from "../app.ts";
import { openDialog } from "./dialog.ts";
import type { Desk } from "./editor.ts";
import type { Workspace } from "./workspace.ts";

/** A change to another notebook. It rides on this one's history, so that one undo takes back the whole renaming. */
const elsewhere = StateEffect.define<{ path: string; before: string; after: string }>();

export function renamingElsewhere(workspace: Workspace): Extension {
  return [
    invertedEffects.of(({ effects }) =>
      effects.flatMap((effect) =>
        effect.is(elsewhere)
          ? elsewhere.of({ ...effect.value, before: effect.value.after, after: effect.value.before })
          : [],
      ),
    ),
    EditorView.updateListener.of(({ transactions }) => {
      for (const effect of transactions.flatMap(({ effects }) => effects)) {
        if (!effect.is(elsewhere)) continue;
        const { path, before, after } = effect.value;
        // The editor hands over its own text first.
        void workspace.source({ kind: "notebook", path }).then(() => {
          if (workspace.textOf(path) === before) workspace.edit(path, after);
        });
      }
    }),
  ];
}

/** Asks for a new name for the cell at the cursor. The changes are left unsaved, in every notebook. */
export function askForName(view: EditorView, desk: Desk, path: string): void {
  const { app, workspace } = desk;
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
        effects: [...renamed].flatMap(([other, { text }]) =>
          other === path ? [] : elsewhere.of({ path: other, before: textIn(usage!, other), after: text }),
        ),
        annotations: isolateHistory.of("full"),
        filter: false,
      });
      carrySetting(app, usage!, name);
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
function carrySetting({ session }: App, { origin }: Usage, name: string): void {
  const [before, after] = [origin.name, name].map((each) => `${notebookId(origin.path)}:${each}`);
  if (!session || !Object.hasOwn(session.settings, before)) return;
  const { [before]: value, ...others } = session.settings;
  session.apply({ ...others, [after]: value });
}
