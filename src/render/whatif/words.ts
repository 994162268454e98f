import type { Risk } from "../../engine/whatif/simulate.ts";
import { formatNumber } from "../../units/figure.ts";

export function percent(share: number, digits = 3): string {
  return `${formatNumber(100 * share, digits)}\u00a0%`;
}

/** `2.28 % ± 0.29 %`, at 95 % confidence. Where the samples all agree, the bound that they prove. */
export function describeRisk({ failure, interval: [low, high] }: Risk): string {
  if (low === high) return `${failure ? "always" : "never"}: no scatter reaches it`;
  if (failure === 0) return `0\u00a0% (under ${percent(high, 2)})`;
  const digits = Math.max(3, Math.ceil(Math.log10(failure / (high - low))) + 1);
  if (failure === 1) return `100\u00a0% (over ${percent(low, digits)})`;
  if (high > 2 * low) return `${percent(failure)} (${formatNumber(100 * low, 2)} to ${percent(high, 2)})`;
  return `${percent(failure, digits)} ±\u00a0${percent((high - low) / 2, 2)}`;
}
