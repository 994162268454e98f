import { addFractions, formatFraction, multiplyFractions, type Fraction } from "./fraction.ts";

/** A product of powers of base units. Dimensions are interned, so `===` compares them. */
export interface Dimension {
  /** The dimension in base units, such as `kg*m/s^2`; empty for a plain number. */
  readonly text: string;
  /** The exponent of each base unit that occurs. */
  readonly exponents: ReadonlyMap<string, Fraction>;
}

const SI_BASES = ["kg", "m", "s", "A", "K", "mol", "cd"];
const interned = new Map<string, Dimension>();
const products = new Map<Dimension, Map<Dimension, Dimension>>();
const inverses = new Map<Dimension, Dimension>();

export const NONE = intern([]);
export const MASS = baseDimension("kg");
export const LENGTH = baseDimension("m");
export const TIME = baseDimension("s");
export const TEMPERATURE = baseDimension("K");
export const RATE = divide(NONE, TIME);
export const FORCE = multiply(multiply(MASS, LENGTH), multiply(RATE, RATE));
export const MOMENT = multiply(FORCE, LENGTH);
export const POWER = multiply(MOMENT, RATE);

export function baseDimension(base: string): Dimension {
  return intern([[base, [1, 1]]]);
}

export function multiply(a: Dimension, b: Dimension): Dimension {
  const known = products.get(a) ?? new Map<Dimension, Dimension>();
  let product = known.get(b);
  if (!product) {
    const sum = new Map(a.exponents);
    for (const [base, exponent] of b.exponents) sum.set(base, addFractions(sum.get(base) ?? [0, 1], exponent));
    product = intern([...sum]);
    products.set(a, known.set(b, product));
  }
  return product;
}

export function divide(a: Dimension, b: Dimension): Dimension {
  const inverse = inverses.get(b) ?? raise(b, [-1, 1]);
  inverses.set(b, inverse);
  return multiply(a, inverse);
}

export function raise(dimension: Dimension, power: Fraction): Dimension {
  return intern([...dimension.exponents].map(([base, exponent]) => [base, multiplyFractions(exponent, power)]));
}

/** True for a plain number, a time, a rate and their powers. */
export function isPowerOfTime({ exponents }: Dimension): boolean {
  return exponents.size === (exponents.has("s") ? 1 : 0);
}

/** True for two different dimensions that a change of currency would make the same: EUR/year and UAH/year. */
export function differInCurrency(a: Dimension, b: Dimension): boolean {
  const priced = ({ exponents }: Dimension): Dimension =>
    intern([...exponents].map(([base, exponent]) => [SI_BASES.includes(base) ? base : "money", exponent]));
  return a !== b && priced(a) === priced(b);
}

/** False once an exponent has grown too large for its arithmetic to stay exact. */
export function isExact({ exponents }: Dimension): boolean {
  return [...exponents.values()].every(([numerator, denominator]) => Math.abs(numerator) < 1e7 && denominator < 1e7);
}

/** Writes powers of units as one unit that reads back the same: `W/(m^2*K)`. */
export function formatPowers(powers: readonly (readonly [string, Fraction])[]): string {
  const side = (sign: number): string[] =>
    powers
      .filter(([, [numerator]]) => numerator * sign > 0)
      .map(([name, [n, d]]) => (n * sign === d ? name : `${name}^${formatFraction([n * sign, d])}`));
  const [above, below] = [side(1).join("*"), side(-1)];
  if (below.length === 0) return above;
  return `${above || "1"}/${below.length > 1 ? `(${below.join("*")})` : below[0]}`;
}

function intern(powers: [string, Fraction][]): Dimension {
  const kept = powers.filter(([, [numerator]]) => numerator !== 0);
  kept.sort(([a], [b]) => SI_BASES.indexOf(a) - SI_BASES.indexOf(b) || (a < b ? -1 : 1));
  const text = formatPowers(kept);
  const dimension = interned.get(text) ?? { text, exponents: new Map(kept) };
  interned.set(text, dimension);
  return dimension;
}
