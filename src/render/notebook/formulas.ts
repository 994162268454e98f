import type { Cell } from "../../compile/program.ts";
import { isData, type TableType } from "../../compile/type.ts";
import { Failure, type Row } from "../../compile/value.ts";
import { isSettable } from "../../engine/inputs.ts";
import { formatValue } from "../../units/figure.ts";
import { h, type Attributes, type Child, type Tag } from "../markup.ts";
import type { Box } from "../math/box.ts";
import { renderMath } from "../math/mathml.ts";
import { nameBox, resultBox, stepSign, stepsOf } from "../math/steps.ts";
import { systemBoxes } from "../math/systems.ts";
import { stateOf } from "../summary.ts";
import { unitToTaste } from "../view.ts";
import type { Paper } from "./paper.ts";
import { renderLine, renderName, renderVerdict, valueText } from "./parts.ts";

const set = new WeakMap<Box, { width: number; tags: Tag[] }>();

/** `symbol = formula = numbers put in = result`, or an input's control. */
export function renderFormula(cell: Cell, attributes: Attributes, paper: Paper): Tag {
  const { view, width } = paper;
  const value = view.frame[cell.index];
  const failed = value instanceof Failure;
  const symbol = h(
    "span",
    { class: "own", tabindex: 0, role: "button", "aria-label": cell.name, "data-inspect": cell.index },
    renderMath(nameBox(cell), width),
  );
  const sign = h("math", { class: "sign" }, h("mo", { form: "infix" }, stepSign(cell).text));
  if (isSettable(cell)) {
    const control = paper.drawPlot
      ? h("output", {}, valueText(cell, view))
      : h("w-input", { "data-index": cell.index });
    return renderLine(
      cell,
      view,
      { ...attributes, class: "input" },
      h("div", { class: "steps" }, symbol, sign, control),
    );
  }
  // A document is drawn once, and keeping its tags would only fill the memory.
  const steps = stepsOf(cell, view).map((step) => (paper.drawPlot ? renderMath : setStep)(step, width));
  if (cell.kind === "check") {
    const verdict = h(
      "output",
      { class: `verdict ${stateOf(cell, view)}`, tabindex: 0, "data-inspect": cell.index },
      renderVerdict(cell, view),
    );
    const body = h(
      "div",
      { class: "steps" },
      steps.map((step, index) => h("span", { class: "step" }, index > 0 && sign, step)),
      verdict,
    );
    return renderLine(
      cell,
      view,
      { ...attributes, class: "check" },
      body,
      cell.notes.description ?? renderName(cell.name),
    );
  }
  const result = !failed && cell.type && renderResult(cell, paper);
  const body = h(
    "div",
    { class: "steps" },
    symbol,
    steps.map((step) => h("span", { class: "step" }, sign, step)),
    result && h("span", { class: "step" }, sign, h("output", { "data-inspect": cell.index }, result)),
  );
  const fields = !failed && cell.type?.kind === "row" && renderFields(cell, cell.type, value as Row, paper);
  return renderLine(cell, view, { ...attributes, class: "formula" }, [body, fields]);
}

export function renderSystem(cell: Cell, attributes: Attributes, { view, width }: Paper): Tag {
  const { equations, conditions } = systemBoxes(cell);
  const body = [
    equations.map((equation) =>
      h("div", { class: "steps" }, h("span", { class: "step" }, renderMath(equation, width))),
    ),
    h("div", { class: "steps conditions" }, h("span", { class: "step" }, renderMath(conditions, width))),
  ];
  const what = cell.statement?.type === "ode" ? (cell.notes.description ?? "Integrate") : "Solve";
  return renderLine(
    { ...cell, notes: cell.statement?.type === "ode" ? cell.notes : {} },
    view,
    { ...attributes, class: "system" },
    body,
    what,
  );
}

function renderResult(cell: Cell, { view, width }: Paper): Child {
  if (cell.type?.kind === "row") return valueText(cell, view);
  if (!isData(cell.type!)) return undefined;
  return cell.type.rank === 0 ? valueText(cell, view) : renderMath(resultBox(cell, view), width);
}

function renderFields({ name }: Cell, { columns }: TableType, { fields }: Row, { view }: Paper): Tag {
  const items = columns.map(({ name: field, type }, index) => {
    const unit = type.kind === "number" && typeof fields[index] === "number" ? type.unit : undefined;
    const value = formatValue(fields[index], unit && unitToTaste(view.taste, unit));
    return h("li", { "data-cell": `${name}.${field}` }, renderName(field), " = ", h("output", {}, value));
  });
  return h("ul", { class: "values" }, items);
}

/** The formula in symbols is the same box each time, and so the same tags: the page then has nothing to compare. */
function setStep(box: Box, width: number): Tag[] {
  if (set.get(box)?.width !== width) set.set(box, { width, tags: renderMath(box, width) });
  return set.get(box)!.tags;
}
