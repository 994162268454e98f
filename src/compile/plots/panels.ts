import { Problem } from "../../language/diagnostic.ts";
import type { Item } from "../../language/statements.ts";
import type { Expression, UnitSyntax } from "../../language/syntax.ts";
import { isEnergyUnit } from "../../units/choose.ts";
import { PLAIN, senseExponent } from "../../units/unit.ts";
import { convert } from "../cells/display.ts";
import { checkShown } from "../cells/drawing.ts";
import type { Context } from "../expressions/context.ts";
import { asNumber } from "../expressions/kinds.ts";
import type { Cell } from "../program.ts";
import type { NumberType } from "../type.ts";
import type { Labelled, Range, Series } from "./plan.ts";
import type { CheckedSeries } from "./series.ts";
import { isBare } from "./terms.ts";

/** A panel while it is being put together. */
export interface Panel {
  readonly type: NumberType;
  readonly cell?: Cell;
  readonly utilisation: boolean;
  readonly series: Series[];
  readonly bands: Labelled<Range>[];
  readonly points: Labelled<Range>[];
  range?: Range;
}

/** More would be too flat to read. */
const MOST_PANELS = 6;

/** Gives each kind of quantity a panel. `target` is the unit of those that have its dimension. */
export function groupPanels(all: readonly CheckedSeries[], target: UnitSyntax | undefined, context: Context): Panel[] {
  const fitting = all.filter(({ operand }) => operand.type.dimension === target?.unit.dimension);
  const converted = new Set(fitting.length ? fitting : all);
  const panels = new Map<string, Panel>();
  for (const each of all) {
    const { operand, series, utilisation } = each;
    const fixed = target && converted.has(each);
    const type = fixed ? convert(operand, target, context) : operand.type;
    const key = type.zero && panels.size ? [...panels.keys()][0] : kindOf(type);
    const cell = fixed || utilisation ? undefined : series.cell;
    if (!panels.has(key)) panels.set(key, { type, cell, utilisation, series: [], bands: [], points: [] });
    if (panels.size > MOST_PANELS) {
      throw new Problem(`a plot takes at most ${MOST_PANELS} kinds of quantity: split it in two`, operand.node);
    }
    panels.get(key)!.series.push(series);
  }
  return [...panels.values()];
}

/** The panel on which a value lies; for a bare number, that of plain numbers or else the first. */
export function panelFor(
  panels: readonly Panel[],
  node: Expression,
  what: string,
  context: Context,
): Panel | undefined {
  const { type } = asNumber(checkShown(node, context), what);
  const alike = panels.find((panel) => kindOf(panel.type) === kindOf(type));
  return alike ?? (isBare(node) ? panels[0] : panels.find((panel) => panel.type.dimension === type.dimension));
}

/** The end of a range that says what kind of quantity it is. */
export function tellingEnd({ value, until }: Item): Expression {
  return isBare(until!) ? value : until!;
}

/** One dimension is not enough: a speed in rpm is 2π off on an axis in Hz, and a rise in K is lost on one in °C. */
function kindOf({ dimension, unit = PLAIN }: NumberType): string {
  const level = unit.parts[0]?.named.symbol === "dB";
  return [dimension.text, senseExponent(unit, "angle", "turn"), unit.offset !== 0, isEnergyUnit(unit), level].join();
}
