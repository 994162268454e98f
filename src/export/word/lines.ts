import { Paragraph, TableRow } from "docx";
import type { Cell } from "../../compile/program.ts";
import { isData } from "../../compile/type.ts";
import { Failure } from "../../compile/value.ts";
import { row, token, type Box } from "../../render/math/box.ts";
import { nameBox, resultBox, stepSign, stepsOf } from "../../render/math/steps.ts";
import { systemBoxes } from "../../render/math/systems.ts";
import { valueText } from "../../render/notebook/parts.ts";
import type { View } from "../../render/view.ts";
import type { Block, Context } from "./context.ts";
import { setEquations, type Step } from "./equations.ts";
import { paragraphOf } from "./runs.ts";
import { COLOURS, TEXT_WIDTH } from "./styles.ts";
import { cellOf, ruledTable, shaded } from "./tables.ts";
import { findAll, is, isBranch, type Branch } from "./tree.ts";

/** The description, the mathematics and the reference. */
const WIDTHS = [2100, TEXT_WIDTH - 3250, 1150];
/** The room for a formula, in ems. */
const FORMULA_WIDTH = 27;

/** Lines of a calculation as one table. `write` sets what stands below a line: its remarks and faults. */
export function writeLines(
  lines: readonly Branch[],
  context: Context,
  write: (part: Branch, context: Context) => Block[],
): Block[] {
  const rows = lines.map((line) => {
    const [what, body, margin] = [".what", ".body", ".margin"].map((name) => findAll(line, name).at(0));
    const below = line.children.filter(isBranch).filter((child) => ![what, body, margin].includes(child));
    const remarks = below.flatMap((each) => write(each, { ...context, paragraph: { style: "Remark" } })) as Paragraph[];
    const references = (margin?.children ?? []).map((each) => paragraphOf([each], context, { style: "Reference" }));
    const contents = [
      [paragraphOf(what?.children ?? [], context, { style: "Description" }, line)],
      [...writeBody(line, body!, context), ...remarks],
      references,
    ];
    const children = contents.map((paragraphs, index) =>
      cellOf(WIDTHS[index], paragraphs.length ? paragraphs : [new Paragraph({ style: "Description" })], {
        verticalAlign: "center",
        ...(is(line, ".check") && shaded(COLOURS.wash)),
      }),
    );
    return new TableRow({ children, cantSplit: true });
  });
  return ruledTable(WIDTHS, rows);
}

function writeBody(line: Branch, body: Branch, context: Context): Paragraph[] {
  const text = (parts: Branch["children"]): Paragraph => paragraphOf(parts, context, { style: "Equation" });
  const listed = (list: Branch): Paragraph =>
    text(list.children.flatMap((item, index) => (index ? [";   ", item] : item)));
  if (is(line, ".import")) return [listed(body)];
  if (is(line, ".other") || !line.cell) return [text(body.children)];
  const equations = equationsOf(line.cell, context.view).flatMap((steps) => setEquations(steps, FORMULA_WIDTH));
  return [
    ...equations.map((each) => new Paragraph({ style: "Equation", children: [each] })),
    ...findAll(body, ".values").map(listed),
    ...findAll(body, ".verdict").map((verdict) =>
      paragraphOf([verdict], context, { style: "TableText", alignment: "right" }),
    ),
  ];
}

function equationsOf(cell: Cell, view: View): Step[][] {
  if (cell.kind === "system") {
    const { equations, conditions } = systemBoxes(cell);
    return [...equations, conditions].map((box) => [{ box }]);
  }
  const signed = (box: Box): Box => row(stepSign(cell), box);
  const steps = stepsOf(cell, view);
  if (cell.kind === "check") return [steps.map((box, index) => ({ box: index ? signed(box) : box }))];
  const result = resultOf(cell, view);
  return [
    [
      { box: nameBox(cell) },
      ...steps.map((box) => ({ box: signed(box) })),
      ...(result ? [{ box: signed(result), bold: true }] : []),
    ],
  ];
}

function resultOf(cell: Cell, view: View): Box | undefined {
  if (!cell.type || view.frame[cell.index] instanceof Failure) return undefined;
  if (cell.type.kind === "row") return token("text", valueText(cell, view));
  return isData(cell.type) ? resultBox(cell, view) : undefined;
}
