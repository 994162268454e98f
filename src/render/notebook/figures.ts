import type { DiagramValue } from "../../compile/diagrams/diagram.ts";
import type { Cell } from "../../compile/program.ts";
import { Failure } from "../../compile/value.ts";
import { formatValue } from "../../units/figure.ts";
import { renderDiagram } from "../diagrams/render.ts";
import { h, type Attributes, type Child, type Tag } from "../markup.ts";
import { unitToTaste, type View } from "../view.ts";
import { renderFaults } from "./faults.ts";
import type { Paper } from "./paper.ts";

export function renderFigure(cell: Cell, attributes: Attributes, { view, drawPlot }: Paper): Tag {
  const value = view.frame[cell.index];
  const broken =
    !cell.evaluate || (value instanceof Failure && (value.diagnostic !== undefined || cell.kind === "diagram"));
  const { title, description, note, ref } = cell.notes;
  const still = (): Child =>
    cell.kind === "plot" ? drawPlot!(cell) : h("div", { class: "picture" }, drawDiagram(cell, view));
  const picture = !broken && (drawPlot ? still() : h(`w-${cell.kind}`, { "data-index": cell.index }));
  const caption = [description, note, ref].filter(Boolean).join(" ");
  return h(
    "div",
    { ...attributes, class: "figure" },
    cell.kind === "diagram" && title !== undefined && h("p", { class: "figure-title" }, title),
    picture,
    caption && h("p", { class: "caption" }, caption),
    renderFaults(cell, view),
  );
}

/** A diagram's picture, in the reader's units. */
export function drawDiagram(cell: Cell, { frame, taste }: View, phase?: number): Tag {
  return renderDiagram(frame[cell.index] as DiagramValue, {
    show: (si, unit) => formatValue(si, unitToTaste(taste, unit)),
    phase,
  });
}
