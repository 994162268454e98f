/*
 * expression  = or
 * or          = and { "or" and }
 * and         = not { "and" not }
 * not         = "not" not | comparison
 * comparison  = sum { ("<" | "<=" | ">" | ">=" | "==" | "!=") sum }
 * sum         = product { ("+" | "-") product }
 * product     = signed { ("*" | "/") signed }
 * signed      = ("-" | "+" | "√") signed | power
 * power       = postfix [ "^" signed | superscript ]
 * postfix     = primary { "." name | "[" list "]" | "(" list ")" }
 * primary     = number [unit] | text | name | "(" expression ")" | "[" list "]" [unit]
 *             | "if" expression "then" expression "else" expression
 */
import { findUnit } from "../../units/catalogue.ts";
import { match, readSuperscript } from "../../units/scan.ts";
import { LIMITS } from "../limits.ts";
import { NAME } from "../names.ts";
import { childrenOf, isComparison, type BinaryOperator, type Expression, type NamedArgument } from "../syntax.ts";
import type { Cursor } from "./cursor.ts";
import { NUMBER_START, parseNumber, parseUnitAfter } from "./literal.ts";

const SUPERSCRIPT = /⁻?[⁰¹²³⁴-⁹]+/y;
const NAMED_ARGUMENT = new RegExp(String.raw`${NAME}\s*=(?!=)`, "uy");

/** A whole formula, known to be small enough for every later step to walk by recursion. */
export function parseFormula(cursor: Cursor, read = parseExpression): Expression {
  const start = cursor.at;
  const expression = read(cursor);
  let room = 16 * (cursor.end - start);
  for (let level = [expression], depth = 0; level.length; level = level.flatMap(childrenOf)) {
    if (++depth > LIMITS.depth || (room -= level.length) < 0) {
      cursor.fail(
        `this formula has more than ${LIMITS.depth} operations in a row: split it, or use sum([…])`,
        cursor.since(start),
      );
    }
  }
  return expression;
}

export function parseSum(cursor: Cursor): Expression {
  return parseChain(cursor, "+", "-", parseProduct);
}

function parseExpression(cursor: Cursor): Expression {
  return parseChain(cursor, "or", "or", parseAnd);
}

function parseAnd(cursor: Cursor): Expression {
  return parseChain(cursor, "and", "and", parseNot);
}

function parseChain(
  cursor: Cursor,
  one: BinaryOperator,
  other: BinaryOperator,
  read: (cursor: Cursor) => Expression,
): Expression {
  const start = cursor.at;
  let left = read(cursor);
  while (cursor.token === one || cursor.token === other) {
    const operator = cursor.token;
    cursor.advance();
    left = { type: "binary", operator, left, right: read(cursor), ...cursor.since(start) };
  }
  return left;
}

function parseNot(cursor: Cursor): Expression {
  const start = cursor.at;
  if (!cursor.accept("not")) return parseComparison(cursor);
  return { type: "unary", operator: "not", operand: cursor.nested(() => parseNot(cursor)), ...cursor.since(start) };
}

function parseComparison(cursor: Cursor): Expression {
  const start = cursor.at;
  let left = parseSum(cursor);
  let whole: Expression | undefined;
  for (let previous = "", operator; isComparison((operator = cursor.token)); previous = operator) {
    if (previous && !(previous[0] === operator[0] && "<>".includes(operator[0]))) {
      cursor.fail("these comparisons do not chain: join them with and");
    }
    cursor.advance();
    const right = parseSum(cursor);
    const link: Expression = { type: "binary", operator, left, right, ...cursor.since(start) };
    whole = whole ? { type: "binary", operator: "and", left: whole, right: link, ...cursor.since(start) } : link;
    left = right;
  }
  return whole ?? left;
}

function parseProduct(cursor: Cursor): Expression {
  const product = parseChain(cursor, "*", "/", parseSigned);
  if (cursor.atName && findUnit(cursor.token)) {
    const word = cursor.token;
    cursor.fail(
      `there is no implicit multiplication: write *${word} to join a unit or a name, or * 1 ${word} to give a result a unit`,
    );
  }
  if (cursor.atName || cursor.token === "(" || cursor.sees(NUMBER_START)) {
    cursor.fail(`there is no implicit multiplication: put * or another operator before ${cursor.token}`);
  }
  return product;
}

function parseSigned(cursor: Cursor, inExponent = false): Expression {
  const { at: start, token: sign, tokenSpan } = cursor;
  if (sign !== "-" && sign !== "+" && sign !== "√") return parsePower(cursor, inExponent);
  cursor.advance();
  const figure = cursor.sees(NUMBER_START);
  const operand = cursor.nested(() => parseSigned(cursor, inExponent));
  const span = cursor.since(start);
  if (sign === "+") return operand;
  if (sign === "√")
    return { type: "call", callee: { type: "name", name: "sqrt", ...tokenSpan }, args: [operand], named: [], ...span };
  // The sign belongs to the literal, or -20 degC would be -293.15 K.
  if (figure && operand.type === "number")
    return { ...operand, value: -operand.value, digits: `-${operand.digits}`, ...span };
  return { type: "unary", operator: "-", operand, ...span };
}

function parsePower(cursor: Cursor, inExponent: boolean): Expression {
  const start = cursor.at;
  const left = parsePostfix(cursor, inExponent);
  const raised = match(SUPERSCRIPT, cursor.text, cursor.at)?.[0];
  let right: Expression;
  if (raised) {
    const [from, value] = [cursor.at, readSuperscript(raised)];
    cursor.moveTo(from + raised.length);
    right = { type: "number", value, digits: String(value), ...cursor.since(from) };
  } else if (cursor.accept("^")) {
    right = cursor.nested(() => parseSigned(cursor, true));
  } else {
    return left;
  }
  return { type: "binary", operator: "^", left, right, ...cursor.since(start) };
}

function parsePostfix(cursor: Cursor, inExponent: boolean): Expression {
  const start = cursor.at;
  let object = parsePrimary(cursor, inExponent);
  while (object.type !== "number") {
    if (cursor.accept(".")) {
      object = { type: "member", object, member: cursor.word("after the dot"), ...cursor.since(start) };
    } else if (cursor.token === "[") {
      object = { type: "index", object, indices: parseList(cursor, "]").args, ...cursor.since(start) };
    } else if (cursor.token === "(" && (object.type === "name" || object.type === "member")) {
      object = { type: "call", callee: object, ...parseList(cursor, ")"), ...cursor.since(start) };
    } else {
      break;
    }
  }
  return object;
}

function parsePrimary(cursor: Cursor, inExponent: boolean): Expression {
  const { at: start, tokenSpan, token } = cursor;
  if (cursor.sees(NUMBER_START)) return parseNumber(cursor, inExponent);
  if (cursor.atText) return cursor.quoted("");
  if (cursor.atName) return cursor.name("");
  if (token === "[") {
    const { args: elements } = parseList(cursor, "]");
    if (elements.length === 1 && /^\[\s*[\d.]+\s+\d/.test(cursor.text.slice(start, cursor.end))) {
      cursor.fail("these digits read as one grouped number: put commas between the elements", cursor.since(start));
    }
    return { type: "vector", elements, unit: parseUnitAfter(cursor), ...cursor.since(start) };
  }
  if (cursor.accept("(")) {
    const inner = cursor.nested(() => parseExpression(cursor), false);
    if (!cursor.accept(")"))
      cursor.fail("this bracket is not closed: add a )", cursor.token ? cursor.tokenSpan : tokenSpan);
    return inner;
  }
  if (cursor.accept("if")) return cursor.nested(() => parseConditional(cursor, start));
  if (token === "*" && cursor.text[start - 1] === "*") cursor.fail("a power is written with ^, as in d^2");
  return cursor.fail(
    token ? `expected a number, a name or a bracket here, not ${token}` : "the formula ends too soon: add a value",
  );
}

function parseConditional(cursor: Cursor, start: number): Expression {
  const condition = parseExpression(cursor);
  cursor.expect("then", "after the condition: if … then … else …, with == to compare");
  const then = parseExpression(cursor);
  cursor.expect("else", "and the value to take otherwise");
  return { type: "if", condition, then, otherwise: parseExpression(cursor), ...cursor.since(start) };
}

function parseList(cursor: Cursor, close: string): { args: Expression[]; named: NamedArgument[] } {
  const opening = cursor.tokenSpan;
  const args: Expression[] = [];
  const named: NamedArgument[] = [];
  let decimalLike: number | undefined;
  let spaced = false;
  cursor.advance();
  const readItems = (): void => {
    while (cursor.token !== close) {
      if (close === ")" && args.length + named.length === LIMITS.items) {
        cursor.fail(`this call has more than ${LIMITS.items} arguments, the limit: put them in a vector, in [ ]`);
      }
      if (close === ")" && cursor.sees(NAMED_ARGUMENT)) {
        const name = cursor.word("");
        cursor.advance();
        named.push({ name, value: parseExpression(cursor) });
      } else {
        args.push(parseExpression(cursor));
      }
      const around = cursor.text.slice(cursor.at - 1, cursor.at + 3);
      if (cursor.token !== ",") return;
      if (/^\d,\d/.test(around)) decimalLike ??= cursor.at;
      spaced ||= /^.,\s|^\d,0\d/s.test(around);
      cursor.advance();
    }
  };
  cursor.nested(readItems, true);
  if (!cursor.token) cursor.fail(`this bracket is not closed: add a ${close}`, opening);
  cursor.expect(close, "or a comma between the items");
  if (spaced && decimalLike !== undefined) {
    cursor.fail(
      "this comma may be decimal or may separate two items: in a list, write decimals with a point (0.5) and put a space after every comma",
      cursor.span(decimalLike - 1, decimalLike + 2),
    );
  }
  return { args, named };
}
