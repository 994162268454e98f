import { ENERGY, isEnergyUnit } from "./choose.ts";
import type { UnitSystem } from "./definitions.ts";
import { MOMENT, NONE, TEMPERATURE } from "./dimension.ts";
import { parseUnit } from "./parse.ts";
import { findQuantity } from "./quantities.ts";
import { asInterval, combine, senseExponent, type Unit } from "./unit.ts";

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
