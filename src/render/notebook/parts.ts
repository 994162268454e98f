import type { Cell } from "../../compile/program.ts";
import { isData } from "../../compile/type.ts";
import { Failure, type Data, type Row } from "../../compile/value.ts";
import { utilisationOf } from "../../engine/evaluate.ts";
import { formatValue } from "../../units/figure.ts";
import { h, type Attributes, type Child, type Tag } from "../markup.ts";
import { splitName } from "../math/symbol.ts";
import { sourceNoun } from "../outline.ts";
import { auditRemark, printedText, stateOf, utilisationText } from "../summary.ts";
import { unitOfCell, type View } from "../view.ts";
import { renderFaults } from "./faults.ts";

export const VERDICTS = { pass: "✓ passes", fail: "✗ fails", pending: "pending", error: "no result" } as const;

/** The frame of every line: what it is, the mathematics, the source's place at the margin, and remarks below. */
export function renderLine(
  cell: Cell,
  view: View,
  attributes: Attributes,
  body: Child,
  what: Child = cell.notes.description,
): Tag {
  const { assumed, ref, note, claimed } = cell.notes;
  const verdict = view.audit.verdicts.get(cell);
  const remark = auditRemark(cell, view);
  const state = verdict ?? (claimed === undefined ? undefined : remark ? "differs" : "agrees");
  const agreed = state === "agrees" && (verdict ? `✓\u00a0${printedText(cell)}` : `✓ as claimed`);
  return h(
    "div",
    { ...attributes, class: `line ${attributes.class}`, "data-audit": state },
    h("div", { class: "what" }, what, assumed && [" ", h("span", { class: "tag" }, "assumed")]),
    h("div", { class: "body" }, body),
    h(
      "div",
      { class: "margin" },
      ref !== undefined && h("span", {}, ref),
      agreed && h("span", { class: "agrees", title: `Agrees with the ${sourceNoun(cell.notebook)}` }, agreed),
    ),
    (remark || note) &&
      h("p", { class: "remark" }, remark && [h("span", { class: "tag" }, state), " ", remark, " "], note),
    renderFaults(cell, view),
  );
}

/** Pass or fail in words and a sign, with the utilisation as a figure and a bar. */
export function renderVerdict(cell: Cell, view: View): Child {
  const utilisation = utilisationOf(cell, view.frame);
  if (utilisation === undefined) return VERDICTS[stateOf(cell, view)];
  const bar = h("span", { class: "bar" }, h("span", { style: `width:${Math.round(100 * Math.min(1, utilisation))}%` }));

  return [VERDICTS[stateOf(cell, view)], " ", bar, h("span", { title: "Utilisation" }, utilisationText(utilisation))];
}

/** A cell's value as running text; empty if it has none that can be written so. */
export function valueText(cell: Cell, view: View): string {
  const value = view.frame[cell.index];
  if (value instanceof Failure || !cell.type) return "";
  if (cell.kind === "check") return value ? "passes" : "fails";
  if (cell.type.kind === "row") return `row ${(value as Row).index + 1} of ${cell.type.table.name}`;
  return isData(cell.type) ? formatValue(value as Data, unitOfCell(view, cell), cell.notes.digits) : "";
}

/** A name as running text, with its subscript. */
export function renderName(name: string): Tag {
  const dot = name.lastIndexOf(".") + 1;
  const { base, subscript } = splitName(name.slice(dot));
  return h(
    "span",
    { class: "name" },
    name.slice(0, dot),
    [...base].length === 1 ? h("i", {}, base) : base,
    subscript && h("sub", {}, subscript),
  );
}
