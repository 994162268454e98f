import type { Cell } from "../compile/program.ts";
import { h } from "../render/markup.ts";
import { renderName, valueText } from "../render/notebook/parts.ts";
import { titleOf } from "../render/outline.ts";
import type { Shell } from "./shell.ts";
import { mount } from "../render/dom.ts";

const SYMBOL = "[data-goto], [data-inspect]";

/**
 * Gives symbols their tooltip, their click and their keys. Tab stops at each line's own symbol, and the arrow keys
 * move on through its formula: a stop at every symbol would make a chapter thousands of presses long.
 */
export function watchSymbols(app: Shell): void {
  const tip = Object.assign(document.createElement("div"), { id: "symbol-tip", className: "tip", role: "tooltip" });
  let described: Element | undefined;
  const symbolAt = ({ target }: Event): HTMLElement | null =>
    target instanceof Element ? target.closest(SYMBOL) : null;
  const cellOf = ({ dataset }: HTMLElement): Cell | undefined =>
    app.session?.program.cells[Number(dataset.goto ?? dataset.inspect)];

  const hide = (): void => {
    described?.removeAttribute("aria-describedby");
    described = undefined;
    tip.remove();
  };
  const describe = (event: Event): void => {
    const symbol = symbolAt(event);
    if (symbol === described) return;
    hide();
    const cell = symbol && cellOf(symbol);
    if (!symbol || !cell?.name || symbol.closest("aside") || symbol.localName === "output") return;
    const value = valueText(cell, app.session!);
    const content = h(
      "div",
      {},
      h("b", {}, renderName(cell.name), value && (cell.kind === "check" ? ` ${value}` : ` = ${value}`)),
      cell.notes.description && h("p", {}, cell.notes.description),
      cell.notebook !== app.notebook && h("p", {}, `From ${titleOf(cell.notebook)}`),
    );
    tip.replaceChildren(mount(content).node);
    app.append(tip);
    place(tip, symbol.getBoundingClientRect());
    (described = symbol).setAttribute("aria-describedby", tip.id);
  };
  const activate = (symbol: HTMLElement): void => {
    const cell = cellOf(symbol);
    hide();
    if (cell && symbol.dataset.goto === undefined) app.inspect(cell);
    else if (cell) void app.goTo(cell);
  };

  app.addEventListener("pointerover", describe);
  app.addEventListener("focusin", describe);
  app.addEventListener("pointerleave", hide);
  app.addEventListener("focusout", hide);
  app.addEventListener("click", (event) => {
    const symbol = symbolAt(event);
    if (symbol && getSelection()?.isCollapsed !== false) activate(symbol);
  });
  app.addEventListener("keydown", (event) => {
    const symbol = symbolAt(event);
    if (event.key === "Escape") hide();
    if (!symbol || symbol.localName === "button" || event.altKey) return;
    if (event.key === "Enter" || event.key === " ") activate(symbol);
    else if (event.key === "ArrowRight" || event.key === "ArrowLeft") step(symbol, event.key === "ArrowRight" ? 1 : -1);
    else return;
    event.preventDefault();
  });
}

function step(from: HTMLElement, by: number): void {
  const all = [...(from.closest(".line")?.querySelectorAll<HTMLElement>(SYMBOL) ?? [])];
  const next = all[(all.indexOf(from) + by + all.length) % all.length];
  if (next && !next.hasAttribute("tabindex")) next.tabIndex = -1;
  next?.focus();
}

function place(tip: HTMLElement, { left, top, bottom }: DOMRect): void {
  tip.style.left = tip.style.top = "0";
  const origin = tip.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = tip;
  const below = bottom + offsetHeight + 12 < innerHeight;
  tip.style.left = `${Math.max(4, Math.min(left, document.documentElement.clientWidth - offsetWidth - 4)) - origin.left}px`;
  tip.style.top = `${(below ? bottom + 6 : top - offsetHeight - 6) - origin.top}px`;
}
