import { Problem } from "../../language/diagnostic.ts";
import type { NumberLiteral, UnitSyntax, Vector } from "../../language/syntax.ts";
import { findUnit } from "../../units/catalogue.ts";
import { NONE } from "../../units/dimension.ts";
import { toSi } from "../../units/unit.ts";
import { numberType, type Rank, type Typed } from "../type.ts";
import type { Data, Evaluate, Frame } from "../value.ts";
import { check } from "./check.ts";
import { mismatch, thrower, warn, type Context } from "./context.ts";
import { allocate, broadcast } from "./elementwise.ts";
import { spinOfNumber } from "./spin.ts";
import { asData, asNumber, typeOfUnit, unify, type Datum } from "./kinds.ts";

/** Units so usual that a cell of the same name does not make them doubtful. */
const USUAL = /^(?:m|s|K|[mck]m|kg|[kM]N|[kM]W|[kMG]?Pa|kJ|min|day|year|rad|rev|deg[CF]?|in|ft|lbf?)$/;

export function checkNumber(node: NumberLiteral, context: Context): Typed {
  const { value, unit } = node;
  if (!unit) {
    return {
      type: { ...numberType(NONE), zero: value === 0, constant: value, spin: spinOfNumber(value) },
      evaluate: () => value,
    };
  }
  checkUnit(unit, context);
  const si = toSi(value, unit.unit);
  if (!Number.isFinite(si)) throw new Problem("this number is too large: keep it below 1e300 in SI units", node);
  if (unit.unit.offset !== 0 && si < -1e-9) {
    throw new Problem("this temperature is below absolute zero: write a difference in K, deltaC or deltaF", node);
  }
  return { type: typeOfUnit(unit.unit), evaluate: () => si };
}

export function checkVector(node: Vector, context: Context): Typed {
  if (node.elements.length === 0) throw new Problem("this vector is empty: give it at least one element", node);
  const inner = context.lenient ? { ...context, lenient: false } : context;
  const elements = node.elements.map((element) => asData(check(element, inner), "a vector"));
  const { rank } = elements[0].type;
  const odd = elements.find(({ type }) => type.rank !== rank || rank === 2);
  if (odd) {
    const cure = "give it single values, or rows of equal length for a matrix; concat joins vectors";
    throw new Problem(`these elements do not make a vector or a matrix: ${cure}`, odd.node);
  }
  const list = listOf(elements, rank, thrower(context, node));
  if (!node.unit) {
    const type = unify(elements, "make one vector of", context);
    return { type: { ...type, rank: (rank + 1) as Rank }, evaluate: list };
  }
  const { unit } = node.unit;
  checkUnit(node.unit, context);
  for (const element of elements) {
    const { type } = asNumber(element, "a vector with a unit");
    if (type.dimension === NONE && !type.unit) continue;
    throw mismatch(
      `this element has a unit of its own, and ${unit.text} follows the vector: keep one of the two`,
      element,
    );
  }
  const evaluate: Evaluate = (frame) => broadcast([list(frame)], (value) => toSi(value as number, unit));
  return { type: typeOfUnit(unit, (rank + 1) as Rank), evaluate };
}

function listOf(elements: readonly Datum[], rank: Rank, fail: (message: string) => never): Evaluate<Data> {
  const all = elements.map(({ evaluate }) => evaluate);
  if (rank === 0 && elements[0].type.kind === "number") return (frame) => numbersOf(all as Evaluate<number>[], frame);
  if (rank === 0) return (frame) => all.map((evaluate) => evaluate(frame));
  return (frame) => {
    const rows = all.map((evaluate) => evaluate(frame) as readonly Data[]);
    const odd = rows.find(({ length }) => length !== rows[0].length);
    if (odd)
      fail(`the rows of this matrix have different lengths, ${rows[0].length} and ${odd.length}: make them equal`);
    allocate(rows.length * rows[0].length);
    return rows;
  };
}

/** An array that only numbers pass through holds them unboxed, which `map` does not. */
function numbersOf(all: readonly Evaluate<number>[], frame: Frame): number[] {
  const values = new Array<number>(all.length);
  for (let index = 0; index < all.length; index++) values[index] = all[index](frame);
  return values;
}

/** In `80 kg*g`, the `g` is read as a unit although the writer most likely meant the name. */
function checkUnit({ unit, parts }: UnitSyntax, context: Context): void {
  context.tally.units.push(unit);
  for (let index = 1; index < parts.length; index++) {
    const { name, named, exponent } = parts[index];
    if (USUAL.test(named.symbol) || !(context.locals.has(name) || context.scope.names.has(name))) continue;
    if (named.symbol === "h" && (exponent[0] < 0 || parts[index - 1].named.symbol.endsWith("W"))) continue;
    const spelt = findUnit(named.title) ? `write ${named.title} for the unit` : "rename the cell for the unit";
    const message = `${name} in ${unit.text} may be the name or the unit: put spaces round the operator before it for the name, or ${spelt}`;
    if (name.length === 1) throw new Problem(message, parts[index]);
    warn(context, message, parts[index]);
  }
}
