import type { Data } from "../../compile/value.ts";
import { toFigure } from "../../units/figure.ts";
import { formatUnit } from "../../units/format.ts";
import { fromSi, type Unit } from "../../units/unit.ts";
import { fence, list, row, token, type Box } from "./box.ts";

/** Rows, columns or elements beyond this many are shown as dots. */
const MOST_SHOWN = 12;

/** A value in SI, in a unit. */
export function valueBox(value: Data, unit?: Unit, digits?: number): Box {
  const bare = (each: Data): Box => {
    if (typeof each !== "object") {
      if (typeof each !== "number") return token("text", typeof each === "string" ? `“${each}”` : String(each));
      const { mantissa, exponent } = toFigure(unit ? fromSi(each, unit) : each, digits);
      return figureBox(mantissa, exponent);
    }
    if (typeof each[0] !== "object") return fence(list(abridged(each, bare, token("text", "…"))), "[", "]");
    const cells = (line: Data): Box[] => abridged(line as Data[], bare, token("text", "…"));
    const dots = cells(each[0]).map(() => token("text", "⋮"));
    return fence({ kind: "matrix", rows: abridged(each, cells, dots) }, "[", "]");
  };
  return withUnit(bare(value), unit);
}

export function figureBox(mantissa: string, exponent?: number): Box {
  const negative = /^[-−]/.test(mantissa);
  const size = token("number", mantissa.slice(Number(negative)));
  const number = negative ? row(token("sign", "−"), size) : size;
  if (exponent === undefined) return number;
  const power: Box = { kind: "power", base: token("number", "10"), exponent: figureBox(String(exponent)) };
  return row(number, token("sign", "×"), power);
}

export function withUnit(box: Box, unit: Unit | undefined): Box {
  return unit?.text ? row(box, token("unit", formatUnit(unit))) : box;
}

function abridged<T>(values: readonly Data[], show: (value: Data) => T, dots: T): T[] {
  if (values.length <= MOST_SHOWN) return values.map(show);
  return [...values.slice(0, MOST_SHOWN - 3).map(show), dots, show(values.at(-1)!)];
}
