import { Problem, type Span } from "../../language/diagnostic.ts";
import { isExact, NONE, raise, TEMPERATURE } from "../../units/dimension.ts";
import { toFraction } from "../../units/fraction.ts";
import { describeType, type NumberType, type Typed } from "../type.ts";
import type { Evaluate } from "../value.ts";
import { mismatch, quote, thrower, type Context, type Operand } from "./context.ts";
import { elementwise, highestRank } from "./elementwise.ts";
import { checkWeight, heatOfSum } from "./heat.ts";
import { asNumber, ofDimension, sameDimension, type Numeric } from "./kinds.ts";
import { add, subtract } from "./scalar-arithmetic.ts";
import { mergeSpin, spinOfPower } from "./spin.ts";
import { vectorArithmetic } from "./vector-arithmetic.ts";

/** A power whose dimension would depend on an input. A call may cure it, by passing a constant. */
export class VaryingPower extends Problem {}

export function checkSum(operator: "+" | "-", left: Operand, right: Operand, span: Span, context: Context): Typed {
  const [a, b] = [asNumber(left, operator), asNumber(right, operator)];
  const sign = operator === "+" ? 1 : -1;
  const dimension = sameDimension(a, b, sign > 0 ? "add" : "subtract");
  const [x, y] = [a.type, b.type];
  // 1 - 92 % is a plain 0.08, and not 8 %.
  const plain =
    dimension === NONE && !(x.unit ?? y.unit)?.parts[0].named.sense && (!x.unit || !y.unit) && !x.zero && !y.zero;
  const type: NumberType = {
    kind: "number",
    rank: highestRank([a, b]),
    dimension,
    zero: x.zero && y.zero,
    constant: fold(x, y, (p, q) => p + sign * q),
    unit: plain ? undefined : y.unit?.offset && !x.unit?.offset ? y.unit : (x.unit ?? y.unit),
    energy: x.energy || y.energy,
    spin: x.zero ? y.spin : y.zero ? x.spin : mergeSpin(x, y, span, context),
    heat: heatOfSum(x, y, sign),
  };
  if (type.rank > 0) return { type, evaluate: vectorArithmetic(operator, a, b, context) };
  const [p, q] = [a.evaluate, b.evaluate] as Evaluate<number>[];
  return { type, evaluate: sign > 0 ? add(p, q) : subtract(p, q) };
}

export function checkNegation(operand: Operand, context: Context): Typed {
  const a = asNumber(operand, "-");
  const { constant, heat } = a.type;
  const read = a.evaluate as Evaluate<number>;
  return {
    type: { ...a.type, constant: constant && -constant, heat: heat?.weight ? { ...heat, weight: -heat.weight } : heat },
    evaluate: a.type.rank === 0 ? (frame) => -read(frame) : elementwise([a], context, (value: number) => -value),
  };
}

export function checkPower(left: Operand, right: Operand, span: Span, context: Context): Typed {
  const base = asNumber(left, "^");
  const exponent = ofDimension(asNumber(right, "an exponent"), NONE, "an exponent");
  const { constant } = exponent.type;
  if (constant === undefined && base.type.dimension !== NONE) {
    const cure = `write the exponent as a number, or divide by a unit first, as in (${quote(context, base.node)}/(1 ${base.type.unit?.text ?? base.type.dimension.text}))^${quote(context, exponent.node)}`;
    throw new VaryingPower(`${describeType(base.type)} can be raised only to a constant power: ${cure}`, exponent.node);
  }
  const fail = thrower(context, span);
  // (-8)^(1/3) is real, but 1/3 is not exact in binary.
  const [above, below] = (constant === undefined ? undefined : toFraction(constant)) ?? [0, 2];
  const power = (x: number, y: number): number => {
    if (x === 0 && y < 0) fail("division by zero: a negative power of zero has no value");
    if (x >= 0 || Number.isInteger(y)) return x ** y;
    if (below % 2 === 1) return (above % 2 ? -1 : 1) * (-x) ** y;
    return fail("a negative number has no real power of this kind: check the sign of the base");
  };
  const raised = typeOfPower(base, constant, context);
  const known = base.type.constant !== undefined && base.type.constant > 0;
  const type = {
    ...raised,
    rank: highestRank([base, exponent]),
    constant: known ? fold(base.type, exponent.type, power) : undefined,
  };
  const read = base.evaluate as Evaluate<number>;
  if (type.rank > 0 || constant !== 2) return { type, evaluate: elementwise([base, exponent], context, power) };
  const square: Evaluate = (frame) => {
    const x = read(frame);
    return x * x;
  };
  return { type, evaluate: square };
}

/** `power` is absent where it varies, and the base is then a plain number. */
export function typeOfPower(base: Numeric, power: number | undefined, context: Context): NumberType {
  const { type } = base;
  const exact = type.dimension === NONE || power === undefined ? ([1, 1] as const) : toFraction(power);
  const dimension = exact && raise(type.dimension, exact);
  if (!dimension || !isExact(dimension)) {
    throw mismatch(
      `this power of ${describeType(type)} has no exact dimension: use a simple fraction, or divide by a unit first`,
      base,
    );
  }
  if (type.dimension === TEMPERATURE) checkWeight(type, base.node, context);
  const zero = type.zero && power !== undefined && power > 0;
  const result: NumberType = { kind: "number", rank: type.rank, dimension, zero };
  return power === undefined ? result : { ...result, spin: spinOfPower(type, power, result) };
}

export function fold(a: NumberType, b: NumberType, apply: (a: number, b: number) => number): number | undefined {
  const value = a.constant === undefined || b.constant === undefined ? NaN : apply(a.constant, b.constant);
  return Number.isFinite(value) ? value : undefined;
}
