import { redo, undo } from "@codemirror/commands";
import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import type { Span } from "../../language/diagnostic.ts";
import { whyReadOnly } from "../../language/saving.ts";
import { SessionElement } from "../element.ts";
import type { Desk } from "./editor.ts";
import { renderFaults, showFaults } from "./faults.ts";
import { blockAt, followCursor, makeRoomBelow, offsetInSight } from "./follow.ts";
import { addCalculation } from "./insert.ts";
import { browseLibrary } from "./library.ts";
import { askForNotebook } from "./new-notebook.ts";
import { askForName } from "./renaming.ts";
import { createState, takeText } from "./state.ts";

let desk: Desk;
/** So that closing the panel loses neither the cursor nor the undo history. */
const earlier = new Map<string, EditorState>();

export function defineEditorElement(given: Desk): void {
  desk = given;
  customElements.define("w-editor", EditorElement);
}

/** `<w-editor path="…">`: a notebook's text, or with a `span` one block of it. */
export class EditorElement extends SessionElement {
  static override properties: PropertyDeclarations = { path: {} };

  declare path: string;
  declare span?: Span;
  private view?: EditorView;
  private opened?: string;
  private unwatch?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.span) desk.app.querySelector("main w-editor")?.remove();
    this.unwatch = desk.workspace.subscribe(() => this.takeText());
  }

  override disconnectedCallback(): void {
    this.unwatch?.();
    this.close();
    super.disconnectedCallback();
  }

  goTo(offset: number): void {
    const anchor = Math.min(offset, this.view?.state.doc.length ?? 0);
    this.view?.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    this.view?.focus();
  }

  protected override render(): TemplateResult {
    const { view, span, path } = this;
    const locked = whyReadOnly(path, desk.workspace.served.file);
    const tool = (label: string, title: string, use: (view: EditorView) => unknown): TemplateResult =>
      html`<button type="button" title=${title} @click=${() => use(this.view!)}>${label}</button>`;
    const tools = [
      tool("Undo", "Ctrl+Z", undo),
      tool("Redo", "Ctrl+Y", redo),
      tool("Add calculation", "A new calc block below the cursor", (view) => addCalculation(view, desk, path)),
      tool("Library", "Insert a standard calculation", (view) => browseLibrary(view, desk, path)),
      tool("Rename", "Rename the cell at the cursor, everywhere (F2)", (view) => askForName(view, desk, path)),
    ];
    return html`
      <div class="editor-tools">
        ${locked ? nothing : tools} ${span ? tool("Done", "Escape", () => this.finish()) : nothing}
        ${span || desk.workspace.served.file ? nothing : tool("New notebook", "From a template", () => askForNotebook(desk))}
      </div>
      ${locked ? html`<p class="notice">This notebook cannot be changed here: ${locked}.</p>` : nothing}
      <div class="source"></div>
      ${view ? renderFaults(view) : nothing} ${locked ? nothing : desk.saving.render()}
    `;
  }

  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
    if (this.opened !== this.path) this.open();
    if (showFaults(this.view!, this.session, this.path)) this.requestUpdate();
  }

  private open(): void {
    const { path, span } = this;
    const isFirst = !this.view;
    this.close();
    const state = (span ? undefined : earlier.get(path)) ?? createState(desk, path, span);
    this.view = new EditorView({
      state,
      parent: this.querySelector(".source")!,
      dispatchTransactions: (transactions, view) => {
        view.update(transactions);
        if (transactions.some(({ docChanged }) => docChanged)) this.giveText();
        if (!transactions.some(({ selection }) => selection)) return;
        if (!span) followCursor(desk.app, view.state);
        this.requestUpdate();
      },
    });
    this.opened = path;
    this.takeText();
    this.view.dom.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && span && !event.defaultPrevented) this.finish();
    });
    // The page gives the focus to a panel's heading once it has opened.
    if (span) this.view.focus();
    else if (isFirst) setTimeout(() => this.goTo(offsetInSight(desk.app, this.view?.state.selection.main.head ?? 0)));
    if (span) makeRoomBelow(this);
  }

  private close(): void {
    if (this.view && !this.span) earlier.set(this.opened!, this.view.state);
    this.view?.destroy();
    this.view = this.opened = undefined;
  }

  private finish(): void {
    const block = blockAt(desk.app, this.view!.state.selection.main.head);
    this.remove();
    (block ?? desk.app).querySelector<HTMLElement>(".edit-block")?.focus({ preventScroll: true });
  }

  private giveText(): void {
    const text = this.view!.state.doc.toString();
    if (text !== desk.workspace.textOf(this.opened!)) desk.workspace.edit(this.opened!, text);
  }

  private takeText(): void {
    const text = this.view && desk.workspace.textOf(this.opened!);
    if (text !== undefined) takeText(this.view!, text);
  }
}
