/*
 * Temperatures are computed in kelvins, so 50 °C meant as a rise is 323 K. These rules follow which values are
 * absolute and which are differences, and warn where one is used as the other.
 */
import type { Span } from "../../language/diagnostic.ts";
import { childrenOf } from "../../language/syntax.ts";
import { NONE, TEMPERATURE } from "../../units/dimension.ts";
import { senseExponent, type Unit } from "../../units/unit.ts";
import type { Heat, NumberType } from "../type.ts";
import { warn, type Context } from "./context.ts";
import type { Numeric } from "./kinds.ts";
import type { Factor } from "./spin.ts";

export const INTERVAL: Heat = { weight: 0 };

export function heatOfUnit(unit: Unit): Heat | undefined {
  if (unit.dimension !== TEMPERATURE) return undefined;
  if (unit.offset !== 0) return { weight: 1, celsius: true };
  return senseExponent(unit, "interval") > 0 || unit.parts.some(({ named }) => named.offset) ? INTERVAL : undefined;
}

/** True for a value on the Celsius or Fahrenheit scale, and false for a difference of two. */
export function isCelsius({ heat }: NumberType): boolean {
  return Boolean(heat?.celsius) && heat?.weight !== 0;
}

export function heatOfSum(a: NumberType, b: NumberType, sign: number): Heat | undefined {
  if (a.dimension !== TEMPERATURE && b.dimension !== TEMPERATURE) return undefined;
  const [left, right] = [a.zero ? 0 : a.heat?.weight, b.zero ? 0 : b.heat?.weight];
  const celsius = isCelsius(a) || isCelsius(b);
  if (left !== undefined && right !== undefined) return { weight: tidy(left + sign * right), celsius };
  if (left === 0 || right === 0) return left === 0 ? b.heat : a.heat;
  // Kelvins beside a known temperature are a difference, unless that temperature is taken from them.
  if (right !== undefined) return { weight: sign > 0 ? right : tidy(1 - right), celsius };
  if (left !== undefined && (sign > 0 || b.heat?.likelyInterval)) return { weight: left, celsius };
  if (left !== undefined && celsius) return { weight: left, celsius, lessKelvins: left === 1 };
  if (a.heat?.likelyInterval && b.heat?.likelyInterval) return a.heat;
  return sign < 0 && !b.heat?.likelyInterval ? { likelyInterval: "difference" } : undefined;
}

export function heatOfProduct(
  a: NumberType,
  b: NumberType,
  sign: number,
  result: NumberType,
  span: Span,
  context: Context,
): Heat | undefined {
  const [temperature, other] = a.dimension === TEMPERATURE ? [a, b] : [b, a];
  const scaled = result.dimension === TEMPERATURE && other.dimension === NONE;
  // The sum of a vector, over what must be its count.
  if (scaled && sign < 0 && a.heat?.weight === Infinity) return { ...a.heat, weight: 1 };
  if (scaled && temperature.heat?.weight !== undefined && other.constant !== undefined) {
    const weight = tidy(temperature.heat.weight * other.constant ** sign);
    return temperature.heat.celsius || weight === 0 || weight === 1 ? { ...temperature.heat, weight } : undefined;
  }
  const ratio = sign < 0 && other.dimension === TEMPERATURE;
  if (!ratio && [a, b].some((each) => isCelsius(each) && !each.heat?.lessKelvins)) {
    const cure =
      "write a difference in K or deltaC; where the absolute temperature is meant, give it a cell shown -> K";
    warn(context, `a Celsius or Fahrenheit value is multiplied as an absolute temperature, in kelvins: ${cure}`, span);
  }
  if (scaled) return temperature.heat?.weight ? undefined : temperature.heat;
  return result.dimension === TEMPERATURE ? { likelyInterval: "product" } : undefined;
}

/** In `T*p_2/p_1` the other dimensions cancel, so a temperature of a known kind is only scaled. */
export function heatOfChain(factors: readonly Factor[], result: NumberType): Heat | undefined {
  if (result.heat?.likelyInterval !== "product") return result.heat;
  const [only, second] = factors.filter(({ type }) => type.dimension.exponents.has("K"));
  if (second || only.sign < 0 || only.type.heat?.weight === undefined) return result.heat;
  return only.type.heat.weight === 0 ? INTERVAL : undefined;
}

/** `T/(1 degC)` and `dT/(10 degC)` mean to count degrees. Carnot's `(500 degC - T)/(500 degC)` does not. */
export function checkDivisor(above: Numeric, { node, type }: Numeric, context: Context): void {
  if (node.type !== "number" || !isCelsius(type) || above.type.dimension !== TEMPERATURE) return;
  const repeated = childrenOf(above.node).some((term) => term.type === "number" && term.value === node.value);
  if (node.value !== 1 && (above.type.heat?.weight !== 0 || repeated)) return;
  const cure = "to count degrees, divide a difference by K or deltaF, as in (T - 0 degC)/(1 K)";
  warn(context, `this divides by an absolute temperature, in kelvins: ${cure}`, node);
}

/** Of values that are compared or chosen between. */
export function mergeHeat(a: NumberType, b: NumberType, span: Span, context: Context): Heat | undefined {
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    checkWeight(one, span, context);
    if (!isCelsius(one)) continue;
    if (other.zero) warn(context, "a bare 0 is absolute zero here: write 0 degC, or 0 K", span);
    if (other.heat?.weight === 0) {
      warn(
        context,
        "this sets a temperature difference against an absolute temperature: write the difference in K or deltaC",
        span,
      );
    }
  }
  return a.heat?.weight !== undefined || !b.heat ? a.heat : b.heat;
}

export function checkWeight(type: NumberType, span: Span, context: Context): void {
  if (!isCelsius(type) || type.heat?.weight === 1) return;
  const cure = "average them, or write the difference in K or deltaC";
  warn(
    context,
    `this adds or scales absolute Celsius or Fahrenheit temperatures, which count from absolute zero: ${cure}`,
    span,
  );
}

/** Why a value may be 273 K off if it is shown on this scale. */
export function heatClash({ heat }: NumberType, unit: Unit): string | undefined {
  if (unit.offset === 0) {
    const wrong = heat?.celsius && heat.weight === 1 && heatOfUnit(unit) === INTERVAL;
    return wrong
      ? `this is an absolute temperature, but ${unit.text} is a difference: subtract another temperature`
      : undefined;
  }
  if (!heat?.likelyInterval) return undefined;
  return `this ${heat.likelyInterval} is likely a temperature difference, but ${unit.text} shows it as an absolute temperature: write -> K or -> deltaC`;
}

function tidy(weight: number): number {
  return Math.abs(weight - Math.round(weight)) < 1e-9 ? Math.round(weight) + 0 : weight;
}
