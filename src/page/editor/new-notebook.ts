import { html } from "lit";
import { fromTemplate, TEMPLATES } from "../../language/templates/templates.ts";
import { anchorOf } from "../../render/outline.ts";
import type { App } from "../app.ts";
import { openDialog } from "./dialog.ts";
import type { Desk } from "./editor.ts";

/** Asks for a name and a template, writes the notebook, and opens it to edit. */
export function askForNotebook({ app, workspace }: Desk): void {
  const { book } = app.reader;
  const folder = book?.id && !book.isLibrary ? `${book.id}/` : "";
  const dialog = openDialog({
    title: "New notebook",
    render: () =>
      html`<label
          >File name <input name="name" value=${folder} placeholder="shaft.md" required autofocus autocomplete="off"
        /></label>
        <fieldset>
          <legend>Start from</legend>
          ${[...TEMPLATES].map(
            ([name, { help }], index) =>
              html`<label class="choice"
                ><input type="radio" name="template" value=${name} ?checked=${index === 0} /> ${help}</label
              >`,
          )}
        </fieldset>
        <button class="primary">Create</button>`,
    async submit({ name, template }) {
      const path = `${name
        .trim()
        .replaceAll("\\", "/")
        .replace(/^\.\/|\.md$/gi, "")}.md`;
      const text = fromTemplate(TEMPLATES.get(template)!, path);
      await workspace.post("/-/save", { files: [{ path, base: null, text }] });
      dialog.close();
      await openNotebook(app, path);
    },
  });
}

async function openNotebook(app: App, path: string): Promise<void> {
  // The server's own news of the file starts a reload too, which can overtake this one.
  for (let tries = 0; tries < 3 && app.notebook?.path !== path; tries++) {
    await app.reader.reload();
    await app.reader.go(anchorOf(path));
  }
  await app.showPanel("edit");
}
