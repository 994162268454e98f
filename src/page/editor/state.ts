import { acceptCompletion, autocompletion, currentCompletions } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, Prec, Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Span } from "../../language/diagnostic.ts";
import { whyReadOnly } from "../../language/saving.ts";
import { completeIn } from "./completion.ts";
import { confinedTo } from "./confine.ts";
import { differenceOf } from "./difference.ts";
import type { Desk } from "./editor.ts";
import { notebookLanguage } from "./highlight.ts";
import { askForName, renamingElsewhere } from "./renaming.ts";

/** The state always holds the whole file, so its offsets are the compiler's. With a span, the rest is hidden. */
export function createState(desk: Desk, path: string, span?: Span): EditorState {
  const { workspace } = desk;
  const doc = workspace.textOf(path) ?? "";
  const shown = span && { from: Math.min(span.from, doc.length), to: Math.min(span.to, doc.length) };
  const locked = whyReadOnly(path, workspace.served.file) !== undefined;
  const fence = shown && /\n[ >]*(?:`{3,}|~{3,}|---)\s*$/.exec(doc.slice(shown.from, shown.to));
  return EditorState.create({
    doc,
    selection: { anchor: shown ? (fence ? shown.from + fence.index : shown.to) : 0 },
    extensions: [
      shown ? confinedTo(shown) : search(),
      EditorState.readOnly.of(locked),
      EditorView.contentAttributes.of({ "aria-label": `The text of ${path}`, tabindex: "0" }),
      EditorView.lineWrapping,
      lineNumbers(),
      history(),
      bracketMatching(),
      notebookLanguage(),
      renamingElsewhere(desk),
      Prec.highest(keymap.of([{ key: "Enter", run: breakAfterWholeWord }])),
      autocompletion({ override: [(context) => completeIn(context, desk, path)], icons: false }),
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        { key: "F2", run: (view) => !locked && (askForName(view, desk, path), true) },
        ...defaultKeymap,
        ...historyKeymap,
        ...lintKeymap,
        ...(shown ? [] : searchKeymap),
      ]),
    ],
  });
}

/** Follows a change that was made elsewhere: on disk, in another tab, or by a choice in a conflict. */
export function takeText(view: EditorView, text: string): void {
  const present = view.state.doc.toString();
  if (present === text) return;
  view.dispatch({
    changes: differenceOf(present, text),
    annotations: Transaction.addToHistory.of(false),
    filter: false,
  });
}

/** After `55 mm`, Enter means a new line, although `mm` and `mmHg` are on offer. */
function breakAfterWholeWord(view: EditorView): boolean {
  const { state } = view;
  const { head } = state.selection.main;
  const [word] = /[\p{L}\p{M}_°][\p{L}\p{M}\d_]*$/u.exec(state.sliceDoc(state.doc.lineAt(head).from, head)) ?? [];
  if (!currentCompletions(state).some(({ label }) => label === word)) return false;
  view.dispatch(state.replaceSelection("\n"), { scrollIntoView: true, userEvent: "input" });
  return true;
}
