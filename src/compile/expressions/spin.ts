/*
 * The radian is 1, so dimensions cannot tell an angular speed from a rate of cycles, and a formula can be 2π off
 * with all its units right. These rules follow turns and cycles through a formula, and warn at the usual slips.
 */
import type { Span } from "../../language/diagnostic.ts";
import type { Expression } from "../../language/syntax.ts";
import { isPowerOfTime, LENGTH, MOMENT, NONE, POWER, RATE, TIME } from "../../units/dimension.ts";
import { senseExponent, type Unit } from "../../units/unit.ts";
import type { NumberType, Spin } from "../type.ts";
import { quote, warn, type Context } from "./context.ts";

export type RateKind = "angular" | "cyclic" | "root";

/** One factor of a product, and whether it multiplies (1) or divides (-1). */
export interface Factor {
  readonly type: NumberType;
  readonly node: Expression;
  readonly sign: number;
}

export const NO_SPIN: Spin = { angle: 0, cycles: 0, rpm: 0, pi: 0, root: 0, count: 0 };
export const ANGLE: Spin = { ...NO_SPIN, angle: 1 };
const CYCLES: Spin = { ...NO_SPIN, cycles: 1 };

/** A turn counts as a factor of `pi`, since it is 2π. */
export function spinOfUnit(unit: Unit): Spin | undefined {
  const [angle, turn] = [senseExponent(unit, "angle"), senseExponent(unit, "turn")];
  if (unit.dimension === NONE || !isPowerOfTime(unit.dimension)) {
    return orNone({ ...NO_SPIN, angle: unit.dimension === NONE ? angle : 0, pi: turn });
  }
  const cycles = Number(unit.dimension === RATE && angle + turn === 0);
  return orNone({ ...NO_SPIN, angle: angle + turn, rpm: turn, cycles });
}

/** 3.14 and 6.28 stand for pi as surely as its name does. */
export function spinOfNumber(value: number): Spin | undefined {
  return [1, 2].some((times) => Math.abs(value / (times * Math.PI) - 1) < 6e-4) ? { ...NO_SPIN, pi: 1 } : undefined;
}

function addSpin(a: Spin | undefined, b: Spin | undefined, times: number): Spin | undefined {
  if (!b) return a;
  const sum = { ...(a ?? NO_SPIN) };
  for (const key of Object.keys(sum) as (keyof Spin)[]) sum[key] += b[key] * times;
  return orNone(sum);
}

export function rateKind({ dimension, spin }: NumberType): RateKind | undefined {
  if (dimension !== RATE || !spin) return undefined;
  return spin.cycles > 0 ? "cyclic" : spin.angle > 0 ? "angular" : spin.root > 0 ? "root" : undefined;
}

/** Checks a whole product, and says what it is. */
export function spinOfProduct(
  factors: readonly Factor[],
  result: NumberType,
  span: Span,
  context: Context,
): Spin | undefined {
  const spin = withoutSection(total(factors), factors, result);
  if (spin) {
    const message = findSlip(spin, factors, result, context);
    if (message) warn(context, message, span);
  }
  // In M*n/P the speed cancels against the power, and leaves a ratio rather than an angle.
  if (result.dimension === NONE && !factors.every(({ type }) => isPowerOfTime(type.dimension))) {
    return settle(total(factors.filter(({ type }) => type.dimension === NONE)), result);
  }
  // So does a speed over a frequency, whatever is known of each.
  const rates = factors.every(({ type }) => type.dimension === RATE || (type.dimension === NONE && !type.spin?.angle));
  if (result.dimension === NONE && rates && factors.some(({ type }) => type.dimension === RATE)) return undefined;
  const counted = factors.every(({ type }) => type.dimension === NONE || type.dimension === TIME);
  return settle(result.dimension === RATE && counted && !spin ? { ...NO_SPIN, count: 1 } : spin, result);
}

export function spinOfPower(base: NumberType, power: number, result: NumberType): Spin | undefined {
  const spin = addSpin(undefined, base.spin, power);
  if (Number.isInteger(power)) return spin;
  const [time] = result.dimension.exponents.get("s") ?? [0];
  const known = spin && Math.abs(spin.cycles) + Math.abs(spin.rpm) === 1;
  // A root that is a speed is that of a wave, and the frequency made from it needs no pi.
  if (known || Math.abs(time) !== 1 || result.dimension.text === "m/s") return known ? spin : undefined;
  const rooted = { ...NO_SPIN, root: -time, pi: Number.isInteger(spin?.pi) ? spin!.pi : 0 };
  return rooted.pi === -1 ? settle(rooted, result) : rooted;
}

/** Of values that are added, compared or chosen between. */
export function mergeSpin(a: NumberType, b: NumberType, span: Span, context: Context): Spin | undefined {
  const kinds = [rateKind(a), rateKind(b)];
  const isCountBesideRpm = a.dimension === RATE && ((a.spin?.count && b.spin?.rpm) || (a.spin?.rpm && b.spin?.count));
  const differ = kinds[0] && kinds[1] && (kinds[0] === "cyclic") !== (kinds[1] === "cyclic");
  if (differ || isCountBesideRpm) warn(context, MIXED, span);
  if (a.dimension === RATE) return kinds[0] || !b.spin ? a.spin : b.spin;
  if (!a.spin || !b.spin) return (a.spin ?? b.spin)?.angle === 1 && a.dimension === NONE ? ANGLE : undefined;
  return a.spin.pi === b.spin.pi && a.spin.rpm === b.spin.rpm ? a.spin : orNone({ ...a.spin, pi: 0, rpm: 0 });
}

/** Why a value would be 2π off if it were shown in, or set to, this unit. */
export function spinClash({ spin, dimension }: NumberType, unit: Unit, name: string): string | undefined {
  const wanted = spinOfUnit(unit);
  if (!spin || !wanted || (dimension !== RATE && dimension !== NONE)) return undefined;
  const toAngle = wanted.angle > 0 || wanted.pi > 0;
  if (toAngle && (spin.cycles > 0 || (wanted.rpm > 0 && spin.count > 0))) {
    return `this counts cycles, but ${unit.text} is angular, so it would be 2π off: write ${name} * 1 rev`;
  }
  if (toAngle && dimension === RATE && spin.pi < 0) {
    return `${unit.text} already divides by the turn of 2π, so this would be 2π off: write 2*v/D, not v/(pi*D)`;
  }
  if (wanted.cycles > 0 && spin.angle > 0) {
    return `this is an angular speed, but ${unit.text} counts cycles, so it would be 2π off: write ${name}/(1 rev)`;
  }
  if (wanted.cycles > 0 && spin.root > 0 && unit.parts[0].named.symbol !== "s") {
    return `a root gives an angular frequency, but ${unit.text} counts cycles: write ${name}/(2*pi), or show it -> rad/s`;
  }
  return undefined;
}

/** What a cell keeps of its formula's spin. Anything else would raise alarms far from where it came from. */
export function spinOfCell(type: NumberType, target: Unit | undefined): Spin | undefined {
  const { spin, dimension } = type;
  const shown = target && spinOfUnit(target);
  if (shown) {
    if (shown.cycles > 0 && spin?.root && target.parts[0].named.symbol === "s") return spin;
    return dimension === RATE && shown.angle > 0 && spin?.rpm ? { ...shown, rpm: spin.rpm } : shown;
  }
  if (!spin || dimension === TIME) return undefined;
  if (dimension === NONE) return orNone({ ...spin, cycles: 0, root: 0 });
  // A speed over a circumference counts turns.
  if (dimension === RATE && spin.pi === -1 && !rateKind(type)) return CYCLES;
  if (isPowerOfTime(dimension)) return spin;
  return dimension === LENGTH && spin.pi === 1 ? { ...NO_SPIN, pi: 1 } : type.unit && spinOfUnit(type.unit);
}

/** The constants of handbook formulas such as T = 9550 P/n, for kW, hp and PS. */
const CONVERTERS = [9550, 9549, 9.55, 9.549, 9.55e6, 975, 974, 716.2, 71620, 5252, 63025];

const MIXED =
  "one of these is an angular speed and the other counts cycles, so they are 2π apart: multiply the rate of cycles by 1 rev, or by 2*pi";

function findSlip(
  spin: Spin,
  factors: readonly Factor[],
  { dimension }: NumberType,
  context: Context,
): string | undefined {
  const { angle, cycles, rpm, pi, root } = spin;
  const named = (key: keyof Spin): string => quote(context, factors.find(({ type }) => type.spin?.[key])!.node);
  if (rpm * pi > 0 && angle * rpm > 0 && Math.abs(pi) >= Math.abs(rpm)) {
    // 16/(pi*d^3) and 32/(pi*d^4) belong to a shaft's section.
    if (factors.some(({ type }) => type.constant === 16 || type.constant === 32)) return undefined;
    const n = named("rpm");
    return `a speed in rpm already holds the 2π of a turn, so pi counts it twice: write ${n} for 2*pi*${n}, and ${n}*D/2 for pi*D*${n}`;
  }
  const converter = factors.find(({ type }) => rpm !== 0 && CONVERTERS.includes(type.constant!));
  if (converter)
    return `${converter.type.constant} converts units for a speed in rpm, which is done here already: remove it`;
  const degrees = factors.find(({ type }) => type.constant === 180 || type.constant === 360);
  const hasAngle = factors.some(({ type }) => type.dimension === NONE && type.unit && type.spin?.angle);
  if (degrees && hasAngle && angle === 1 && pi !== 0)
    return `pi and ${degrees.type.constant} convert degrees, which is done here already: write ${degrees.type.constant} deg, or remove both`;
  if (pi !== 0) return undefined;
  const plain = factors.every(({ type }) => type.dimension === NONE || type.dimension === TIME || type.spin?.rpm);
  if (rpm === -1 && angle === -1 && plain && root === 0) {
    return `a plain number over a speed in rpm counts radians, not turns: write 1 rev / ${named("rpm")} for the time of a turn`;
  }
  if (dimension === NONE && cycles * (angle + root) < 0) return MIXED;
  const torque = factors.some(({ type, sign }) => type.dimension === MOMENT && !type.energy && sign > 0);
  const fromCycles =
    dimension === MOMENT ? cycles === -1 && !context.wantsEnergy : dimension === POWER && cycles === 1 && torque;
  if (!fromCycles || angle !== 0) return undefined;
  return `torque and power need an angular speed, but ${named("cycles")} counts cycles: give it in rpm or multiply it by 1 rev; for an energy per cycle, show that -> J`;
}

/** The pi in `P/(n*pi*r^3)` or in `pi*d^2/4*v/V` belongs to a section, and is no half turn. */
function withoutSection(spin: Spin | undefined, factors: readonly Factor[], result: NumberType): Spin | undefined {
  if (!spin?.pi || spin.angle > 0 || spin.cycles || spin.root) return spin;
  const hasTurns = factors.some(({ type }) => type.unit && type.spin?.pi);
  const isSection = factors.some(({ type: { dimension }, sign }) => {
    const [power] = (dimension.exponents.size === 1 && dimension.exponents.get("m")) || [0];
    // Below the line an area is not enough: `Q/(pi*d^2/4*s) -> rpm` does lack its turn.
    return spin.pi < 0 ? power > 2 && sign < 0 : power > 1 && result.dimension === RATE;
  });
  return isSection && !hasTurns ? orNone({ ...spin, pi: 0 }) : spin;
}

/** `2*pi*f` is angular and `omega/(2*pi)` counts cycles. */
function settle(spin: Spin | undefined, { dimension }: NumberType): Spin | undefined {
  if (!spin || (dimension !== RATE && dimension !== NONE)) return spin;
  const { angle, cycles, rpm, pi, root } = spin;
  if (cycles === 1 && pi + angle === 1) return ANGLE;
  if ((angle === 1 || root === 1) && pi === -1) return dimension === RATE ? CYCLES : undefined;
  if (rpm === 1 && angle === 0) return dimension === RATE ? CYCLES : undefined;
  if (dimension === NONE)
    return angle === 1 || cycles === 1 || angle === 0 ? orNone({ ...spin, rpm: angle && rpm }) : undefined;
  if (root === 1 && pi !== 0) return undefined;
  return pi === 1 && angle === 0 ? ANGLE : spin;
}

function total(factors: readonly Factor[]): Spin | undefined {
  return factors.reduce<Spin | undefined>((sum, { type, sign }) => addSpin(sum, type.spin, sign), undefined);
}

function orNone(spin: Spin): Spin | undefined {
  return Object.values(spin).some(Boolean) ? spin : undefined;
}
