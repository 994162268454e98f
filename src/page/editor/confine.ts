import { EditorSelection, EditorState, StateField, type Extension, type Transaction } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Span } from "../../language/diagnostic.ts";

const HIDDEN = Decoration.replace({ block: true });

/** The lines that are shown. They grow with what is typed at either end. */
const shownLines = StateField.define<Span>({
  create: ({ doc }) => ({ from: 0, to: doc.length }),
  update: mapLines,
});

/** Shows only these lines, and keeps the cursor and the typing within them. */
export function confinedTo(span: Span): Extension {
  return [
    shownLines.init(() => span),
    EditorView.decorations.compute([shownLines, "doc"], hide),
    EditorState.transactionFilter.of(keepWithin),
    EditorView.domEventHandlers({ beforeinput: replaceSelection }),
  ];
}

export function shownSpan(state: EditorState): Span {
  return state.field(shownLines, false) ?? { from: 0, to: state.doc.length };
}

function mapLines(span: Span, { docChanged, changes, newDoc }: Transaction): Span {
  if (!docChanged) return span;
  return { from: newDoc.lineAt(changes.mapPos(span.from, -1)).from, to: newDoc.lineAt(changes.mapPos(span.to, 1)).to };
}

function hide(state: EditorState): DecorationSet {
  const { from, to } = shownSpan(state);
  const { length } = state.doc;
  return Decoration.set([
    ...(from > 0 ? [HIDDEN.range(0, from - 1)] : []),
    ...(to < length ? [HIDDEN.range(to + 1, length)] : []),
  ]);
}

function keepWithin(transaction: Transaction): ReturnType<Parameters<typeof EditorState.transactionFilter.of>[0]> {
  const before = shownSpan(transaction.startState);
  let strays = false;
  transaction.changes.iterChangedRanges((from, to) => (strays ||= from < before.from || to > before.to));
  if (strays) return [];
  const { from, to } = mapLines(before, transaction);
  const { main } = transaction.newSelection;
  if (main.from >= from && main.to <= to) return transaction;
  const [anchor, head] = [main.anchor, main.head].map((at) => Math.min(Math.max(at, from), to));
  return [transaction, { selection: EditorSelection.single(anchor, head), sequential: true }];
}

/** Left to replace lines beside the hidden ones, the browser rearranges those too, and the change would be refused. */
function replaceSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || !data || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { scrollIntoView: true, userEvent: "input.type" });
  return true;
}
