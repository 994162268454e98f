import type { Program, Scope } from "../../compile/program.ts";
import type { Diagnostic } from "../../language/diagnostic.ts";
import { h, type Child, type Tag } from "../markup.ts";
import { anchorOf, headingsOf, titleOf } from "../outline.ts";
import { renderDiagnostic } from "./faults.ts";
import type { Paper } from "./paper.ts";
import { renderNode, renderPicture } from "./prose.ts";

export const FIELDS = { author: "Author", project: "Project", revision: "Revision", date: "Date" } as const;

/** Of the faults in a notebook's prose. */
const MOST_FAULTS = 200;

const loose = new WeakMap<Program, Map<string, Diagnostic[]>>();

/** A whole notebook. Each top-level block carries its place in the file, for the editor. */
export function renderNotebook(paper: Paper): Tag {
  const { notebook, view } = paper;
  const unplaced = new Set(looseFaults(view.program).get(notebook.path));
  const blocks = notebook.document.blocks.map(({ from, to, node }) => {
    const faults: Tag[] = [];
    for (const each of unplaced) {
      if (each.from >= from && each.from <= to && unplaced.delete(each))
        faults.push(renderDiagnostic(each, view.program));
    }
    return h(
      "div",
      { class: node.type === "calc" ? "block" : "block prose", "data-from": from, "data-to": to },
      renderNode(node, paper),
      faults,
    );
  });
  const titled =
    headingsOf(notebook.document)[0]?.level === 1 &&
    notebook.document.blocks[0].node.type === "markup" &&
    notebook.document.blocks[0].node.tag === "h1";
  const title = titled ? blocks.shift() : h("h1", {}, titleOf(notebook));
  return h(
    "article",
    { id: anchorOf(notebook.path), class: "notebook" },
    h("header", { class: "title-block" }, renderLogo(paper), title, renderFields(notebook)),
    h(
      "div",
      {},
      [...unplaced].map((each) => renderDiagnostic(each, view.program)),
    ),
    blocks,
  );
}

/** The diagnostics that belong to no cell, by file. */
function looseFaults(program: Program): Map<string, Diagnostic[]> {
  if (loose.has(program)) return loose.get(program)!;
  const ofCells = new Set(program.cells.flatMap(({ error, warnings }) => (error ? [error, ...warnings] : warnings)));
  const byFile = new Map<string, Diagnostic[]>();
  for (const each of program.diagnostics) {
    const known = byFile.get(each.file) ?? [];
    if (!ofCells.has(each) && known.length < MOST_FAULTS) byFile.set(each.file, [...known, each]);
  }
  loose.set(program, byFile);
  return byFile;
}

function renderLogo(paper: Paper): Child {
  const { logo } = paper.notebook.document.meta;
  return logo !== undefined && h("div", { class: "logo" }, renderPicture(logo, "Logo", paper));
}

function renderFields({ document: { meta } }: Scope): Child {
  const given = (Object.keys(FIELDS) as (keyof typeof FIELDS)[]).filter((field) => meta[field]);
  return (
    given.length > 0 &&
    h(
      "dl",
      {},
      given.map((field) => h("div", {}, h("dt", {}, FIELDS[field]), h("dd", {}, meta[field]))),
    )
  );
}
