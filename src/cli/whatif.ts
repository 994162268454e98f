import type { Cell, Program } from "../compile/program.ts";
import type { Failure } from "../compile/value.ts";
import { placeOf } from "../engine/report.ts";
import { namedCells } from "../engine/whatif/subjects.ts";
import { notebookId } from "../language/sources.ts";
import { printable } from "./print.ts";

/** Gives a cell's name as `--set` takes it: with its notebook only where several define the name. */
export function labeller(program: Program): (cell: Cell) => string {
  const uses = new Map<string, number>();
  for (const { name } of namedCells(program)) uses.set(name, (uses.get(name) ?? 0) + 1);
  return ({ name, id }) => (uses.get(name) === 1 ? name : id);
}

export function notebookOf({ notebook }: Cell): string {
  return notebookId(notebook.path);
}

/** `2-shaft.md:14:9  division by zero: …` */
export function describeFailure(program: Program, { diagnostic }: Failure): string {
  if (!diagnostic) return "it reads a cell that has an error";

  return `${placeOf(program, diagnostic)}  ${diagnostic.message}`;
}

/** Prints rows with their columns lined up. */
export function printTable(rows: readonly (readonly string[])[], indent = ""): void {
  const widths: number[] = [];
  for (const row of rows) row.forEach((text, at) => (widths[at] = Math.max(widths[at] ?? 0, text.length)));
  for (const row of rows) printLine(indent + row.map((text, at) => text.padEnd(widths[at])).join("  "));
}

export function printLine(line: string): void {
  console.log(printable(line.replace(/[\u00a0\u202f]/g, " ").trimEnd()));
}
