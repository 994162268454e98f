import { Problem } from "../../language/diagnostic.ts";
import type { UnitSyntax } from "../../language/syntax.ts";
import { chooseUnit, isEnergyUnit } from "../../units/choose.ts";
import { divide, FORCE, isPowerOfTime, MASS, NONE, RATE, TEMPERATURE } from "../../units/dimension.ts";
import { parseUnit } from "../../units/parse.ts";
import { describeDimension } from "../../units/quantities.ts";
import { asInterval, PLAIN, senseExponent, type Unit } from "../../units/unit.ts";
import { quote, warn, type Context, type Operand } from "../expressions/context.ts";
import { checkWeight, heatClash, heatOfUnit } from "../expressions/heat.ts";
import { asNumber } from "../expressions/kinds.ts";
import { rateKind, spinClash, spinOfCell } from "../expressions/spin.ts";
import { describeType, type NumberType, type Type } from "../type.ts";

/** The type that a result has as a cell: `unit` is the one shown, and is absent for a plain number. */
export function typeAsShown(result: Operand, target: UnitSyntax | undefined, context: Context): Type {
  if (target) return convert(result, target, context);
  const { type, node } = result;
  if (type.kind !== "number") return type;
  checkWeight(type, node, context);
  const unit = shownUnit(type, context.tally.units);
  const heat = type.heat?.celsius && type.heat.weight ? { weight: 1, celsius: true } : type.heat;
  const zero = type.zero && !unit.text;
  return { ...type, zero, unit: unit.text ? unit : undefined, spin: spinOfCell(type, undefined), heat };
}

/** Checks `->`. The value stays in SI. */
export function convert(result: Operand, target: UnitSyntax, context: Context): NumberType {
  const { type, node } = asNumber(result, "->");
  if (type.dimension !== target.unit.dimension && !type.zero) {
    const usual = shownUnit(type, context.tally.units).text;
    const weighs = divide(target.unit.dimension, type.dimension) === divide(FORCE, MASS);
    const cure = weighs
      ? "if a mass stands for its weight, multiply it by 9.81 m/s^2, or write it in kgf or lbf"
      : usual
        ? `correct the formula, or write -> ${usual}`
        : `give its numbers their units, as in 5 ${target.unit.text}`;
    const message = `this is ${describeType(type)}, but ${target.unit.text || 1} is ${describeDimension(target.unit.dimension)}: ${cure}`;
    throw new Problem(message, target);
  }
  checkWeight(type, node, context);
  const clash =
    spinClash(type, target.unit, quote(context, node)) ??
    (type.heat?.weight === 0 ? undefined : heatClash(type, target.unit));
  if (clash) warn(context, clash, target);
  if (type.zero && target.unit.offset)
    warn(context, `a bare 0 is absolute zero here: write 0 ${target.unit.text}`, node);
  const unit = type.heat?.weight === 0 ? asInterval(target.unit) : target.unit;
  const { dimension } = unit;
  return {
    kind: "number",
    rank: type.rank,
    dimension,
    constant: unit.text ? undefined : type.constant,
    unit: unit.text ? unit : undefined,
    energy: isEnergyUnit(unit),
    spin: unit.text ? spinOfCell({ ...type, dimension, unit }, unit) : undefined,
    heat: heatOfUnit(unit) ?? (type.heat && { ...type.heat, weight: type.heat.weight && 1, celsius: false }),
  };
}

/** The unit of a result that has no `->`. */
export function shownUnit(type: NumberType, operands: readonly Unit[]): Unit {
  const { dimension, unit, spin, heat } = type;
  const angular = (each: Unit): boolean => senseExponent(each, "angle", "turn") > 0;
  if (dimension === NONE) return unit ?? (spin?.angle === 1 ? parseUnit(spin.rpm ? "rev" : "deg") : PLAIN);
  if (dimension === RATE) {
    const kind = rateKind(type);
    const wantsAngle = kind === "angular" || kind === "root";
    if (unit && (!kind || angular(unit) === wantsAngle)) return unit;
    return parseUnit(wantsAngle ? "rad/s" : kind ? "Hz" : "1/s");
  }
  if (dimension === TEMPERATURE && unit?.offset && !(heat?.celsius && heat.weight)) {
    return parseUnit(unit.parts[0].named.system === "us" ? (heat?.weight === 0 ? "deltaF" : "degR") : "K");
  }
  if (unit) return unit;
  if (dimension.text === "1/s^2" && spin?.angle === 1) return parseUnit("rad/s^2");
  const neutral = operands.filter((each) => !(isPowerOfTime(each.dimension) && angular(each)));
  return chooseUnit(dimension, neutral, type.energy);
}
