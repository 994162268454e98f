import type { Cell } from "../../compile/program.ts";
import { isData } from "../../compile/type.ts";
import { Failure, type Data, type Frame, type Row, type TableValue } from "../../compile/value.ts";
import { audit, type Audit } from "../../engine/audit.ts";
import { runProgram, utilisationOf } from "../../engine/evaluate.ts";
import type { Report } from "../../engine/public.ts";
import { cellsOf, report } from "../../engine/report.ts";
import { counted } from "../../language/counted.ts";
import { chaptersOf } from "../../render/outline.ts";
import { utilisationText } from "../../render/summary.ts";
import { formatValue } from "../../units/figure.ts";
import { load, type LoadOptions } from "../load.ts";
import { printable, printDiagnostics } from "../print.ts";

const PIECE = 1_000_000;

export async function run(given: string, options: LoadOptions & { json?: boolean }): Promise<number> {
  const { program, inputs } = await load(given, options);
  const frame = runProgram(program, inputs);
  const audited = audit(
    program,
    inputs.size === 0 || !program.cells.some(({ notes }) => notes.printed) ? frame : undefined,
  );
  if (options.json) {
    const results = report(program, frame, audited);
    printJson(results);
    return results.errors.length ? 1 : 0;
  }
  for (const notebook of chaptersOf(program)) {
    const cells = cellsOf(notebook).filter(({ name, kind, scope }) => name && (!scope.owner || kind === "check"));
    const lines = cells.flatMap((cell) => describe(cell, frame, audited) ?? []);
    console.log(printable([notebook.path, ...lines.map((line) => `  ${line}`)].join("\n")));
  }
  if (inputs.size && audited.verdicts.size)
    console.log("Printed figures are judged at the file's own inputs, not at those set here.");
  return printDiagnostics(program, frame) ? 1 : 0;
}

export async function check(given: string, options: LoadOptions): Promise<number> {
  const { program, inputs } = await load(given, options);
  const frame = runProgram(program, inputs);
  const checks = chaptersOf(program)
    .flatMap(cellsOf)
    .filter(({ kind }) => kind === "check");
  const failed = checks.filter(({ index }) => frame[index] === false);
  const errors = printDiagnostics(program, frame);
  for (const cell of failed) {
    const { description } = cell.notes;
    console.log(printable(`${cell.id} ${verdictOf(cell, frame)}${description ? `: ${description}` : ""}`));
  }
  const passed = checks.filter(({ index }) => frame[index] === true).length;
  console.log(
    `${passed} of ${counted(checks.length, "check")} pass, ${failed.length} fail, ${counted(errors, "error")}`,
  );
  return errors || failed.length ? 1 : 0;
}

/** In pieces, as one text of long vectors would take several times their memory. */
function printJson({ cells, ...messages }: Report): void {
  let piece = '{"cells":[';
  cells.forEach((cell, index) => {
    piece += (index ? "," : "") + JSON.stringify(cell);
    if (piece.length < PIECE) return;
    process.stdout.write(piece);
    piece = "";
  });
  console.log(`${piece}],${JSON.stringify(messages).slice(1)}`);
}

function describe(cell: Cell, frame: Frame, { verdicts }: Audit): string | undefined {
  const { name, type, unit, notes } = cell;
  const value = frame[cell.index];
  if (value instanceof Failure || !type) return undefined;
  if (type.kind === "row") return `${name} = row ${(value as Row).index + 1} of ${type.table.name}`;
  if (type.kind === "table")
    return `${name}: a table of ${counted((value as TableValue).columns[0]?.length ?? 0, "row")}`;
  if (!isData(type)) return undefined;
  const result =
    cell.kind === "check"
      ? `${name} ${verdictOf(cell, frame)}`
      : `${name} = ${formatValue(value as Data, unit, notes.digits)}`;
  const remarks = [
    notes.description,
    notes.assumed && "(assumed)",
    notes.printed && `[printed ${notes.printed.text}: ${verdicts.get(cell)}]`,
  ];
  return `${result.replace(/[\u00a0\u202f]/g, " ").padEnd(36)}  ${remarks.filter(Boolean).join(" ")}`.trimEnd();
}

function verdictOf(cell: Cell, frame: Frame): string {
  const utilisation = utilisationOf(cell, frame);
  return `${frame[cell.index] ? "passes" : "FAILS"}${utilisation === undefined ? "" : ` at ${utilisationText(utilisation).replace("\u00a0", " ")}`}`;
}
