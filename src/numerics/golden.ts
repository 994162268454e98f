import type { RealFunction } from "./attempt.ts";

export interface Point {
  at: number;
  value: number;
}

/** The shorter part of the golden section. */
export const SHORT_PART = (3 - Math.sqrt(5)) / 2;

/** Golden-section search between `low` and `high`, for a point at least as low as `start`. NaN counts as high. */
export function descend(f: RealFunction, low: number, high: number, start: Point): Point {
  let best = start;
  for (let iteration = 0; iteration < 90; iteration++) {
    const at = best.at + SHORT_PART * ((high - best.at > best.at - low ? high : low) - best.at);
    if (at === best.at) break;
    const value = f(at);
    if (value < best.value) {
      if (at > best.at) low = best.at;
      else high = best.at;
      best = { at, value };
    } else if (at > best.at) high = at;
    else low = at;
  }
  return best;
}
