import { nothing, render } from "lit";
import type { Span } from "../../language/diagnostic.ts";
import type { Served } from "../../language/saving.ts";
import type { App } from "../app.ts";
import { askForNotebook } from "./new-notebook.ts";
import { defineEditorElement, type EditorElement } from "./element.ts";
import { startPreview } from "./preview.ts";
import { Saving } from "./saving.ts";
import { Workspace } from "./workspace.ts";

/** What the page can ask for, once the editor is loaded. */
export interface Editor {
  readonly editBlock: (span: Span) => void;
  readonly startNotebook: () => void;
}

/** What the parts of the editor share. */
export interface Desk {
  readonly app: App;
  readonly workspace: Workspace;
  readonly saving: Saving;
}

export function openEditor(app: App, served: Served): Editor {
  const workspace = new Workspace(served, app.session?.program.sources.files);
  const tray = Object.assign(document.createElement("section"), { className: "tray", ariaLabel: "Unsaved work" });
  const show = (): void => {
    render(saving.pending ? saving.render() : nothing, tray);
    tray.hidden = !saving.pending;
    app.querySelector<EditorElement>("w-editor")?.requestUpdate();
  };
  const saving = new Saving(workspace, show);
  const desk = { app, workspace, saving };
  workspace.subscribe(show);
  startPreview(app, workspace);
  defineEditorElement(desk);
  document.body.append(tray);
  show();
  addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
    // On a Cyrillic layout, the key has another letter.
    if (event.key !== "s" && (event.code !== "KeyS" || /^[a-z]$/.test(event.key))) return;
    event.preventDefault();
    void saving.save();
  });
  return { editBlock: (span) => editBlock(app, span), startNotebook: () => askForNotebook(desk) };
}

/** One editor is open at a time. If it holds the whole file, it goes to the block. */
function editBlock(app: App, span: Span): void {
  const whole = app.querySelector<EditorElement>("aside w-editor");
  if (whole) return whole.goTo(span.from);
  app.querySelector("w-editor")?.remove();
  const block = app.querySelector(`.block[data-from="${span.from}"][data-to="${span.to}"]`);
  const editor = Object.assign(document.createElement("w-editor"), { path: app.notebook!.path, span });
  (block ?? app.querySelector(".title-block"))?.before(editor);
}
