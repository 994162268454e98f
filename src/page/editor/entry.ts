import { html, type TemplateResult } from "lit";
import type { Span } from "../../language/diagnostic.ts";
import { whyReadOnly, type Served } from "../../language/saving.ts";
import type { App } from "../app.ts";
import type { Panel } from "../host.ts";
import { getJson } from "../hosts/request.ts";
import { addEditButtons } from "./buttons.ts";
import { readDrafts } from "./drafts.ts";
import type { Editor } from "./editor.ts";

// This file, and those that it imports, are all of the editor that a reader loads.

let served: Served;
let loading: Promise<Editor> | undefined;

export const EDIT: Panel = {
  id: "edit",
  title: "Edit",
  size: "half",
  render(app) {
    if (!loading) withEditor(app, () => undefined);
    return html`<w-editor path=${app.notebook!.path}></w-editor>`;
  },
};

export function renderNewButton(app: App): TemplateResult {
  const start = (): void => withEditor(app, (editor) => editor.startNotebook());
  return html`<p><button type="button" class="primary" @click=${start}>New notebook</button></p>`;
}

/** Call before the page starts, so that work which was left unsaved is what it shows. */
export async function enableEditing(app: App): Promise<void> {
  served = await getJson<Served>("/-/folder");
  const edit = (span: Span): void => withEditor(app, (editor) => editor.editBlock(span));
  app.addEventListener("drawn", ({ target }) => {
    const { notebook } = app;
    if (notebook && !whyReadOnly(notebook.path, served.file)) addEditButtons(target as Element, edit);
  });
  if (readDrafts(served.id).size) await load(app);
}

/** A server that comes back at this address may serve another folder, whose files the drafts must not meet. */
export async function isSameFolder(): Promise<boolean> {
  const now = await getJson<Served>("/-/folder").catch(() => served);
  return now.id === served.id && now.file === served.file;
}

function load(app: App): Promise<Editor> {
  return (loading ??= import("./editor.ts").then(({ openEditor }) => openEditor(app, served)));
}

function withEditor(app: App, use: (editor: Editor) => void): void {
  load(app).then(use, () => {
    app.reader.trouble =
      "The editor cannot be loaded: start the server again with workings serve, and reload the page.";
    app.requestUpdate();
  });
}
