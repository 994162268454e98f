import type { Shell } from "./shell.ts";

/** Scrolls to a notebook, a heading or a cell. A cell that has no line on the page is shown in the inspector. */
export function reveal(anchor: string, app: Shell): void {
  const root = app.getRootNode() as Document | ShadowRoot;
  const target = anchor.includes(":") ? root.getElementById(anchor) : null;
  if (!target) {
    const cell = app.session?.program.cells.find(({ id }) => id === anchor);
    const system = cell?.statement?.type === "ode" && root.getElementById(cell.inputs[0]?.id);
    if (system) return show(system);
    if (cell) app.inspect(cell);
    else if (scrollY) app.scrollIntoView();
    return;
  }
  show(target);
}

function show(target: HTMLElement): void {
  for (let fold = target.closest("details"); fold; fold = fold.parentElement!.closest("details")) fold.open = true;
  const isHeading = /^H\d$/.test(target.tagName);
  target.scrollIntoView({ block: isHeading ? "start" : "center" });
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  if (isHeading || matchMedia("(prefers-reduced-motion)").matches) return;
  target.animate([{ background: "var(--moved)" }, { background: "var(--moved)" }, { background: "transparent" }], 1600);
}
