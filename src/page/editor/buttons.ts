import type { Span } from "../../language/diagnostic.ts";

/** The page patches only the nodes that it made, so a button stays in its block from one drawing to the next. */
export function addEditButtons(notebook: Element, edit: (span: Span) => void): void {
  for (const block of notebook.querySelectorAll<HTMLElement>(".block, .title-block:not(:has(.block))")) {
    let button = block.querySelector(":scope > .edit-block");
    if (!button) {
      button = Object.assign(document.createElement("button"), { type: "button", className: "edit-block" });
      button.addEventListener("click", () => edit(spanOfBlock(block)));
      block.prepend(button);
    }
    const what = block.matches(".prose") ? "text" : block.matches(".block") ? "calculation" : "title";
    if (button.ariaLabel !== `Edit this ${what}`) button.ariaLabel = `Edit this ${what}`;
  }
}

/** The title stands for all that comes before the first block. */
function spanOfBlock(block: HTMLElement): Span {
  if (block.dataset.from) return { from: Number(block.dataset.from), to: Number(block.dataset.to) };
  const first = block.parentElement!.querySelector<HTMLElement>(".block");
  return { from: 0, to: first ? Math.max(0, Number(first.dataset.from) - 1) : Infinity };
}
