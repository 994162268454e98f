import { findUnit } from "./catalogue.ts";
import type { UnitSystem } from "./definitions.ts";
import { divide, MOMENT, multiply, NONE, TEMPERATURE, type Dimension } from "./dimension.ts";
import { parseUnit } from "./parse.ts";
import { findQuantity } from "./quantities.ts";
import { asInterval, combine, PLAIN, senseExponent, type Unit } from "./unit.ts";

/** Units that tell of a small part or a light load, and those that tell of a heavy one. */
const FINE = new Set(["um", "mm", "cm", "in", "mil", "MPa", "GPa", "psi", "ksi"]);
const HEAVY = new Set(["kN", "MN", "kNm", "MNm", "kW", "MW", "kJ", "MJ", "MPa", "GPa", "t", "tf", "kip", "ksi", "hp"]);
const ENERGY: Readonly<Record<UnitSystem, readonly string[]>> = { si: ["J", "kJ"], us: ["Btu"], technical: ["kcal"] };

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

/** The unit of a system that is nearest in size to this one. Times, angles and money stay as they are. */
export function inSystem(unit: Unit, system: UnitSystem): Unit {
  if (unit.dimension === TEMPERATURE) return temperatureIn(unit, system);
  const foreign = unit.parts.some(({ named }) => named.system !== system && named.system !== "si");
  const usual = unit.dimension === MOMENT && isEnergyUnit(unit) ? ENERGY : findQuantity(unit.dimension)?.units;
  if (unit.dimension === NONE || (system === "si" && !foreign)) return unit;
  if (unit.parts.every(({ named }) => named.system === system)) return unit;
  if (usual && usual[system].join() !== usual.si.join() && senseExponent(unit, "angle", "turn") === 0) {
    return closest(usual[system].map(parseUnit), unit);
  }
  if (usual && foreign) return closest(usual.si.map(parseUnit), unit);
  if (unit.parts.length === 1 && unit.parts[0].exponent[0] === unit.parts[0].exponent[1]) return unit;
  const parts = unit.parts.flatMap(({ name, named, exponent: [n, d] }) =>
    inSystem(asInterval(parseUnit(name)), named.dimension === TEMPERATURE && system !== "us" ? "si" : system).parts.map(
      (part) => ({ ...part, exponent: [part.exponent[0] * n, part.exponent[1] * d] as const }),
    ),
  );
  return combine(parts);
}

/** Other units in which a reader may want this one's values. */
export function alternativeUnits(unit: Unit): Unit[] {
  const usual = findQuantity(unit.dimension)?.units;
  const all = [unit, ...(["si", "us", "technical"] as const).map((system) => inSystem(unit, system))];
  if (senseExponent(unit, "angle", "turn") > 0) {
    all.push(...["deg", "rad", "rev", "rpm", "rad/s"].map(parseUnit));
  } else if (unit.dimension === MOMENT && isEnergyUnit(unit)) {
    all.push(...["J", "kJ", "kWh"].map(parseUnit));
  } else if (unit.dimension !== TEMPERATURE) {
    all.push(...[...Object.values(usual ?? {}).flat(), "min", "h", "day", "year"].map(parseUnit));
  }
  const fitting = all.filter(({ dimension }) => dimension === unit.dimension);
  return [...new Map(fitting.map((each) => [each.text, each])).values()];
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

function temperatureIn(unit: Unit, system: UnitSystem): Unit {
  const [{ named }] = unit.parts;
  if (unit.parts.length > 1 || (named.system === "us") === (system === "us")) return unit;
  const [scale, difference, absolute] = system === "us" ? ["degF", "deltaF", "degR"] : ["degC", "K", "K"];
  if (unit.offset !== 0) return parseUnit(scale);
  return parseUnit(named.offset !== 0 || named.sense === "interval" ? difference : absolute);
}

function closest(candidates: readonly Unit[], to: Unit): Unit {
  const gap = (unit: Unit): number => Math.abs(Math.log(unit.factor / to.factor));
  return candidates.reduce((best, unit) => (gap(unit) < gap(best) ? unit : best));
}
