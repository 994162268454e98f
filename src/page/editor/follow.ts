import type { EditorState } from "@codemirror/state";
import type { App } from "../app.ts";

let frame = 0;

/** Scrolls the page, if it must, to the result of the line that the cursor is on. */
export function followCursor(app: App, { selection, doc }: EditorState): void {
  const line = doc.lineAt(selection.main.head);
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => {
    const cell = app.notebook?.cells.find(
      ({ kind, statement }) => kind !== "live" && statement && statement.from <= line.to && line.from <= statement.to,
    );
    const target = (cell && document.getElementById(cell.id)) ?? blockAt(app, line.from);
    const [bar, panel] = ["header.bar", "aside"].map((part) => app.querySelector(part)?.getBoundingClientRect());
    if (!target || !bar || !panel) return;
    // On a phone the panel lies over the lower part of the page.
    const floor = panel.left > 0 ? innerHeight : panel.top;
    const { top, bottom } = target.getBoundingClientRect();
    const inSight = cell ? top >= bar.bottom && top < floor - 60 : bottom > bar.bottom && top < floor - 60;
    if (!inSight) scrollBy(0, top - bar.bottom - (floor - bar.bottom) / 4);
  });
}

/** The last block on the page that starts at or before an offset. */
export function blockAt(app: App, offset: number): HTMLElement | undefined {
  return [...app.querySelectorAll<HTMLElement>("main .block")].findLast(
    ({ dataset }) => Number(dataset.from) <= offset,
  );
}

/** The cursor's offset if its block is in the window, and otherwise the start of the first block that is. */
export function offsetInSight(app: App, cursor: number): number {
  const bar = app.querySelector("header.bar")!.getBoundingClientRect();
  const inSight = [...app.querySelectorAll<HTMLElement>("main .block")].filter((block) => {
    const { top, bottom } = block.getBoundingClientRect();
    return bottom > bar.bottom && top < innerHeight;
  });
  const block = blockAt(app, cursor);
  return (block ? inSight.includes(block) : scrollY === 0) ? cursor : Number(inSight[0]?.dataset.from ?? cursor);
}

/** The results of a block stand below its editor, so the editor moves up if it would push them out of the window. */
export function makeRoomBelow(editor: Element): void {
  if (editor.getBoundingClientRect().bottom > 0.7 * innerHeight) editor.scrollIntoView({ block: "start" });
}
