import type { ScannedPart } from "../units/scan.ts";
import type { Unit } from "../units/unit.ts";
import type { Problem, Span } from "./diagnostic.ts";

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

/** `@name`, then items separated by commas. */
export interface Annotation extends Span {
  readonly name: string;
  readonly items: readonly Item[];
}

/** `value`, `value..until` or `value as "label"`. */
export interface Item {
  readonly value: Expression;
  readonly until?: Expression;
  readonly label?: string;
}

export type Statement = Common &
  (
    | Assignment
    | Check
    | FunctionDefinition
    | Import
    | Show
    | Use
    | TableFile
    | Solve
    | Ode
    | Plot
    | Draw
    | Remark
    | Invalid
  );

/** The statement of one type: `StatementOf<"plot">`. */
export type StatementOf<T extends Statement["type"]> = Extract<Statement, { type: T }>;

/** The span covers the code and the annotations, without the closing comment. */
interface Common extends Span {
  readonly annotations: readonly Annotation[];
  /** The text of its `#` comments. */
  readonly description?: string;
}

interface Assignment {
  readonly type: "assignment";
  readonly name: Name;
  readonly value: Expression;
  /** After `->`. */
  readonly target?: UnitSyntax;
}

interface Check {
  readonly type: "check";
  readonly name: Name;
  readonly value: Expression;
}

interface FunctionDefinition {
  readonly type: "function";
  readonly name: Name;
  readonly parameters: readonly Name[];
  readonly value: Expression;
  readonly target?: UnitSyntax;
}

interface Import {
  readonly type: "import";
  /** Without `as`, the alias is the name itself. */
  readonly names: readonly { readonly name: Name; readonly alias: Name }[];
  readonly path: TextLiteral;
}

interface Show {
  readonly type: "show";
  readonly cells: readonly (Name | Member)[];
}

interface Use {
  readonly type: "use";
  readonly name: Name;
  readonly path: TextLiteral;
  readonly args: readonly NamedArgument[];
}

interface TableFile {
  readonly type: "table";
  readonly name: Name;
  readonly path: TextLiteral;
  /** `sheet`, `encoding` and `decimal`, for a file that does not tell. */
  readonly options: Readonly<Record<string, string>>;
}

/** `name from start`, or `name from start..end`. */
export interface Unknown {
  readonly name: Name;
  readonly start: Expression;
  readonly end?: Expression;
}

interface Solve {
  readonly type: "solve";
  readonly unknowns: readonly Unknown[];
  readonly equations: readonly { readonly left: Expression; readonly right: Expression }[];
}

interface Ode {
  readonly type: "ode";
  readonly states: readonly Unknown[];
  readonly variable: Required<Unknown>;
  /** `name' == rate`. */
  readonly equations: readonly { readonly name: Name; readonly rate: Expression }[];
}

interface Plot {
  readonly type: "plot";
  readonly series: readonly Item[];
  /** After `over`: an input, a column, a local name, or an interval `a..b`. */
  readonly over?: Item;
  /** In `over x from a..b`, the interval. */
  readonly interval?: Item;
  readonly target?: UnitSyntax;
}

interface Draw {
  readonly type: "draw";
  readonly diagram: Call;
}

/** A comment on a line of its own. */
interface Remark {
  readonly type: "remark";
}

/** A statement that does not parse. What uses its names waits for it, and reports nothing more. */
interface Invalid {
  readonly type: "invalid";
  readonly names: readonly Name[];
  readonly problem: Problem;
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
