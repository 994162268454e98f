import type { Cell, Scope } from "../compile/program.ts";
import { h, type Child, type Tag } from "../render/markup.ts";
import { renderName, renderVerdict } from "../render/notebook/parts.ts";
import { anchorOf, chaptersOf, headingsOf, hrefOf, titleOf } from "../render/outline.ts";
import { checksOf, stateOf } from "../render/summary.ts";
import type { View } from "../render/view.ts";
import { changedInputs, checkedChapters, errorsOf, leadingChapter, standingOf, SYSTEM_NAMES } from "./facts.ts";

const MOST_ERRORS = 30;
/** A shorter list of contents tells the reader nothing. */
const FEWEST_ENTRIES = 2;

/** What a checker reads first: errors, changed inputs, contents and checks. */
export function renderFront(view: View): Tag {
  const { system } = view.taste;
  return h(
    "div",
    { class: "front" },
    system && h("p", { class: "standing" }, `Values are shown in ${SYSTEM_NAMES[system]} units.`),
    renderErrors(view),
    renderChanges(view),
    renderContents(view),
    renderChecks(view),
  );
}

function renderErrors(view: View): Child {
  const errors = errorsOf(view);
  const more = errors.length - MOST_ERRORS;
  return (
    errors.length > 0 && [
      h("h2", {}, "Errors"),
      h("p", {}, "This calculation is incomplete. Results that depend on these lines are missing."),
      errors.slice(0, MOST_ERRORS).map((error) => h("div", { class: "fault error" }, h("p", {}, error))),
      more > 0 && h("p", {}, `And ${more} more, each shown at its line.`),
    ]
  );
}

function renderChanges(view: View): Child {
  const rows = changedInputs(view).map(({ cell, present, own }) =>
    h(
      "tr",
      {},
      h("td", {}, renderName(cell.name)),
      h("td", {}, [cell.notes.description, view.program.notebooks.length > 1 && ` (${titleOf(cell.notebook)})`]),
      h("td", { class: "right" }, h("b", {}, present)),
      h("td", { class: "right" }, own),
    ),
  );
  const audited = view.audit.verdicts.size > 0 && " Printed figures are still judged at the file’s own inputs.";
  return (
    rows.length > 0 && [
      h("h2", {}, "Changed inputs"),
      h("p", {}, "Results are computed at these inputs, which are not the file’s own.", audited),
      table(["Input", "Description", "Here", "In the file"], 2, rows),
    ]
  );
}

function renderContents(view: View): Child {
  const chapters = chaptersOf(view.program);
  const single = chapters.length === 1;
  const entries = chapters.flatMap((chapter) => {
    const [own, leads] = [titleOf(chapter), chapter === leadingChapter(view)];
    const headings = headingsOf(chapter.document).filter(
      ({ level }, index) => level <= (single ? 3 : 2) && !(index === 0 && level === 1),
    );
    return [
      ...(leads ? [] : [entry(1, anchorOf(chapter.path), own)]),
      ...headings.map(({ level, id, text }) =>
        entry(Math.max(1, level - Number(leads)), anchorOf(chapter.path, id), text),
      ),
    ];
  });
  return entries.length >= FEWEST_ENTRIES && [h("h2", {}, "Contents"), h("nav", { class: "toc" }, entries)];
}

function entry(level: number, anchor: string, text: string): Tag {
  return h("a", { href: hrefOf(anchor), "data-level": level }, h("span", {}, text), pageOf(anchor));
}

function renderChecks(view: View): Child {
  const chapters = checkedChapters(view);
  const rowOf = (cell: Cell): Tag => {
    const { owner } = cell.scope;
    // A hidden check that passes has no line to go to.
    const shown = !cell.notes.hide || stateOf(cell, view) === "fail";
    const words = cell.notes.description ?? renderName(cell.name);
    return h(
      "tr",
      {},
      h("td", {}, shown ? h("a", { href: hrefOf(cell.id) }, words) : words, owner && [" ", h("code", {}, owner.name)]),
      h("td", {}, h("span", { class: `verdict ${stateOf(cell, view)}` }, renderVerdict(cell, view))),
      h("td", { class: "right paged" }, shown && pageOf(cell.id)),
    );
  };
  const rowsOf = (chapter: Scope): Child => [
    chaptersOf(view.program).length > 1 &&
      h("tr", { class: "group" }, h("td", { colspan: 3 }, h("b", {}, titleOf(chapter)))),
    checksOf(chapter).map(rowOf),
  ];
  return (
    chapters.length > 0 && [
      h("h2", {}, "Summary of checks"),
      h("p", {}, standingOf(chapters.flatMap(checksOf), view)),
      table(["Check", "Verdict and utilisation", ""], 2, chapters.map(rowsOf)),
    ]
  );
}

/** Left empty, with its width kept, so that filling it in moves nothing. */
function pageOf(anchor: string): Tag {
  return h("span", { class: "page", "data-page-of": anchor });
}

function table(headings: readonly string[], firstRight: number, rows: Child): Tag {
  const cells = headings.map((text, index) =>
    h("th", { scope: "col", class: !text ? "paged" : index >= firstRight && "right" }, text),
  );
  return h("table", {}, h("thead", {}, h("tr", {}, cells)), h("tbody", {}, rows));
}
