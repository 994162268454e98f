/** A number as the sum of two doubles, good to 32 digits (Dekker, 1971). */
export type Wide = readonly [high: number, low: number];

export function divide(a: Wide, b: Wide): Wide {
  const quotient = a[0] / b[0];
  return exactSum(quotient, subtractProduct(a, [quotient, 0], b)[0] / b[0]);
}

/** a − b·c */
export function subtractProduct(a: Wide, b: Wide, c: Wide): Wide {
  const product = b[0] * c[0];
  const bHigh = upperHalf(b[0]);
  const cHigh = upperHalf(c[0]);
  const bLow = b[0] - bHigh;
  const cLow = c[0] - cHigh;
  const lost = bHigh * cHigh - product + bHigh * cLow + bLow * cHigh + bLow * cLow + (b[0] * c[1] + b[1] * c[0]);
  const difference = exactSum(a[0], -product);
  return exactSum(difference[0], difference[1] + a[1] - lost);
}

function exactSum(a: number, b: number): Wide {
  const sum = a + b;
  const part = sum - a;
  return [sum, a - (sum - part) + (b - part)];
}

function upperHalf(a: number): number {
  const spread = (2 ** 27 + 1) * a;
  return spread - (spread - a);
}
