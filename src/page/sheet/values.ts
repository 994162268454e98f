import { EQUAL_WITHIN } from "../../compile/expressions/logic.ts";
import type { Cell } from "../../compile/program.ts";
import { Failure, type Data, type Frame, type Row, type Value } from "../../compile/value.ts";
import { utilisationOf } from "../../engine/evaluate.ts";
import { inputText } from "../../engine/inputs.ts";
import { VERDICTS } from "../../render/notebook/parts.ts";
import { utilisationText } from "../../render/summary.ts";
import { formatNumber, formatValue } from "../../units/figure.ts";
import { fromSi, type Unit } from "../../units/unit.ts";
import { FORMULA_START } from "../../export/spreadsheet.ts";

/** How a value stands to the file's own. */
export type Difference = "higher" | "lower" | "different";

/** A check differs if its verdict does, and else is higher or lower as its utilisation is. */
export function differenceOf(cell: Cell, frame: Frame, own: Frame): Difference | undefined {
  const [value, base] = [frame[cell.index], own[cell.index]];
  if (frame === own || (value instanceof Failure && !value.diagnostic)) return undefined;
  if (value instanceof Failure || base instanceof Failure)
    return value instanceof Failure && base instanceof Failure ? undefined : "different";
  if (cell.type?.kind === "row") return compare((value as Row).fields, (base as Row).fields);
  return compare(value, base) ?? compare(utilisationOf(cell, frame) ?? null, utilisationOf(cell, own) ?? null);
}

/** Without its unit, which has a column of its own. */
export function shownValue(cell: Cell, frame: Frame, unit: Unit | undefined, digits = cell.notes.digits): string {
  const value = frame[cell.index];
  if (value instanceof Failure) return value.diagnostic ? "error" : "…";
  if (cell.type?.kind === "row") return `row ${(value as Row).index + 1}`;
  if (cell.kind !== "check") return formatValue(value as Data, unit && { ...unit, text: "" }, digits);
  const utilisation = utilisationOf(cell, frame);
  const verdict = value ? VERDICTS.pass : VERDICTS.fail;
  if (utilisation === undefined) return verdict;
  return `${verdict} ${utilisationText(utilisation)}`;
}

/** With every digit, as a field or a spreadsheet reads it. */
export function exactValue(cell: Cell, frame: Frame, unit: Unit | undefined): string {
  const value = frame[cell.index];
  if (value instanceof Failure || cell.type?.kind === "row") return shownValue(cell, frame, unit);
  if (cell.kind === "check") return value ? "passes" : "fails";
  return typeof value === "string" || typeof value === "boolean"
    ? String(value)
    : inputText(value as Data, unit && { ...unit, text: "" });
}

/** `+20 (+25 %)`. A share of a temperature on a scale with an offset would mean nothing. */
export function describeChange(value: Value, base: Value, unit: Unit | undefined): string | undefined {
  if (typeof value !== "number" || typeof base !== "number") return undefined;
  const signed = (x: number): string => (x > 0 ? "+" : "") + formatNumber(x, 3);
  const step = unit ? fromSi(value, unit) - fromSi(base, unit) : value - base;
  const share = unit?.offset ? NaN : (100 * (value - base)) / Math.abs(base);
  return Number.isFinite(step)
    ? signed(step) + (Number.isFinite(share) ? ` (${signed(share)}\u00a0%)` : "")
    : undefined;
}

/** A spreadsheet must not take a text for a formula, nor its tabs and quotes for those between fields. */
export function toTabbed(rows: readonly (readonly string[])[]): string {
  const field = (text: string): string => {
    const flat = text.replace(/[\t\r\n]+/g, " ");
    const safe = FORMULA_START.test(flat) && Number.isNaN(Number(flat)) ? `'${flat}` : flat;
    return safe.startsWith('"') ? `"${safe.replaceAll('"', '""')}"` : safe;
  };
  return rows.map((row) => row.map(field).join("\t")).join("\n");
}

function compare(a: Value, b: Value): Difference | undefined {
  if (a === b) return undefined;
  if (typeof a === "number" && typeof b === "number")
    return Math.abs(a - b) <= EQUAL_WITHIN * Math.max(Math.abs(a), Math.abs(b))
      ? undefined
      : a > b
        ? "higher"
        : "lower";
  const same = Array.isArray(a) && Array.isArray(b) && a.length === b.length && !a.some((x, at) => compare(x, b[at]));
  return same ? undefined : "different";
}
