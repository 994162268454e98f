import type { Cell, Program, Scope } from "../compile/program.ts";
import { isData } from "../compile/type.ts";
import { Failure, type Data, type Frame } from "../compile/value.ts";
import type { Diagnostic } from "../language/diagnostic.ts";
import type { Document } from "../language/document.ts";
import { sharedLimitOf } from "../language/limits.ts";
import { positionOf } from "../language/position.ts";
import { findDocument, notebookId } from "../language/sources.ts";
import { fromSi, type Unit } from "../units/unit.ts";
import type { Audit, Verdict } from "./audit.ts";
import { utilisationOf } from "./evaluate.ts";
import { outputsOf, readOutput } from "./outputs.ts";
import type { CellReport, Message, Report } from "./public.ts";

export function report(program: Program, frame: Frame, { verdicts }: Audit): Report {
  const named = program.notebooks
    .flatMap(cellsOf)
    .filter(({ name, index }) => name && !(frame[index] instanceof Failure));
  const messages = (severity: Diagnostic["severity"]): Message[] =>
    all.filter((each) => each.severity === severity).map((each) => toMessage(program, each));
  const all = diagnosticsOf(program, frame);
  return {
    cells: named.flatMap((cell) => reportCell(cell, frame, verdicts.get(cell))),
    errors: messages("error"),
    warnings: messages("warning"),
  };
}

/** A notebook's cells in reading order, each instance followed by its own. */
export function cellsOf({ cells }: Scope): Cell[] {
  return cells.flatMap((cell) => (cell.instance ? [cell, ...cellsOf(cell.instance)] : cell));
}

/** Those of compiling and those of running, by notebook and place. */
export function diagnosticsOf(program: Program, frame: Frame): Diagnostic[] {
  const running = program.cells.flatMap(({ index, error }) => {
    const value = frame[index];
    return (value instanceof Failure && value.origin === index && !error && value.diagnostic) || [];
  });
  const order = new Map(program.notebooks.map(({ path }, index) => [path, index]));
  const unique = new Map(
    [...program.diagnostics, ...running].map((each) => [`${each.file} ${each.from} ${each.message}`, each]),
  );
  const passed = new Set<string>();
  return [...unique.values()]
    .sort((a, b) => (order.get(a.file) ?? -1) - (order.get(b.file) ?? -1) || a.from - b.from)
    .filter(({ message }) => {
      const limit = sharedLimitOf(message);
      return limit === undefined || (!passed.has(limit) && passed.add(limit));
    });
}

export function toMessage(program: Program, { file, from, message }: Diagnostic): Message {
  return { file, ...positionOf(documentOf(program, file), from), message };
}

/** `2-shaft.md:14:9` */
export function placeOf(program: Program, diagnostic: Diagnostic): string {
  const { file, line, column } = toMessage(program, diagnostic);
  return `${file}:${line}:${column}`;
}

export function documentOf({ sources }: Program, file: string): Document | undefined {
  return findDocument(sources, file);
}

/** A value in SI, in a unit. */
export function inUnit(value: Data, unit: Unit): Data {
  return typeof value === "object"
    ? value.map((each) => inUnit(each, unit))
    : typeof value === "number"
      ? fromSi(value, unit)
      : value;
}

/** A row gives its fields too. The cell must have a value. */
export function reportCell(cell: Cell, frame: Frame, verdict: Verdict | undefined): CellReport[] {
  const { name, type, unit } = cell;
  const { description, printed, claimed, note, assumed } = cell.notes;
  const notebook = notebookId(cell.notebook.path);
  const value = frame[cell.index];
  const given = cell.kind === "input" && cell.scope.owner ? "formula" : cell.kind;
  const kind = (type?.kind === "row" || type?.kind === "table" ? type.kind : given) as CellReport["kind"];
  const own: CellReport = {
    notebook,
    name,
    kind,
    ...(type && isData(type) && measured(value as Data, unit)),
    utilisation: utilisationOf(cell, frame),
    description,
    printed: printed && verdict && { value: printed.text, verdict },
    claimed,
    note,
    assumed,
  };
  if (type?.kind !== "row") return [own];
  const fields = outputsOf(cell).flatMap((output): CellReport[] => {
    const field = readOutput(output, frame);
    return field === undefined
      ? []
      : [{ notebook, name: output.name, kind: "formula", ...measured(field, output.unit) }];
  });
  return [own, ...fields];
}

function measured(value: Data, unit: Unit | undefined): Pick<CellReport, "value" | "unit" | "si"> {
  return unit ? { value: inUnit(value, unit), unit: unit.text, si: value } : { value };
}
