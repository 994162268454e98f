import type { ColumnData } from "../language/sources.ts";
import type { Dimension } from "../units/dimension.ts";
import { describeDimension } from "../units/quantities.ts";
import type { Unit } from "../units/unit.ts";
import type { Cell } from "./program.ts";
import type { Evaluate, Value } from "./value.ts";

/** 0 for a single value, 1 for a vector, 2 for a matrix. Lengths are checked when running. */
export type Rank = 0 | 1 | 2;

export type Type = NumberType | PlainType | TableType | CallableType | OtherType;

/** A checked expression. */
export interface Typed<T extends Type = Type, V = Value> {
  readonly type: T;
  readonly evaluate: Evaluate<V>;
}

export interface NumberType {
  readonly kind: "number";
  readonly rank: Rank;
  readonly dimension: Dimension;
  /** A bare `0`, or a multiple or a power of one, which fits any dimension. */
  readonly zero?: boolean;
  /** The value of an expression made of bare numbers alone, which no input can change. */
  readonly constant?: number;
  /** The unit that it came in, kept through sums and scaling. */
  readonly unit?: Unit;
  /** Known to be an energy, and so no moment. */
  readonly energy?: boolean;
  readonly spin?: Spin;
  readonly heat?: Heat;
}

/** What is known of turns and cycles in a quantity, as exponents. */
export interface Spin {
  /** Angles: 1 in `rad/s` and `deg`. */
  readonly angle: number;
  /** Rates that count cycles: 1 in `Hz`. */
  readonly cycles: number;
  /** Speeds that came from `rpm`. */
  readonly rpm: number;
  /** Factors of `pi`, such as the one in a circumference. */
  readonly pi: number;
  /** Rates that came out of a root, as a natural frequency does. */
  readonly root: number;
  /** Rates that are a plain number over a time. */
  readonly count: number;
}

/** What is known of a temperature. A value in kelvins, which may be either kind, has none of this. */
export interface Heat {
  /** How many absolute temperatures it is the sum of: 1 for a temperature, 0 for a difference. */
  readonly weight?: number;
  /** Whether it was given on a scale with an offset, °C or °F. */
  readonly celsius?: boolean;
  /** Whether kelvins were taken from it, which leaves a difference if they were a temperature too. */
  readonly lessKelvins?: boolean;
  /** Why a value with no weight is likely a difference. */
  readonly likelyInterval?: "product" | "difference";
}

export interface PlainType {
  readonly kind: "boolean" | "text";
  readonly rank: Rank;
}

export interface TableType {
  readonly kind: "table" | "row";
  /** The cell that holds the table. */
  readonly table: Cell;
  readonly columns: readonly Column[];
}

export interface Column {
  readonly name: string;
  readonly title: string;
  /** Of one field. */
  readonly type: NumberType | PlainType;
  /** Why it cannot be computed with as a whole. With an index the fault is in cells, and other rows can be read. */
  readonly fault?: ColumnData["fault"];
}

export type CallableType =
  | { readonly kind: "function"; readonly cell: Cell }
  | { readonly kind: "trajectory"; readonly variable: NumberType; readonly result: NumberType };

/** An instance, a plot, a diagram, or the inner workings of `solve` and `ode`: nothing to compute with. */
export interface OtherType {
  readonly kind: "other";
}

export function numberType(dimension: Dimension, rank: Rank = 0): NumberType {
  return { kind: "number", rank, dimension };
}

export function isData(type: Type): type is NumberType | PlainType {
  return type.kind === "number" || type.kind === "boolean" || type.kind === "text";
}

/** For messages: "a force", "a table". */
export function describeType(type: Type): string {
  if (type.kind === "number") return describeDimension(type.dimension);
  return {
    boolean: "a condition",
    text: "a text",
    table: "a table",
    row: "a row of a table",
    function: "a function",
    trajectory: "a function",
    other: "an instance",
  }[type.kind];
}

export function describeRank(rank: Rank): string {
  return ["a single value", "a vector", "a matrix"][rank];
}
