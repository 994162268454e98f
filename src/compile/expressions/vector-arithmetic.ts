import type { NumberType, Typed } from "../type.ts";
import type { Data, Evaluate } from "../value.ts";
import type { Context } from "./context.ts";
import { allocate, elementwise, highestRank, lengthsDiffer } from "./elementwise.ts";

type Operator = "+" | "-" | "*" | "/";
type Numbers = number | readonly number[];

/**
 * The four operations on vectors and matrices. The rates of an ode are mostly these, so vectors have a loop that calls
 * nothing for each element. `byZero` throws the fault of a division.
 */
export function vectorArithmetic(
  operator: Operator,
  a: Typed<NumberType>,
  b: Typed<NumberType>,
  context: Context,
  byZero?: () => never,
): Evaluate<Data> {
  if (highestRank([a, b]) === 2 || context.lenient) {
    return elementwise([a, b], context, (x: number, y: number) => operate(operator, x, y, byZero));
  }
  const [left, right] = [a.evaluate, b.evaluate] as Evaluate<Numbers>[];
  return (frame) => combine(operator, left(frame), right(frame), byZero);
}

function combine(operator: Operator, x: Numbers, y: Numbers, byZero?: () => never): number[] {
  const { length } = (typeof x === "number" ? y : x) as readonly number[];
  if (typeof y !== "number" && y.length !== length) throw lengthsDiffer(length, y.length);
  allocate(length);
  const result = new Array<number>(length);
  if (typeof x === "number")
    for (let at = 0; at < length; at++) result[at] = operate(operator, x, (y as readonly number[])[at], byZero);
  else if (typeof y === "number") for (let at = 0; at < length; at++) result[at] = operate(operator, x[at], y, byZero);
  else for (let at = 0; at < length; at++) result[at] = operate(operator, x[at], y[at], byZero);
  return result;
}

function operate(operator: Operator, x: number, y: number, byZero?: () => never): number {
  if (operator === "+") return x + y;
  if (operator === "-") return x - y;
  if (operator === "*") return x * y;
  return y === 0 ? byZero!() : x / y;
}
