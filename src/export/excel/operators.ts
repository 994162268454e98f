import { EQUAL_WITHIN } from "../../compile/expressions/logic.ts";
import type { Comparison } from "../../language/syntax.ts";
import { toFraction } from "../../units/fraction.ts";
import {
  alike,
  ATOM,
  call,
  condition,
  constant,
  NOT_AVAILABLE,
  POWER,
  PRODUCT,
  rescale,
  SUM,
  within,
  type Term,
} from "./term.ts";

export const TOLERANCE = constant(EQUAL_WITHIN).text;

export function add(left: Term, right: Term, sign: "+" | "-" = "+"): Term {
  const [a, b] = alike([left, right]);
  const value = fold(a, b, (x, y) => (sign === "+" ? x + y : x - y));
  return { text: `${within(SUM, a)}${sign}${within(PRODUCT, b)}`, level: SUM, scale: a.scale, constant: value };
}

export function subtract(a: Term, b: Term): Term {
  return add(a, b, "-");
}

export function multiply(a: Term, b: Term): Term {
  const value = fold(a, b, (x, y) => x * y);
  return {
    text: `${within(PRODUCT, a)}*${within(POWER, b)}`,
    level: PRODUCT,
    scale: a.scale * b.scale,
    constant: value,
  };
}

export function divide(a: Term, b: Term): Term {
  const value = fold(a, b, (x, y) => x / y);
  return {
    text: `${within(PRODUCT, a)}/${within(POWER, b)}`,
    level: PRODUCT,
    scale: a.scale / b.scale,
    constant: value,
  };
}

/** Excel reads `-a^2` as `(-a)^2`, so all but a single operand gets brackets. */
export function negate(a: Term): Term {
  return { text: `-${within(ATOM, a)}`, level: SUM, scale: a.scale, constant: a.constant && -a.constant };
}

/** Excel reads `a^b^c` from the left, and has no odd root of a negative number. `fixed` is a constant exponent's value. */
export function raise(given: Term, power: Term, fixed?: number): Term {
  const exponent = rescale(power, 1);
  const known = exponent.constant;
  const base = known === undefined ? rescale(given, 1) : given;
  const plain = (of: Term): Term => ({
    text: `${within(ATOM, of)}^${within(ATOM, exponent)}`,
    level: POWER,
    scale: base.scale ** (known ?? 1),
    constant: fold(of, exponent, Math.pow),
  });
  const [above, below] = (fixed === undefined ? undefined : toFraction(fixed)) ?? [1, 1];
  if (below === 1 || below % 2 === 0 || (base.constant ?? -1) >= 0) return plain(base);
  const size = plain(call("ABS", [base]));
  return above % 2 ? multiply(call("SIGN", [base]), size) : size;
}

/** Numbers are equal within our tolerance, and texts only if their case is the same. */
export function compare(operator: Comparison, left: Term, right: Term): Term {
  const [a, b] = alike([left, right]);
  const sign = operator === "==" ? "=" : operator === "!=" ? "<>" : operator;
  if (a.kind === "text")
    return condition(sign === "=" ? `EXACT(${a.text},${b.text})` : `NOT(EXACT(${a.text},${b.text}))`, ATOM);
  const [x, y] = [within(SUM, a), within(SUM, b)];
  if (a.kind || a.constant === 0 || b.constant === 0) return condition(`${x}${sign}${y}`);
  const slack = `${TOLERANCE}*ABS(${(a.text.length < b.text.length ? a : b).text})`;
  if (sign === "=" || sign === "<>")
    return condition(`ABS(${subtract(a, b).text})${sign === "=" ? "<=" : ">"}${slack}`);
  return condition(`${x}${sign}${y}${sign === "<=" || sign === ">" ? "+" : "-"}${slack}`);
}

/** AND and OR compute both sides, so a side that may fail is guarded with IF. */
export function connect(operator: "and" | "or", a: Term, b: Term): Term {
  const mayFail = /[/^]|(?<!ABS|AND|OR|NOT|EXACT|[^A-Z\d])\(/.test(b.text);
  if (!mayFail) return call(operator.toUpperCase(), [a, b], a);
  return call("IF", operator === "and" ? [a, b, "FALSE"] : [a, "TRUE", b], a);
}

export function choose(test: Term, then: Term, otherwise: Term): Term {
  const [a, b] = alike([then, otherwise]);
  return call("IF", [test, a, b], a === NOT_AVAILABLE ? b : a);
}

/** Where the notebook would report an error, and Excel would go on with a wrong number. */
export function onlyIf(test: string, term: Term): Term {
  return choose(condition(test), term, NOT_AVAILABLE);
}

function fold(a: Term, b: Term, apply: (x: number, y: number) => number): number | undefined {
  const value = apply(a.constant ?? NaN, b.constant ?? NaN);
  return a.constant !== undefined && b.constant !== undefined && Number.isFinite(value) ? value : undefined;
}
