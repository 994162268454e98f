import type { Cell, Scope } from "../compile/program.ts";
import { Failure, type Data } from "../compile/value.ts";
import type { Verdict } from "../engine/audit.ts";
import { cellsOf } from "../engine/report.ts";
import { formatValue } from "../units/figure.ts";
import { formatUnit, superscript } from "../units/format.ts";
import { sourceNoun } from "./outline.ts";
import { unitOfCell, type View } from "./view.ts";
import { percent } from "./whatif/words.ts";

export type CheckState = "pass" | "fail" | "pending" | "error";

const checks = new WeakMap<Scope, readonly Cell[]>();

/** In reading order, those of its instances too. */
export function checksOf(notebook: Scope): readonly Cell[] {
  if (!checks.has(notebook))
    checks.set(
      notebook,
      cellsOf(notebook).filter(({ kind }) => kind === "check"),
    );
  return checks.get(notebook)!;
}

export function stateOf({ index }: Cell, { frame }: View): CheckState {
  const value = frame[index];
  return value instanceof Failure ? (value.diagnostic ? "error" : "pending") : value ? "pass" : "fail";
}

export function isPending({ index }: Cell, { frame }: View): boolean {
  const value = frame[index];
  return value instanceof Failure && !value.diagnostic;
}

/** Near the limit it has more digits, so that a check does not seem to fail at 100 %. */
export function utilisationText(utilisation: number): string {
  return percent(utilisation, Math.abs(utilisation - 1) < 5e-3 ? 5 : 3);
}

export function countVerdicts(notebooks: readonly Scope[], { audit }: View): Record<Verdict, number> {
  const counts = { agrees: 0, inherited: 0, differs: 0 };
  for (const [cell, verdict] of audit.verdicts) if (notebooks.includes(cell.notebook)) counts[verdict]++;
  return counts;
}

/** The printed figure with the digits and the unit of the source. */
export function printedText({ notes: { printed } }: Cell): string {
  if (!printed) return "";
  const figure = printed.text
    .replace(/^-/, "−")
    .replace(/e(.+)/, (_, power) => `×10${superscript(String(Number(power)))}`);
  return `${figure} ${formatUnit(printed.unit)}`.replace(/ (°?)$/, "$1");
}

/** What the audit has to say of a cell, where the source and the recomputation part. */
export function auditRemark(cell: Cell, view: View): string | undefined {
  const { audit, frame } = view;
  const [noun, own] = [sourceNoun(cell.notebook), audit.frame[cell.index]];
  const { claimed } = cell.notes;
  if (claimed !== undefined) {
    const verb = (passes: unknown): string => (passes ? "passes" : "fails");
    if (typeof own !== "boolean" || own === claimed) return undefined;
    return `The ${noun} finds that this ${verb(claimed)}${frame[cell.index] === own ? "" : `; recomputed at its inputs, it ${verb(own)}`}.`;
  }
  const verdict = audit.verdicts.get(cell);
  if (!verdict || verdict === "agrees") return undefined;
  const moved =
    frame[cell.index] === own
      ? ""
      : ` (recomputed at its inputs: ${formatValue(own as Data, unitOfCell(view, cell), cell.notes.digits)})`;
  return `The ${noun} prints ${printedText(cell)}${moved}${verdict === "inherited" ? ", which follows from its earlier figures" : ""}.`;
}

/** Which inputs are not the file's own, and what that means for the audit. Empty if none is changed. */
export function changedInputsNotice(view: View, notebook: Scope): string {
  const changed = [...view.inputs].map(
    ([cell, value]) => `${cell.name} = ${formatValue(value, unitOfCell(view, cell))}`,
  );
  if (changed.length === 0) return "";
  const listed =
    changed.length > 4 ? `${changed.slice(0, 3).join(", ")} and ${changed.length - 3} more` : changed.join(", ");
  const noun = sourceNoun(notebook);
  return `Changed: ${listed}.${view.audit.verdicts.size ? ` The inputs are no longer the ${noun}’s; the audit stays at its own.` : ""}`;
}
