import type { Cell, Program } from "../../compile/program.ts";
import { isData, type NumberType, type PlainType } from "../../compile/type.ts";
import { Failure, type Data, type Frame, type Row } from "../../compile/value.ts";
import { PLAIN, type Unit } from "../../units/unit.ts";
import { downstream, upstream } from "../graph.ts";
import { isSettable } from "../inputs.ts";
import { cellsOf } from "../report.ts";

/** A value to report: a cell, or one field of a cell that is a row. */
export interface Output {
  readonly cell: Cell;
  readonly name: string;
  readonly type: NumberType | PlainType;
  readonly unit?: Unit;
  /** The column, for a field. */
  readonly field?: number;
}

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

export function outputsOf(cell: Cell): Output[] {
  const { name, type, unit } = cell;
  if (type && isData(type)) return [{ cell, name, type, unit }];
  if (type?.kind !== "row") return [];
  return type.columns.flatMap(({ type, fault, name: column }, field) => {
    const unit = type.kind === "number" ? (type.unit ?? PLAIN) : undefined;
    return fault && fault.index === undefined ? [] : { cell, name: `${name}.${column}`, type, unit, field };
  });
}

/** Nothing where the cell failed, or the field is blank. */
export function readOutput({ cell, field, type }: Output, frame: Frame): Data | undefined {
  const value = frame[cell.index];
  if (value instanceof Failure) return undefined;
  if (field === undefined) return value as Data;
  const found = (value as Row).fields[field];
  return type.kind !== "number" || Number.isFinite(found) ? found : undefined;
}
