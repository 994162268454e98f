import type { Cell, Program } from "../compile/program.ts";
import type { Frame } from "../compile/value.ts";
import { audit, type Audit } from "../engine/audit.ts";
import { NO_INPUTS, runProgram, type Inputs } from "../engine/evaluate.ts";
import type { UnitSystem } from "../units/definitions.ts";
import { inSystem } from "../units/systems.ts";
import type { Unit } from "../units/unit.ts";

/** All that a page or a document is drawn from. */
export interface View {
  readonly program: Program;
  readonly frame: Frame;
  readonly inputs: Inputs;
  readonly audit: Audit;
  readonly taste: Taste;
}

/** The units that the reader has asked for. They never change the file. */
export interface Taste {
  /** Absent for the units as they are written. */
  readonly system?: UnitSystem;
  /** For single cells, by id. */
  readonly units?: ReadonlyMap<string, Unit>;
}

const inSystems = new WeakMap<Unit, Partial<Record<UnitSystem, Unit>>>();

/** A view that does not change, for an export. */
export function stillView(program: Program, inputs: Inputs = NO_INPUTS, taste: Taste = {}): View {
  const frame = runProgram(program, inputs);
  return { program, frame, inputs, taste, audit: audit(program, inputs.size ? undefined : frame) };
}

/** The unit in which the reader sees a cell. */
export function unitOfCell({ taste }: Pick<View, "taste">, { id, unit }: Cell): Unit | undefined {
  const own = taste.units?.get(id);
  return unit && (own?.dimension === unit.dimension ? own : unitToTaste(taste, unit));
}

/** The unit in which the reader sees any other value that is written in this one. */
export function unitToTaste({ system }: Taste, unit: Unit): Unit {
  if (!system) return unit;
  const known = inSystems.get(unit) ?? {};
  inSystems.set(unit, known);
  return (known[system] ??= inSystem(unit, system));
}
