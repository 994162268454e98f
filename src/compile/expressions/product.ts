import { Problem } from "../../language/diagnostic.ts";
import type { Binary, Expression } from "../../language/syntax.ts";
import { divide, FORCE, isExact, LENGTH, multiply, NONE, RATE, type Dimension } from "../../units/dimension.ts";
import { type Unit, senseExponent } from "../../units/unit.ts";
import type { NumberType, Typed } from "../type.ts";
import type { Data, Evaluate } from "../value.ts";
import { fold } from "./arithmetic.ts";
import { check } from "./check.ts";
import { thrower, type Context } from "./context.ts";
import { highestRank } from "./elementwise.ts";
import { checkDivisor, heatOfChain, heatOfProduct } from "./heat.ts";
import { asNumber, type Numeric } from "./kinds.ts";
import { product, quotient, scale } from "./scalar-arithmetic.ts";
import { spinOfNumber, spinOfProduct, type Factor } from "./spin.ts";
import { vectorArithmetic } from "./vector-arithmetic.ts";

const BY_ZERO = "division by zero: check the values that make up the divisor";

/** A chain of `*` and `/` is judged whole, since in `pi*D*n/(1 rev)` the last factor puts the first right. */
export function checkProduct(node: Binary, context: Context): Typed {
  const factors: Factor[] = [];
  const { type, evaluate } = checkChain(node, 1, factors, context);
  const [spin, heat] = [spinOfProduct(factors, type, node, context), heatOfChain(factors, type)];
  // An angle over 2*pi is a share of a turn, and no longer in degrees.
  const isShare = type.dimension === NONE && !spin && type.unit && senseExponent(type.unit, "angle") > 0;
  return { type: { ...type, spin, heat, unit: isShare ? undefined : type.unit }, evaluate };
}

function checkChain(node: Expression, sign: number, factors: Factor[], context: Context): Numeric {
  if (node.type !== "binary" || (node.operator !== "*" && node.operator !== "/")) {
    const factor = asNumber(check(node, context), "a product");
    factors.push({ type: factor.type, node, sign });
    return factor;
  }
  const own = node.operator === "*" ? 1 : -1;
  context.tally.cost++;
  context.tally.depth++;
  const a = checkChain(node.left, sign, factors, context);
  const b = checkChain(node.right, sign * own, factors, context);
  context.tally.depth--;
  if (own < 0) checkDivisor(a, b, context);
  const type = typeOfProduct(a.type, b.type, own, node, context);
  const { constant } = type;
  const evaluate = constant !== undefined ? () => constant : own > 0 ? times(a, b, context) : over(a, b, context);
  return { node, type, evaluate };
}

export function typeOfProduct(
  a: NumberType,
  b: NumberType,
  sign: number,
  node: Expression,
  context: Context,
): NumberType {
  const dimension = (sign > 0 ? multiply : divide)(a.dimension, b.dimension);
  if (!isExact(dimension)) throw new Problem("the exponents of this dimension are too large: check the formula", node);
  const zero = a.zero || (sign > 0 && b.zero);
  const energy = !zero && (a.energy || (sign > 0 && b.energy)) && !mayGiveMoment(a, b, sign, dimension);
  const unit = zero ? undefined : (scaledUnit(a, b) ?? (sign > 0 ? scaledUnit(b, a) : undefined));
  const type: NumberType = {
    kind: "number",
    rank: a.rank > b.rank ? a.rank : b.rank,
    dimension,
    zero,
    constant: fold(a, b, (x, y) => (sign > 0 ? x * y : x / y)),
    unit: (a.energy || b.energy) && !energy ? undefined : unit,
    energy,
    // A copy is many times quicker if it gains no field.
    heat: undefined,
    spin: undefined,
  };
  return { ...type, heat: heatOfProduct(a, b, sign, type, node, context) };
}

/** A power over a speed, or work over an angle, is a torque, and must not be shown in joules. */
function mayGiveMoment(a: NumberType, b: NumberType, sign: number, dimension: Dimension): boolean {
  if (dimension === FORCE || [a, b].some((each) => each.dimension === RATE || each.spin?.angle)) return true;
  return sign > 0
    ? [a, b].some((each) => each.dimension === LENGTH)
    : Boolean(b.spin?.pi ?? spinOfNumber(b.constant ?? 0));
}

/** A value keeps its unit when it is scaled. A plain number's label (%, dB) survives only a fixed factor. */
function scaledUnit({ unit, dimension }: NumberType, by: NumberType): Unit | undefined {
  if (!unit || by.dimension !== NONE) return undefined;
  if (dimension !== NONE) return unit;
  const angle = unit.parts.some(({ named }) => named.sense);
  return (angle ? !by.unit?.parts.some(({ named }) => named.sense) : by.constant !== undefined) ? unit : undefined;
}

function times(a: Numeric, b: Numeric, context: Context): Evaluate<Data> {
  if (highestRank([a, b]) > 0) return vectorArithmetic("*", a, b, context);
  const [x, y] = [a.evaluate, b.evaluate] as Evaluate<number>[];
  const [left, right] = [a.type.constant, b.type.constant];
  if (left !== undefined) return scale(y, left);
  if (right !== undefined) return scale(x, right);
  return product(x, y);
}

function over(a: Numeric, b: Numeric, context: Context): Evaluate<Data> {
  const fail = thrower(context, b.node);
  const byZero = (): never => fail(BY_ZERO);
  if (highestRank([a, b]) > 0) return vectorArithmetic("/", a, b, context, byZero);
  const [x, y] = [a.evaluate, b.evaluate] as Evaluate<number>[];
  const { constant } = b.type;
  if (constant) return (frame) => x(frame) / constant;
  return quotient(x, y, byZero);
}
