import { findUnit } from "./catalogue.ts";
import type { UnitSystem } from "./definitions.ts";
import { divide, MOMENT, multiply, NONE, type Dimension } from "./dimension.ts";
import { parseUnit } from "./parse.ts";
import { findQuantity } from "./quantities.ts";
import { asInterval, combine, PLAIN, senseExponent, type Unit } from "./unit.ts";

/** Units that tell of a small part or a light load, and those that tell of a heavy one. */
const FINE = new Set(["um", "mm", "cm", "in", "mil", "MPa", "GPa", "psi", "ksi"]);
const HEAVY = new Set(["kN", "MN", "kNm", "MNm", "kW", "MW", "kJ", "MJ", "MPa", "GPa", "t", "tf", "kip", "ksi", "hp"]);
export const ENERGY: Readonly<Record<UnitSystem, readonly string[]>> = {
  si: ["J", "kJ"],
  us: ["Btu"],
  technical: ["kcal"],
};

/**
 * The unit for a result that has no `->`, from the units of its formula's operands. It never looks at a value, so
 * that a slider does not change the unit.
 */
export function chooseUnit(dimension: Dimension, operands: readonly Unit[], isEnergy = false): Unit {
  if (dimension === NONE) return PLAIN;
  const fits = (unit: Unit): boolean =>
    unit.dimension === dimension && unit.offset === 0 && (dimension !== MOMENT || isEnergyUnit(unit) === isEnergy);
  const same = operands.find(fits);
  if (same) return same;
  const system = systemOf(operands);
  const usual = dimension === MOMENT && isEnergy ? ENERGY[system] : findQuantity(dimension)?.units[system];
  if (!usual) return compose(dimension, operands);
  const symbols = operands.flatMap(({ parts }) => parts.map(({ named }) => named.symbol));
  return parseUnit(usual[prefersLarge(dimension, symbols) ? usual.length - 1 : 0]);
}

export function isEnergyUnit(unit: Unit): boolean {
  return senseExponent(unit, "energy") > 0;
}

function prefersLarge(dimension: Dimension, symbols: readonly string[]): boolean {
  if (dimension.text === "kg/(m*s^2)")
    return !symbols.some((symbol) => ["Pa", "kPa", "bar", "kg", "lbf"].includes(symbol));
  if (dimension.text === "kg") return symbols.includes("t");
  if (dimension.exponents.has("kg")) return symbols.some((symbol) => HEAVY.has(symbol));
  return dimension.exponents.has("s") || !symbols.some((symbol) => FINE.has(symbol));
}

/** Another system is chosen only where no operand is in a unit that belongs to SI alone. */
function systemOf(operands: readonly Unit[]): UnitSystem {
  const named = operands.flatMap(({ parts }) => parts.map((part) => part.named));
  const mechanical = named.filter(({ dimension }) => dimension.exponents.has("kg") || dimension.exponents.has("m"));
  if (mechanical.length && mechanical.every(({ system }) => system === "us")) return "us";
  const loads = mechanical.filter(({ dimension }) => dimension.exponents.has("kg"));
  return loads.length && loads.every(({ system }) => system === "technical") ? "technical" : "si";
}

/** A product or quotient of two operands' units (`UAH/h`), or else base units. */
function compose(dimension: Dimension, operands: readonly Unit[]): Unit {
  const few = operands.filter((unit) => unit.dimension !== NONE).slice(0, 8);
  const simple = [...few, ...few.flatMap(({ parts }) => parts.map(({ name }) => parseUnit(name)))];
  const single = simple.find((unit) => unit.dimension === dimension);
  if (single) return asInterval(single);
  for (const a of simple) {
    for (const b of simple) {
      if (a.parts.some(({ named }) => b.parts.some((part) => part.named.dimension === named.dimension))) continue;
      if (multiply(a.dimension, b.dimension) === dimension) return combine([...a.parts, ...b.parts]);
      if (divide(a.dimension, b.dimension) !== dimension) continue;
      return combine([
        ...a.parts,
        ...b.parts.map((p) => ({ ...p, exponent: [-p.exponent[0], p.exponent[1]] as const })),
      ]);
    }
  }
  return combine([...dimension.exponents].map(([name, exponent]) => ({ name, named: findUnit(name)!, exponent })));
}
