import type { Taste } from "../render/view.ts";
import type { UnitSystem } from "../units/definitions.ts";
import { parseUnit } from "../units/parse.ts";
import { asInterval } from "../units/unit.ts";

/** The reader's units as JSON. */
export interface SavedTaste {
  readonly system?: UnitSystem;
  /** By the cell's id. `interval` marks a degree that measures a difference. */
  readonly units?: readonly { readonly id: string; readonly text: string; readonly interval: boolean }[];
}

export function saveTaste({ system, units = new Map() }: Taste): SavedTaste {
  return { system, units: [...units].map(([id, { text, offset }]) => ({ id, text, interval: offset === 0 })) };
}

export function restoreTaste({ system, units = [] }: SavedTaste): Taste {
  return {
    system,
    units: new Map(
      units.map(({ id, text, interval }) => [id, interval ? asInterval(parseUnit(text)) : parseUnit(text)]),
    ),
  };
}
