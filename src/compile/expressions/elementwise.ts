import { LIMITS } from "../../language/limits.ts";
import { spend } from "../../numerics/budget.ts";
import { EvaluationError } from "../../numerics/errors.ts";
import type { NumberType, PlainType, Rank, Typed } from "../type.ts";
import type { Data, Evaluate, Scalar } from "../value.ts";
import type { Context } from "./context.ts";

type Scalars = (...values: never[]) => Scalar;

/** Making an element is charged above its time, so that the work budget bounds memory too. */
const ELEMENT_COST = 4;
const CALL_COST = 8;

export function highestRank(operands: readonly Typed<NumberType | PlainType>[]): Rank {
  return operands.reduce<Rank>((rank, { type }) => (type.rank > rank ? type.rank : rank), 0);
}

/** Applies a function of single values element by element. A single value goes with every element. */
export function elementwise(
  operands: readonly Typed<NumberType | PlainType>[],
  { lenient }: Context,
  scalars: Scalars,
): Evaluate<Data> {
  const apply = scalars as (...values: unknown[]) => Scalar;
  const all = operands.map(({ evaluate }) => evaluate);
  const [a, b] = all;
  if (highestRank(operands) === 0) {
    if (all.length === 1) return (frame) => apply(a(frame));
    if (all.length === 2) return (frame) => apply(a(frame), b(frame));
    return (frame) => apply(...all.map((each) => each(frame)));
  }
  const each = lenient ? forgiving(apply) : apply;
  return (frame) =>
    broadcast(
      all.map((evaluate) => evaluate(frame) as Data),
      each,
    );
}

export function broadcast(values: readonly Data[], apply: (...values: Scalar[]) => Scalar): Data {
  const vectors = values.filter((value) => typeof value === "object");
  if (vectors.length === 0) return apply(...(values as Scalar[]));
  const [first] = vectors;
  for (const other of vectors) {
    if (other.length !== first.length) throw lengthsDiffer(first.length, other.length);
    if (typeof other[0] === "object" ? typeof first[0] !== "object" : typeof first[0] === "object") {
      throw new EvaluationError(
        "a matrix and a vector do not combine element by element: use matmul for their product",
      );
    }
  }
  allocate(first.length);
  const [a, b] = values;
  if (typeof first[0] !== "object" && values.length <= 2) return applyToAll(first.length, a, b, apply);
  // Each row or element is a call of its own, which takes far longer than the arithmetic.
  spend(CALL_COST * first.length);
  return first.map((_, index) =>
    broadcast(
      values.map((value) => (typeof value === "object" ? value[index] : value)),
      apply,
    ),
  );
}

export function lengthsDiffer(a: number, b: number): EvaluationError {
  return new EvaluationError(
    `these vectors have different lengths, ${a} and ${b}: give them the same number of elements`,
  );
}

/** To be called before a vector or a matrix of this many elements is made. */
export function allocate(count: number): void {
  if (count > LIMITS.tableCells) {
    throw new EvaluationError(`this would have more than ${LIMITS.tableCells} elements, which is the limit: use fewer`);
  }
  spend(ELEMENT_COST * count);
}

/** The elements of a value in one list. */
export function flatten<T extends Scalar>(value: Data): readonly T[] {
  if (typeof value !== "object") return [value as T];
  if (typeof value[0] === "object") return join(value as T[][]);
  spend(value.length);
  return value as T[];
}

/** Several lists as one. Many times quicker than `flat`. */
export function join<T>(lists: readonly (readonly T[])[]): T[] {
  const all: T[] = [];
  for (const list of lists) {
    spend(ELEMENT_COST * list.length);
    for (let index = 0; index < list.length; index++) all.push(list[index]);
  }
  return all;
}

/** Of one or two vectors, or a vector and a single value. */
function applyToAll(count: number, a: Data, b: Data | undefined, apply: (...values: Scalar[]) => Scalar): Scalar[] {
  const results = new Array<Scalar>(count);
  for (let index = 0; index < count; index++) {
    const x = (typeof a === "object" ? a[index] : a) as Scalar;
    results[index] = b === undefined ? apply(x) : apply(x, (typeof b === "object" ? b[index] : b) as Scalar);
  }
  return results;
}

function forgiving(apply: (...values: unknown[]) => Scalar): (...values: unknown[]) => Scalar {
  return (...values) => {
    try {
      return values.some(Number.isNaN) ? NaN : apply(...values);
    } catch (error) {
      if (error instanceof EvaluationError) return NaN;
      throw error;
    }
  };
}
