import { html, nothing, type TemplateResult } from "lit";
import { Failure } from "../../compile/value.ts";
import { renderName } from "../../render/notebook/parts.ts";
import { titleOf } from "../../render/outline.ts";
import { unitOfCell, type View } from "../../render/view.ts";
import { embed } from "../markup.ts";
import type { SheetRow } from "./rows.ts";
import { isEditable, plainText, unitText, type Column } from "./table.ts";
import { describeChange, differenceOf, shownValue } from "./values.ts";

const MARKS = { higher: "▲", lower: "▼", different: "≠" } as const;

/** An input is shown as it was given, and a result that is looked at closely with more digits than usual. */
const MORE_DIGITS = 7;

/** What stands at a place of the grid, and the classes that go with it. */
export function renderContent(view: View, row: SheetRow | undefined, column: Column): [unknown, string] {
  const broken = Boolean(column.computed?.reading.faults.length);
  if (!row) return [html`<span>${broken ? "⚠ " : ""}${column.title}</span>`, ""];
  const { cell } = row;
  if (!cell) return [html`<span>${titleOf(row.notebook)}</span>`, ""];
  if (column.kind === "name") return [html`<span>${embed(renderName(cell.name))}</span>`, ""];
  if (column.kind === "description" || column.kind === "unit")
    return [html`<span>${plainText(view, row, column)}</span>`, ""];
  const { frame } = column;
  if (!frame) return [broken ? "—" : "…", ""];
  const value = frame[cell.index];
  const difference = differenceOf(cell, frame, view.audit.frame);
  const text = shownValue(cell, frame, unitOfCell(view, cell), row.kind === "input" ? MORE_DIGITS : undefined);
  const fails = value instanceof Failure ? value.diagnostic : row.kind === "check" && !value;
  const mark = difference && html`<span class="mark" role="img" aria-label=${difference}>${MARKS[difference]}</span>`;
  // On a phone the sign alone gives the verdict, and the word leaves its room to the utilisation.
  const [, sign, word, share] = (row.kind === "check" && /^(\S)( \w+)( .+)$/.exec(text)) || [];
  const figure = share ? html`${sign}<span class="verdict-word">${word}</span>${share}` : text;
  return [html`${mark}<span>${figure}</span>`, `${difference ? "differs" : ""} ${fails ? "fails" : ""}`];
}

/** The line under the grid: all that does not fit in the active place. */
export function renderDetail(view: View, row: SheetRow | undefined, column: Column): TemplateResult {
  const cell = row?.cell;
  if (!cell) {
    const hint = !row && column.computed ? `${column.id}. Enter or a click applies, edits, renames or deletes it.` : "";
    return html`<span
      >${hint || "▲ ▼ ≠ mark what differs from the file. Type over a shaded input to change it."}</span
    >`;
  }
  const { frame = column.computed ? undefined : view.frame } = column;
  const [unit, own] = [unitOfCell(view, cell), view.audit.frame];
  const value = frame?.[cell.index];
  const figure =
    value instanceof Failure
      ? (value.diagnostic?.message ?? "pending")
      : frame && `${shownValue(cell, frame, unit, MORE_DIGITS)} ${unitText(view, cell)}`.trim();
  const change = frame && differenceOf(cell, frame, own) && describeChange(value!, own[cell.index], unit);
  return html`<span>
      <code>${cell.name}</code>
      ${cell.notes.description}${figure ? html`: <b>${figure}</b>` : nothing}${change ? `, ${change} from the file` : nothing}
      ${isEditable(row, column) && change ? html`<small class="wide-only">Delete gives it back the file’s value.</small>` : nothing}
    </span>
    <button type="button" data-goto=${cell.index}>Definition</button>`;
}
