import type { Problem, Span } from "./diagnostic.ts";
import type { Call, Expression, Member, Name, NamedArgument, TextLiteral, UnitSyntax } from "./syntax.ts";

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
