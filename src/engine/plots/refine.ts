import type { Interval } from "./data.ts";

/** How far a point may lie from the chord of its neighbours, as a share of the line's height: under a pixel. */
const TOLERANCE = 0.003;

/** Shares from 0 to 1, a little uneven so that no oscillation can hide between them. */
export function startingShares(intervals: number): number[] {
  return Array.from({ length: intervals + 1 }, (_, i) => (i + (i % 4 ? 0.3 * Math.sin(i * i) : 0)) / intervals);
}

/** The ends first, then ever finer, so that work which is cut short leaves an even spread. */
export function coarseToFine(count: number): number[] {
  const order = new Set([0, count - 1]);
  for (let stride = 2 ** Math.ceil(Math.log2(count)); stride >= 1; stride /= 2) {
    for (let index = 0; index < count; index += stride) order.add(index);
  }
  return [...order];
}

/** The middles of the intervals beside a bend, a jump or a gap, the widest first. None is narrower than `finest`. */
export function sharesToAdd(
  shares: readonly number[],
  lines: readonly (readonly number[])[],
  finest: number,
): number[] {
  const split = new Uint8Array(shares.length);
  for (const ys of lines) {
    const [low, high] = quantiles(shares, ys, 0.02);
    const tolerance = TOLERANCE * (high - low) + 1e-9 * Math.abs(high);
    for (let i = 1; i < shares.length; i++) {
      if (Number.isNaN(ys[i - 1]) !== Number.isNaN(ys[i])) split[i - 1] = 1;
      const chord =
        ys[i - 1] + ((ys[i + 1] - ys[i - 1]) * (shares[i] - shares[i - 1])) / (shares[i + 1] - shares[i - 1]);
      const outside = Math.max(0, ys[i] - high, low - ys[i]);
      if (Math.abs(ys[i] - chord) > tolerance + 4 * TOLERANCE * outside) split[i - 1] = split[i] = 1;
    }
  }
  const width = (i: number): number => shares[i + 1] - shares[i];
  return [...shares.keys()]
    .filter((i) => split[i] && width(i) > finest)
    .sort((a, b) => width(b) - width(a))
    .map((i) => shares[i] + width(i) / 2);
}

/**
 * Breaks a line at its poles, and gives the range of y that shows the rest. A pole is a spike far beyond the rest of
 * the line that is still a spike at the finest spacing; a pulse or a damped resonance has a rounded top by then.
 */
export function breakAtPoles(shares: readonly number[], ys: number[], finest: number): Interval | undefined {
  const [low, high] = quantiles(shares, ys, 0.06);
  const [middle, height] = [(low + high) / 2, high - low];
  if (!(height > 0)) return undefined;
  const poles = [...ys.keys()].filter((i) => {
    const peak = ys[i] - middle;
    if (!(Math.abs(peak) > 4 * height)) return false;
    const exceeds = (share: number, j: number): boolean => (ys[j] - middle) / peak > share;
    const narrow = (shares[i + 1] ?? shares[i]) - (shares[i - 1] ?? shares[i]) <= 4 * finest;
    const spike = [-1, 1].every(
      (side) => Number.isNaN(ys[i + side]) || !(exceeds(1, i + side) || exceeds(0.7, i + 2 * side)),
    );
    return spike && (narrow || Math.abs(peak) > 1e9 * height);
  });
  if (poles.length === 0) return undefined;
  for (const i of poles) ys[i] = NaN;
  const [least, most] = quantiles(shares, ys, 0);
  const [under, over] = quantiles(shares, ys, 0.2);
  const reach = 3 * (over - under) || height;
  return [Math.max(least, low - height / 4, under - reach), Math.min(most, high + height / 4, over + reach)];
}

/** The range of y without this share of the axis at either extreme. Crowded samples count for less. */
function quantiles(shares: readonly number[], ys: readonly number[], tail: number): Interval {
  const order = [...ys.keys()].filter((i) => !Number.isNaN(ys[i])).sort((a, b) => ys[a] - ys[b]);
  const weight = (i: number): number => (shares[i + 1] ?? shares[i]) - (shares[i - 1] ?? shares[i]);
  const skipped = tail * order.reduce((sum, i) => sum + weight(i), 0);
  const past = (): number => {
    let sum = 0;
    return ys[order.find((i) => (sum += weight(i)) >= skipped) ?? -1] ?? NaN;
  };
  const low = past();
  order.reverse();
  return [low, past()];
}
