import type { Cell } from "../compile/program.ts";
import { Failure, type Data, type Row, type TableValue, type Value } from "../compile/value.ts";

/** Of a table from a file, the page shows this many rows, and any that is chosen. */
export const ROWS_SHOWN = 60;

/** A field of a row is listed as a cell of its own. */
const ELEMENTS_IN_A_FIELD = 20;
const ELEMENTS_IN_A_SHOWN_CELL = 3;
const CHARACTERS_IN_AN_ELEMENT = 20;

/** A result's share of `LIMITS.elements`: about what it takes to keep and to list. Of a table as it was read, only what is shown counts. */
export function elementsOf({ type, kind }: Cell, value: Value): number {
  if (typeof value === "number" || value === null || value instanceof Failure) return 0;
  switch (type?.kind) {
    case "number":
    case "boolean": {
      const list = value as Data[];
      return (list.length ?? 0) * (type.rank === 2 ? (list[0] as Data[])?.length || 1 : 1);
    }
    case "text":
      return sizeOfTexts(value as Data);
    case "row":
      return ELEMENTS_IN_A_FIELD * (value as Row).fields.length + sizeOfTexts((value as Row).fields);
    case "table": {
      const { columns } = value as TableValue;
      const rows = columns[0]?.length ?? 0;
      return (
        columns.length * (ELEMENTS_IN_A_SHOWN_CELL * Math.min(rows + 1, ROWS_SHOWN) + (kind === "table" ? 0 : rows))
      );
    }
    default:
      return 0;
  }
}

function sizeOfTexts(value: Data): number {
  if (typeof value === "object") return value.reduce<number>((sum, each) => sum + 1 + sizeOfTexts(each), 0);
  return typeof value === "string" ? Math.floor(value.length / CHARACTERS_IN_AN_ELEMENT) : 0;
}
