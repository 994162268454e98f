import { findCell } from "../../compile/names/references.ts";
import type { Cell } from "../../compile/program.ts";
import { Failure } from "../../compile/value.ts";
import type { Markup as Prose, Node } from "../../language/document.ts";
import { findSource, resolvePath, safelyDecoded } from "../../language/sources.ts";
import { h, type Markup, type Slot } from "../markup.ts";
import { anchorOf, hrefOf } from "../outline.ts";
import { describeFailure } from "./faults.ts";
import { renderBlock } from "./lines.ts";
import type { Paper } from "./paper.ts";
import { renderMarkdownTable } from "./tables.ts";
import { valueText } from "./parts.ts";

export function renderNode(node: Node, paper: Paper): Markup {
  if (typeof node === "string") return node;
  switch (node.type) {
    case "markup":
      return renderMarkup(node, paper);
    case "calc":
      return renderBlock(node, paper);
    case "live": {
      const cell = paper.notebook.inline.get(node.from);
      return cell ? renderLive(cell, paper) : "…";
    }
    case "tex":
      return h("span", { class: node.display ? "tex display" : "tex" }, { html: node.mathml });
    case "picture":
      return renderPicture(node.path, node.alt, paper);
    case "table":
      return renderMarkdownTable(node, paper);
  }
}

export function renderPicture(path: string, alt: string, { notebook, view }: Paper): Markup {
  const source = findSource(view.program.sources, resolvePath(notebook.path, path));
  return source?.kind === "picture"
    ? h("img", { src: source.dataUrl, alt })
    : h("span", { class: "missing" }, alt || path);
}

function renderMarkup({ tag, attributes = {}, children }: Prose, paper: Paper): Markup {
  const inner = children.map((child) => renderNode(child, paper));
  const { id, href } = attributes;
  if (tag !== "a")
    return h(tag, { ...attributes, id: id && anchorOf(paper.notebook.path, id), tabindex: tag === "pre" && 0 }, inner);
  const target = href === undefined ? undefined : linkTo(href, paper);
  return target === undefined
    ? h("span", {}, inner)
    : h("a", { ...attributes, href: target, rel: target[0] !== "#" && "noreferrer" }, inner);
}

/** A link to a notebook, a heading or a cell stays within the page. */
function linkTo(href: string, { notebook, view, reaches }: Paper): string | undefined {
  if (/^(?:https?|mailto):/i.test(href)) return href;
  const [file, place] = href.split("#").map(safelyDecoded);
  const path = file ? resolvePath(notebook.path, file) : notebook.path;
  if (!/\.md$/i.test(path) || reaches?.(path) === false) return undefined;
  const cell = view.program.notebooks.find((each) => each.path === path)?.names.get(place);
  return hrefOf(cell?.name ? cell.id : anchorOf(path, place));
}

function renderLive(cell: Cell, { view }: Paper): Slot {
  const shown = cell.formula && findCell(cell.formula.expression, cell.scope);
  const plain =
    shown && cell.statement?.type === "assignment" && !cell.statement.target && !cell.statement.annotations.length;
  return {
    cells: [cell],
    render: () => {
      const value = view.frame[cell.index];
      if (value instanceof Failure) {
        return h(
          "span",
          { class: value.origin === cell.index ? "live broken" : "live waiting" },
          `[${describeFailure(cell, value, view.program)}]`,
        );
      }
      const warning = cell.warnings.map(({ message }) => h("span", { class: "doubt" }, ` [${message}]`));
      return h(
        "span",
        { class: shown?.kind === "check" ? `live ${value ? "pass" : "fail"}` : "live", "data-goto": shown?.index },
        valueText(plain ? shown : cell, view),
        warning,
      );
    },
  };
}
