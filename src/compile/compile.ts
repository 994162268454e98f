import { Problem, type Diagnostic } from "../language/diagnostic.ts";
import type { Sources } from "../language/sources.ts";
import { compileCell } from "./cells/compile.ts";
import { declare } from "./names/declare.ts";
import { orderCells } from "./names/order.ts";
import { findReferences } from "./names/references.ts";
import { diagnose } from "./place.ts";
import type { Draft, Program } from "./program.ts";

/** Checks names and dimensions, and turns each cell into a closure. Never throws: faults become diagnostics. */
export function compile(sources: Sources): Program {
  const { shared, notebooks, drafts, diagnostics } = declare(sources);
  for (const cell of drafts) cell.inputs = findReferences(cell);
  const cells = orderCells(drafts);
  cells.forEach((cell, index) => (cell.index = index));
  shared.slots = cells.length;
  for (const cell of cells) if (!cell.error && cell.inputs.every(({ type }) => type)) tryToCompile(cell);
  const found = drafts.flatMap(({ error, warnings }): Diagnostic[] => (error ? [error] : [...warnings]));
  return { sources, notebooks, cells, diagnostics: [...diagnostics, ...found] };
}

function tryToCompile(cell: Draft): void {
  try {
    Object.assign(cell, compileCell(cell));
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    cell.error = diagnose(cell, problem);
  }
}
