import { formatUnit, superscript } from "./format.ts";
import { fromSi, type Unit } from "./unit.ts";

export const DEFAULT_DIGITS = 4;

type Data = number | boolean | string | readonly Data[];

/** A number ready to be set: `mantissa` × 10^`exponent`. */
export interface Figure {
  /** With a true minus sign, and thin spaces between groups from 10 000 up. */
  readonly mantissa: string;
  /** Absent where the number is written out. */
  readonly exponent?: number;
}

/** Rounds to significant digits, but never rounds away a digit before the point, and drops trailing zeros. */
export function toFigure(exact: number, digits = DEFAULT_DIGITS): Figure {
  // No result is infinite, but a step on the way may be too large for the unit in which it is shown.
  if (Math.abs(exact) === Infinity) return { mantissa: exact < 0 ? "−∞" : "∞" };
  // 298.15 is stored as 298.1499…, and a reader expects 298.2.
  const value = digits < 14 && Math.abs(exact) < 1e300 ? exact * (1 + 2 * Number.EPSILON) : exact;
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) {
    const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
    return { mantissa: String(Number(mantissa)).replace("-", "−"), exponent: Number(exponent) };
  }
  const [whole, decimals] = String(size >= 10 ** digits ? Math.round(value) : rounded).split(".");
  const grouped = size >= 1e4 ? whole.replace(/\B(?=(\d{3})+$)/g, "\u202f") : whole;
  return { mantissa: (decimals ? `${grouped}.${decimals}` : grouped).replace("-", "−") };
}

/** `730.8`, `12 500`, `1.2×10⁻⁵`. */
export function formatNumber(value: number, digits?: number): string {
  const { mantissa, exponent } = toFigure(value, digits);
  return exponent === undefined ? mantissa : `${mantissa}×10${superscript(String(exponent))}`;
}

/** A value in SI, as text in a unit: `730.8 N·m`, `30°`, `[1, 2] kN`. A long vector shows its ends. */
export function formatValue(value: Data, unit?: Unit, digits?: number): string {
  const bare = (each: Data): string => {
    if (typeof each === "number") return formatNumber(unit ? fromSi(each, unit) : each, digits);
    if (typeof each !== "object") return String(each);
    const shown = each.length > 12 ? [...each.slice(0, 8).map(bare), "…", bare(each.at(-1)!)] : each.map(bare);
    return `[${shown.join(", ")}]`;
  };
  const sign = unit ? formatUnit(unit) : "";
  return bare(value) + (sign === "" || sign === "°" ? sign : `\u00a0${sign}`);
}
