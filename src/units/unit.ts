import type { UnitSense, UnitSystem } from "./definitions.ts";
import { formatPowers, multiply, NONE, raise, type Dimension } from "./dimension.ts";
import type { Fraction } from "./fraction.ts";

/** A single named unit, prefix included. */
export interface NamedUnit {
  /** Its usual Latin spelling: `kW` for `кВт`. */
  readonly symbol: string;
  readonly title: string;
  readonly dimension: Dimension;
  readonly factor: number;
  readonly offset: number;
  readonly system: UnitSystem;
  readonly sense?: UnitSense;
}

export interface UnitPart {
  /** As it was typed. */
  readonly name: string;
  readonly named: NamedUnit;
  readonly exponent: Fraction;
}

/** A unit as it is written after a number. A value in SI is `number * factor + offset`. */
export interface Unit {
  /** Text that parses back to this unit; empty for a plain number. */
  readonly text: string;
  readonly parts: readonly UnitPart[];
  readonly dimension: Dimension;
  readonly factor: number;
  /** Zero, except for °C or °F standing alone as an absolute temperature. */
  readonly offset: number;
}

export const PLAIN: Unit = combine([]);

export function combine(parts: readonly UnitPart[], text?: string): Unit {
  let dimension = NONE;
  let factor = 1;
  for (const { named, exponent } of parts) {
    const power = exponent[0] / exponent[1];
    dimension = multiply(dimension, power === 1 ? named.dimension : raise(named.dimension, exponent));
    factor = power < 0 ? factor / named.factor ** -power : factor * named.factor ** power;
  }
  const alone = parts.length === 1 && parts[0].exponent[0] === parts[0].exponent[1];
  text ??= formatPowers(parts.map(({ name, exponent }) => [name, exponent]));
  return { text, parts, dimension, factor, offset: alone ? parts[0].named.offset : 0 };
}

export function toSi(value: number, unit: Unit): number {
  return value * unit.factor + unit.offset;
}

/** The conversion's own rounding noise is dropped, so that 55 mm reads back as 55. */
export function fromSi(si: number, { factor, offset }: Unit): number {
  if (factor === 1 && offset === 0) return si + 0;
  const value = (si - offset) / factor;
  const short = offset === 0 ? Number(value.toPrecision(14)) : Number(value.toFixed(10));
  return (Math.abs(short - value) <= (8e-16 * Math.max(Math.abs(si), offset)) / factor ? short : value) + 0;
}

/** The same unit for a difference: a step of 5 °C is 5 K, not 278.15 K. */
export function asInterval(unit: Unit): Unit {
  return unit.offset === 0 ? unit : { ...unit, offset: 0 };
}

/** The net exponent of the unit's parts that have one of these senses. */
export function senseExponent({ parts }: Unit, ...senses: UnitSense[]): number {
  let sum = 0;
  for (const { named, exponent } of parts) {
    if (named.sense && senses.includes(named.sense)) sum += exponent[0] / exponent[1];
  }
  return sum;
}
