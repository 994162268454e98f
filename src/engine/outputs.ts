import type { Cell } from "../compile/program.ts";
import { isData, type NumberType, type PlainType } from "../compile/type.ts";
import { Failure, type Data, type Frame, type Row } from "../compile/value.ts";
import { PLAIN, type Unit } from "../units/unit.ts";

/** A value to report: a cell, or one field of a cell that is a row. */
export interface Output {
  readonly cell: Cell;
  readonly name: string;
  readonly type: NumberType | PlainType;
  readonly unit?: Unit;
  /** The column, for a field. */
  readonly field?: number;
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
