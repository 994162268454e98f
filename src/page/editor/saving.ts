import { html, nothing, type TemplateResult } from "lit";
import type { Revision } from "../../language/saving.ts";
import { downloadNotebook } from "../download.ts";
import { changedLines, combine } from "./difference.ts";
import { statusOf, type Workspace } from "./workspace.ts";

/** Saving as the user sees it: what is unsaved, what went wrong, and the choice in a conflict. */
export class Saving {
  private readonly workspace: Workspace;
  private readonly onChange: () => void;
  private news = "";
  private failure?: { message: string; status?: number };
  private busy = false;

  constructor(workspace: Workspace, onChange: () => void) {
    this.workspace = workspace;
    this.onChange = onChange;
    workspace.subscribe(() => {
      if (this.busy) return;
      if (workspace.drafts.size) this.news = "";
      else this.failure = undefined;
    });
  }

  /** Whether there is anything to say when no editor is open. */
  get pending(): boolean {
    return this.workspace.drafts.size > 0 || this.news !== "";
  }

  save(asUtf8 = false): Promise<void> {
    return this.attempt(() => this.workspace.save(asUtf8));
  }

  render(): TemplateResult {
    const { workspace, failure, news } = this;
    const { drafts, conflicts, unkept } = workspace;
    const unsaved = [...drafts.keys()].join(", ");
    const discard = (): void => {
      if (confirm(`Discard the unsaved changes to ${unsaved}?`))
        for (const path of [...drafts.keys()]) workspace.discard(path);
    };
    return html`<div class="saving">
      <p class="state">
        <span role="status">${unsaved ? `Unsaved: ${unsaved}` : "Saved"}${news && `. ${news}`}</span>
        ${news ? button("OK", () => void this.attempt(async () => undefined)) : nothing}
        ${unsaved ? button("Discard", discard) : nothing}
        <button type="button" class=${unsaved ? "primary" : ""} title="Ctrl+S" @click=${() => this.save()}>Save</button>
      </p>
      ${unkept.size ? html`<p class="notice" role="alert">The browser cannot keep this text: save before you leave.</p>` : nothing}
      ${conflicts.map((draft) => this.renderConflict(draft))}
      ${
        failure && failure.status !== 409
          ? html`<p class="notice" role="alert">
              ${failure.message} ${failure.status === 422 ? button("Save as UTF-8", () => this.save(true)) : nothing}
              ${button("Download my text", () => drafts.forEach(downloadNotebook))}
            </p>`
          : failure && !conflicts.length
            ? html`<p class="notice" role="alert">${failure.message}</p>`
            : nothing
      }
    </div>`;
  }

  private renderConflict({ path, base, text }: Revision): TemplateResult {
    const { workspace } = this;
    const disk = workspace.textOnDisk(path);
    const combined = base !== null && disk !== null ? combine(base, text, disk) : undefined;
    const keepCopy = (side: string, text: string): Promise<string> => workspace.post("/-/copy", { path, side, text });
    const keepMine = async (): Promise<string> => {
      const copy = disk === null ? undefined : await keepCopy("disk", disk);
      workspace.edit(path, workspace.textOf(path)!, disk);
      const news = workspace.conflicts.length ? "" : await workspace.save();
      return `${copy ? `The version from the disk is kept as ${copy}.` : ""} ${news}`.trim();
    };
    const takeTheirs = async (): Promise<string> => {
      const copy = await keepCopy("mine", text);
      if (workspace.textOf(path) === text) workspace.discard(path);
      return `Your version is kept as ${copy}.`;
    };
    if (disk === null) {
      return html`<p class="notice" role="alert">
        ${path} is gone from the disk, or cannot be read. Your text is still here.
        ${button("Write it again", () => this.attempt(keepMine))}
        ${button("Download my text", () => downloadNotebook({ path, text }))}
      </p>`;
    }
    const lines = changedLines(text, disk);
    return html`<div class="notice conflict" role="alert">
      ${path} has changed on disk. Whichever version you choose, the other is kept beside it as a copy.
      <details>
        <summary>Where they differ</summary>
        <b>Mine</b>
        <pre tabindex="0">${text.slice(lines.from, lines.to)}</pre>
        <b>On disk</b>
        <pre tabindex="0">${lines.insert}</pre>
      </details>
      ${combined === undefined ? nothing : button("Combine both", () => workspace.edit(path, combined, disk))}
      ${button("Keep mine", () => this.attempt(keepMine))} ${button("Take the disk's", () => this.attempt(takeTheirs))}
    </div>`;
  }

  private async attempt(step: () => Promise<string | undefined>): Promise<void> {
    this.busy = true;
    try {
      this.news = (await step()) ?? "";
      this.failure = undefined;
    } catch (error) {
      this.failure = { message: (error as Error).message, status: statusOf(error) };
    }
    this.busy = false;
    this.onChange();
  }
}

function button(label: string, act: () => unknown): TemplateResult {
  return html`<button type="button" @click=${act}>${label}</button>`;
}
