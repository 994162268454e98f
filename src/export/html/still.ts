import type { Cell, Scope } from "../../compile/program.ts";
import { sampleStill } from "../../engine/plots/sample.ts";
import { h, toHtml, type Markup, type Tag } from "../../render/markup.ts";
import { renderNotebook } from "../../render/notebook/notebook.ts";
import { anchorOf, chaptersOf, hrefOf, titleOf } from "../../render/outline.ts";
import { renderPlot } from "../../render/plots/render.ts";
import { changedInputsNotice, checksOf, stateOf } from "../../render/summary.ts";
import type { View } from "../../render/view.ts";

/** The room for a formula, in ems, and for a plot, in pixels: both fit an A4 page. */
const FORMULA_WIDTH = 28;
const PLOT_WIDTH = 640;

const NO_CONTROL = { "data-goto": false, "data-inspect": false, role: false, tabindex: false };

/** The chapters as they read with scripts off. `document` is the one that plots are made in. */
export function renderStill(view: View, document: Document): Tag {
  const chapters = chaptersOf(view.program);
  const notice = chapters[0] && changedInputsNotice(view, chapters[0]);
  const links = chapters.map((each) => h("li", {}, h("a", { href: hrefOf(anchorOf(each.path)) }, titleOf(each))));
  return h(
    "main",
    { class: "still" },
    h("p", { class: "standing" }, standing(chapters, view), " ", notice),
    chapters.length > 1 && h("nav", { "aria-label": "Chapters" }, h("ol", {}, links)),
    renderChapters(view, document).map(inert),
  );
}

export function renderChapters(view: View, document: Document): Tag[] {
  const { program, frame, taste } = view;
  const chapters = chaptersOf(program);
  const drawPlot = (cell: Cell): Markup => ({
    html: renderPlot(sampleStill(program, cell, frame), { width: PLOT_WIDTH, taste, document }).outerHTML,
  });
  const paths = new Set(chapters.map(({ path }) => path));
  const reaches = (path: string): boolean => paths.has(path);
  return chapters.map((notebook) => renderNotebook({ view, notebook, width: FORMULA_WIDTH, drawPlot, reaches }));
}

/** Without scripts a symbol leads nowhere, so it should be neither a button nor a stop for the keyboard. */
function inert(markup: Markup): Markup {
  if (typeof markup === "string" || "html" in markup) return markup;
  // As text, a line takes a tenth of the memory of its tags.
  if ("render" in markup) return { html: toHtml(inert(markup.render())) };
  const { tag, attributes, children } = markup;
  const leads = "data-goto" in attributes || "data-inspect" in attributes;
  return { tag, attributes: leads ? { ...attributes, ...NO_CONTROL } : attributes, children: children.map(inert) };
}

function standing(chapters: readonly Scope[], view: View): string {
  const checks = chapters.flatMap(checksOf);
  const passing = checks.filter((check) => stateOf(check, view) === "pass");
  return checks.length ? `${passing.length} of ${checks.length} checks pass.` : "";
}
