import type { EditorView } from "@codemirror/view";
import type { Document } from "../../language/document.ts";
import { findFrontMatter } from "../../language/markdown/front-matter.ts";
import { parseParts } from "../../language/parse.ts";
import type { Desk } from "./editor.ts";

export interface Insertion {
  readonly from: number;
  readonly insert: string;
  /** Where the cursor goes, in the new text. */
  readonly cursor: number;
}

export function addCalculation(view: EditorView, { workspace }: Desk, path: string, code = ""): void {
  const { doc, selection } = view.state;
  const { from, insert, cursor } = insertionAt(
    workspace.parse(path, doc.toString()).document,
    selection.main.head,
    code,
  );
  view.dispatch({ changes: { from, insert }, selection: { anchor: cursor }, scrollIntoView: true });
  view.focus();
}

/** Code goes below the cursor's statement if that is in a `calc` block, and otherwise in a new block below. */
export function insertionAt(document: Document, offset: number, code: string): Insertion {
  const { text, blocks } = document;
  const block = blocks.find(({ from, to }) => from <= offset && offset <= to);
  const part = parseParts(document).find(({ element }) => element === block?.node && element.type === "calc");
  const endOfLine = (at: number): number => `${text}\n`.indexOf("\n", at);
  if (code && part && offset >= part.element.from && !text.slice(part.element.from).startsWith("```")) {
    const within = Math.min(offset, part.element.to - Number(text[part.element.to - 1] === "\n"));
    const statement = part.statements.find(({ from, to }) => from <= within && within <= to);
    const from = endOfLine(Math.max(part.element.from, statement?.to ?? within));
    const insert = text[from - 1] === "\n" ? code : `\n${code}`;
    return { from, insert, cursor: from + insert.length };
  }
  const from = block?.to ?? endOfLine(Math.max(offset, findFrontMatter(text)?.end ?? 0));
  const opening = `${from === 0 ? "" : text[from - 1] === "\n" ? "\n" : "\n\n"}\`\`\`calc\n${code}`;
  const closing = /^\n(?:\n|$)/.test(text.slice(from, from + 2)) ? "\n```" : "\n```\n";
  return { from, insert: opening + closing, cursor: from + opening.length };
}
