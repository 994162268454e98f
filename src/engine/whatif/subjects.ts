import type { Cell, Program } from "../../compile/program.ts";
import { downstream, upstream } from "../graph.ts";
import { isSettable } from "../inputs.ts";
import { cellsOf } from "../report.ts";

const checked = new WeakMap<Program, ReadonlySet<Cell>>();

/** The named cells in reading order, with those of instances and of imported notebooks. */
export function namedCells({ notebooks }: Program): Cell[] {
  return notebooks.flatMap(cellsOf).filter(({ name }) => name);
}

export function isCheck({ kind }: Cell): boolean {
  return kind === "check";
}

export function isNumber({ type }: Pick<Cell, "type">): boolean {
  return type?.kind === "number" && type.rank === 0;
}

export function isVariable(cell: Cell): boolean {
  return isSettable(cell) && isNumber(cell);
}

export function hasRange(cell: Cell): boolean {
  return isVariable(cell) && cell.notes.range !== undefined;
}

/** The formulas and checks that these inputs drive, in reading order. */
export function drivenBy(program: Program, inputs: readonly Cell[]): Cell[] {
  const driven = new Set(downstream(program, inputs));
  return namedCells(program).filter((cell) => driven.has(cell) && (cell.kind === "formula" || isCheck(cell)));
}

/** Whether any check depends on a cell. */
export function isChecked(program: Program, cell: Cell): boolean {
  if (!checked.has(program)) checked.set(program, new Set(upstream(namedCells(program).filter(isCheck))));
  return checked.get(program)!.has(cell);
}
