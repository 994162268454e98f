import { Problem, spanning } from "../../language/diagnostic.ts";
import { isEnergyUnit } from "../../units/choose.ts";
import { NONE, type Dimension } from "../../units/dimension.ts";
import { describeDimension } from "../../units/quantities.ts";
import type { Unit } from "../../units/unit.ts";
import { describeRank, describeType, isData, type NumberType, type PlainType, type Rank } from "../type.ts";
import type { Data } from "../value.ts";
import { mismatch, type Context, type Operand } from "./context.ts";
import { highestRank } from "./elementwise.ts";
import { heatOfUnit, mergeHeat } from "./heat.ts";
import { mergeSpin, spinOfUnit } from "./spin.ts";

export type Numeric<V = Data> = Operand<NumberType, V>;
export type Datum = Operand<NumberType | PlainType, Data>;

export function typeOfUnit(unit: Unit, rank: Rank = 0): NumberType {
  const { dimension } = unit;
  const [spin, heat] = [spinOfUnit(unit), heatOfUnit(unit)];
  return {
    kind: "number",
    rank,
    dimension,
    unit: unit.text ? unit : undefined,
    energy: isEnergyUnit(unit),
    spin,
    heat,
  };
}

/** The same kind of value, but one that varies. */
export function varying<T extends NumberType | PlainType>(type: T, rank = type.rank): T {
  return type.kind === "number" ? { ...type, rank, constant: undefined, zero: false } : { ...type, rank };
}

/** `what` names who asks: "sqrt", "an index". */
export function asNumber(operand: Operand, what: string): Numeric {
  if (operand.type.kind === "number") return operand as Numeric;
  throw mismatch(`${what} needs a number, not ${describeType(operand.type)}: ${cureFor(operand)}`, operand);
}

export function asData(operand: Operand, what: string): Datum {
  if (isData(operand.type)) return operand as Datum;
  throw mismatch(`${what} needs a value, not ${describeType(operand.type)}: ${cureFor(operand)}`, operand);
}

export function asCondition(operand: Operand, what: string): Operand<PlainType, Data> {
  if (operand.type.kind === "boolean") return operand as Operand<PlainType, Data>;
  throw mismatch(`${what} needs a condition, not ${describeType(operand.type)}: compare it, as in s <= s_max`, operand);
}

export function asScalar(operand: Operand, what: string): Numeric<number> {
  return ofRank(asNumber(operand, what), 0, what) as Numeric<number>;
}

export function asVector(operand: Operand, what: string): Numeric<readonly number[]> {
  return ofRank(asNumber(operand, what), 1, what) as Numeric<readonly number[]>;
}

export function asMatrix(operand: Operand, what: string): Numeric<readonly (readonly number[])[]> {
  return ofRank(asNumber(operand, what), 2, what) as Numeric<readonly (readonly number[])[]>;
}

export function ofRank<T extends Datum>(operand: T, rank: Rank, what: string): T {
  if (operand.type.rank === rank) return operand;
  const cure = rank < operand.type.rank ? "pick an element, as in v[1]" : "write it in [ ]";
  throw new Problem(
    `${what} needs ${describeRank(rank)}, not ${describeRank(operand.type.rank)}: ${cure}`,
    operand.node,
  );
}

export function ofDimension<T extends Operand<NumberType>>(operand: T, dimension: Dimension, what: string): T {
  const { type } = operand;
  if (type.dimension === dimension || type.zero) return operand;
  const cure = dimension === NONE ? "divide it by a quantity of the same kind" : "check its unit";
  throw mismatch(`${what} needs ${describeDimension(dimension)}, not ${describeType(type)}: ${cure}`, operand);
}

/** Requires one dimension of two operands. `verb` is what cannot be done otherwise: "add", "compare". */
export function sameDimension(a: Operand<NumberType>, b: Operand<NumberType>, verb: string): Dimension {
  if (a.type.dimension === b.type.dimension || b.type.zero) return a.type.dimension;
  if (a.type.zero) return b.type.dimension;
  const bare = [a, b].find(({ node }) => node.type === "number" && !node.unit);
  const unit = (bare === a ? b : a).type;
  const cure =
    bare?.node.type === "number"
      ? `give the number its unit, as in ${bare.node.digits} ${unit.unit?.text ?? unit.dimension.text}`
      : "check the units of each";
  throw mismatch(`cannot ${verb} ${describeType(a.type)} and ${describeType(b.type)}: ${cure}`, a, b);
}

/** The type of a value that may be any of these. */
export function unify(operands: readonly Numeric<unknown>[], verb: string, context: Context): NumberType;
export function unify(operands: readonly Datum[], verb: string, context: Context): NumberType | PlainType;
export function unify(
  given: readonly (Datum | Numeric<unknown>)[],
  verb: string,
  context: Context,
): NumberType | PlainType {
  const operands = given as readonly Datum[];
  let merged = operands[0];
  for (const next of operands.slice(1)) {
    const [a, b] = [merged.type, next.type];
    if (a.kind !== b.kind)
      throw mismatch(`cannot ${verb} ${describeType(a)} and ${describeType(b)}: use one kind`, merged, next);
    if (a.kind !== "number" || b.kind !== "number") continue;
    const dimension = sameDimension(merged as Numeric, next as Numeric, verb);
    const span = spanning(merged.node, next.node);
    const heat = mergeHeat(a, b, span, context);
    const spin = a.zero ? b.spin : b.zero ? a.spin : mergeSpin(a, b, span, context);
    const [zero, unit, energy] = [a.zero && b.zero, a.unit ?? b.unit, a.energy || b.energy];
    merged = {
      ...(a.zero ? next : merged),
      type: { kind: "number", rank: 0, dimension, zero, unit, energy, spin, heat },
    };
  }
  const rank = highestRank(operands);
  return merged.type.kind === "number" ? { ...merged.type, rank, constant: undefined } : { ...merged.type, rank };
}

function cureFor({ type }: Operand): string {
  if (type.kind === "boolean") return "write if … then 1 else 0";
  if (type.kind === "text") return "remove the quotes, or compare it with ==";
  if (type.kind === "function" || type.kind === "trajectory") return "call it, as in f(x)";
  return "name one of its parts after a dot";
}
