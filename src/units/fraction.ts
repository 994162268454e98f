/** An exact rational number in lowest terms, with a positive denominator. */
export type Fraction = readonly [numerator: number, denominator: number];

const LARGEST_DENOMINATOR = 10_000;

export function fraction(numerator: number, denominator = 1): Fraction {
  const divisor = gcd(Math.abs(numerator), Math.abs(denominator)) * Math.sign(denominator);
  return [numerator / divisor + 0, denominator / divisor];
}

export function addFractions([a, b]: Fraction, [c, d]: Fraction): Fraction {
  return fraction(a * d + c * b, b * d);
}

export function multiplyFractions([a, b]: Fraction, [c, d]: Fraction): Fraction {
  return fraction(a * c, b * d);
}

/** The fraction that a double stands for (0.3 is 3/10, 1/3 is a third), if it is a simple one. */
export function toFraction(value: number): Fraction | undefined {
  if (!(Math.abs(value) < 1e6)) return undefined;
  for (let denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(value * denominator);
    if (Math.abs(numerator / denominator - value) <= 1e-14 * Math.abs(value)) return [numerator, denominator];
  }
  return undefined;
}

/** As an exponent is typed: `2`, `0.5`, `(1/3)`. */
export function formatFraction([numerator, denominator]: Fraction): string {
  return 1000 % denominator === 0 ? String(numerator / denominator) : `(${numerator}/${denominator})`;
}

function gcd(a: number, b: number): number {
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
