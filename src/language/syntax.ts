import type { ScannedPart } from "../units/scan.ts";
import type { Unit } from "../units/unit.ts";
import type { Span } from "./diagnostic.ts";

export type Arithmetic = "+" | "-" | "*" | "/" | "^";
export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOperator = Arithmetic | Comparison | "and" | "or";

/** Brackets leave no node: the tree's shape holds them. `a < x < b` is read as `a < x and x < b`. */
export type Expression =
  NumberLiteral | TextLiteral | Vector | Name | Member | Index | Call | Unary | Binary | Conditional;

export interface NumberLiteral extends Span {
  readonly type: "number";
  /** In the literal's own unit, with its sign. */
  readonly value: number;
  /** The figure with a point and no groups, keeping the digits typed: `9.0`, `1.92e6`, `3/4`. */
  readonly digits: string;
  readonly unit?: UnitSyntax;
}

export interface UnitSyntax extends Span {
  readonly unit: Unit;
  readonly parts: readonly ScannedPart[];
}

export interface TextLiteral extends Span {
  readonly type: "text";
  readonly value: string;
}

/** A vector, or with vectors as elements a matrix. The unit after it applies to every element. */
export interface Vector extends Span {
  readonly type: "vector";
  readonly elements: readonly Expression[];
  readonly unit?: UnitSyntax;
}

/** A cell, a function, a parameter, or `pi`. */
export interface Name extends Span {
  readonly type: "name";
  readonly name: string;
}

/** A cell of an instance, a column of a table or a field of a row. */
export interface Member extends Span {
  readonly type: "member";
  readonly object: Expression;
  readonly member: Name;
}

export interface Index extends Span {
  readonly type: "index";
  readonly object: Expression;
  readonly indices: readonly Expression[];
}

export interface Call extends Span {
  readonly type: "call";
  readonly callee: Name | Member;
  readonly args: readonly Expression[];
  /** Arguments written `name = value`, which diagrams and their elements take. */
  readonly named: readonly NamedArgument[];
}

export interface NamedArgument {
  readonly name: Name;
  readonly value: Expression;
}

export interface Unary extends Span {
  readonly type: "unary";
  readonly operator: "-" | "not";
  readonly operand: Expression;
}

export interface Binary extends Span {
  readonly type: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Conditional extends Span {
  readonly type: "if";
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

/** The expressions directly inside one, without a call's callee. */
export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.type) {
    case "vector":
      return expression.elements;
    case "member":
      return [expression.object];
    case "index":
      return [expression.object, ...expression.indices];
    case "call":
      return [...expression.args, ...expression.named.map(({ value }) => value)];
    case "unary":
      return [expression.operand];
    case "binary":
      return [expression.left, expression.right];
    case "if":
      return [expression.condition, expression.then, expression.otherwise];
    default:
      return [];
  }
}

/** True for what makes a cell an input: one number, one text, or a vector of them. */
export function isLiteral(expression: Expression): boolean {
  return expression.type === "vector"
    ? expression.elements.every(isLiteral)
    : ["number", "text"].includes(expression.type);
}

export function isComparison(operator: string): operator is Comparison {
  return ["<", "<=", ">", ">=", "==", "!="].includes(operator);
}
