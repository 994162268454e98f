/*
 * statement   = body { "@" word [ item { "," item } ] }
 * body        = name "=" expression [ "->" unit ]
 *             | name "(" names ")" "=" expression [ "->" unit ]
 *             | name "=" "use" text [ "with" name "=" expression { "," name "=" expression } ]
 *             | name "=" "table" "(" text { "," name "=" text } ")"
 *             | "check" name ":" expression
 *             | "import" name [ "as" name ] { "," … } "from" text
 *             | "show" cell { "," cell }
 *             | "solve" unknown { "," unknown } ":" sum "==" sum { "," … }
 *             | "ode" unknown { "," unknown } ":" name "'" "==" expression { "," … }
 *             | "plot" item { "," item } [ "over" item [ "from" item ] ] [ "->" unit ]
 *             | "draw" call
 * unknown     = name "from" expression [ ".." expression ]
 * item        = expression [ ".." expression ] [ "as" text ]
 */
import { Problem } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { Annotation, Item, Statement, Unknown } from "../statements.ts";
import type { Call, Name } from "../syntax.ts";
import { Cursor } from "./cursor.ts";
import { parseFormula, parseSum } from "./expression.ts";
import { parseTarget } from "./literal.ts";
import type { StatementText } from "./split.ts";

type Body<S = Statement> = S extends unknown ? Omit<S, "from" | "to" | "annotations" | "description"> : never;

/** Reads the name that a statement defines, and notes it in case the rest does not parse. */
type Define = (purpose: string) => Name;

export function parseStatement({ code, from, comments }: StatementText): Statement {
  const cursor = new Cursor(code, from);
  const span = cursor.span(Math.min(cursor.at, code.trimEnd().length), code.trimEnd().length);
  const common = { description: comments.join(" ") || undefined, ...span };
  if (!cursor.token) return { type: "remark", annotations: [], ...common };
  const names: Name[] = [];
  const define: Define = (purpose) => names[names.push(cursor.name(purpose)) - 1];
  try {
    if (code.trimEnd().length > LIMITS.statement) refuseLength(cursor, names);
    const body = parseBody(cursor, define, names);
    const annotations = parseAnnotations(cursor);
    expectEnd(cursor);
    return Object.assign(body, { annotations }, common);
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    return { type: "invalid", names, problem, annotations: [], ...common };
  }
}

export function parseAnnotations(cursor: Cursor): Annotation[] {
  const annotations: Annotation[] = [];
  for (let start = cursor.at; cursor.accept("@"); start = cursor.at) {
    const { name } = cursor.word("after @, such as @range");
    const items = cursor.token && cursor.token !== "@" ? cursor.several(() => parseItem(cursor)) : [];
    annotations.push({ name, items, ...cursor.since(start) });
  }
  return annotations;
}

export function expectEnd(cursor: Cursor): void {
  const { token } = cursor;
  if (!token) return;
  const cures: Partial<Record<string, string>> = {
    "=": "compare with ==, and start each new statement on a line of its own",
    ")": "it closes no bracket",
    "]": "it closes no bracket",
    "->": "put the unit straight after a formula, before any annotation",
    ",": "write a decimal comma with no space after it, and a vector in [ ]",
    ";": "write one statement a line",
    "&": "write and",
    "|": "write or, or abs(…)",
    "%": "write mod(a, b) for a remainder",
  };
  cursor.fail(`unexpected ${token}: ${cures[token] ?? "remove it, or start a comment with #"}`);
}

function refuseLength(cursor: Cursor, names: Name[]): never {
  const { tokenSpan } = cursor;
  if (cursor.atName) names.push(cursor.name(""));
  cursor.fail(
    `this statement is longer than ${LIMITS.statement} characters, the limit: split it, or put its data in a table`,
    tokenSpan,
  );
}

function parseBody(cursor: Cursor, define: Define, names: Name[]): Body {
  if (!cursor.sees(/\w+\s*=(?!=)/y)) {
    if (cursor.accept("check")) return parseCheck(cursor, define);
    if (cursor.accept("import")) return parseImport(cursor, names);
    if (cursor.accept("show")) return parseShow(cursor);
    if (cursor.accept("solve")) return parseSolve(cursor, define);
    if (cursor.accept("ode")) return parseOde(cursor, define, names);
    if (cursor.accept("plot")) return parsePlot(cursor);
    if (cursor.accept("draw")) return parseDraw(cursor);
  }
  if (/^[-+*/^]$/.test(cursor.token))
    cursor.fail(`a line cannot start with ${cursor.token}: put it at the end of the line before`);
  const name = define("to start the statement, as in d = 50 mm");
  if (cursor.accept("(")) {
    const parameters = cursor.several(() => cursor.name("for the function's parameter"), LIMITS.locals);
    cursor.expect(")", "after the parameters");
    cursor.expect("=", "and the function's formula");
    return { type: "function", name, parameters, value: parseFormula(cursor), target: parseTarget(cursor) };
  }
  if (cursor.token !== "=") names.pop();
  cursor.expect("=", `after ${name.name}: a statement reads name = formula, or check name: condition`);
  if (cursor.accept("use")) return parseUse(cursor, name);
  const value = parseFormula(cursor);
  const readsFile = value.type === "call" && value.callee.type === "name" && value.callee.name === "table";
  if (readsFile && value.args[0]?.type === "text") return toTableFile(cursor, name, value);
  return { type: "assignment", name, value, target: parseTarget(cursor) };
}

function parseCheck(cursor: Cursor, define: Define): Body {
  if (!cursor.sees(/[^\s:]+\s*:/y)) cursor.fail("a check needs a name and a colon, as in check strong: s <= s_max");
  const name = define("for the check");
  cursor.expect(":", "after the check's name");
  return { type: "check", name, value: parseFormula(cursor) };
}

function parseImport(cursor: Cursor, defined: Name[]): Body {
  const names = cursor.several(() => {
    const name = cursor.name("to import");
    const alias = cursor.accept("as") ? cursor.name("after as") : name;
    defined.push(alias);
    return { name, alias };
  });
  cursor.expect("from", 'and the notebook, as in from "./1-drive.md"');
  return { type: "import", names, path: cursor.quoted("for the notebook") };
}

function parseShow(cursor: Cursor): Body {
  const cells = cursor.several(() => {
    const cell = parseFormula(cursor);
    return cell.type === "name" || cell.type === "member" ? cell : cursor.fail("show takes the names of cells", cell);
  });
  return { type: "show", cells };
}

function parseUse(cursor: Cursor, name: Name): Body {
  const path = cursor.quoted('after use, as in use "bearing-life"');
  const readArgument = (): Call["named"][number] => {
    const input = cursor.name("of an input to replace");
    cursor.expect("=", `and the value of ${input.name}`);
    return { name: input, value: parseFormula(cursor) };
  };
  return { type: "use", name, path, args: cursor.accept("with") ? cursor.several(readArgument) : [] };
}

function toTableFile(cursor: Cursor, name: Name, { args: [path, extra], named }: Call): Body {
  const usage = 'table takes a file and named texts, as in table("loads.xlsx", sheet = "Crane")';
  if (path.type !== "text" || extra) return cursor.fail(usage, extra);
  const entries = named.map(({ name, value }) => [
    name.name,
    value.type === "text" ? value.value : cursor.fail(usage, value),
  ]);
  return { type: "table", name, path, options: Object.fromEntries(entries) };
}

function parseUnknowns(cursor: Cursor, define: Define): Unknown[] {
  const unknowns = cursor.several(() => {
    const name = define("for the unknown");
    cursor.expect("from", `and a start, as in ${name.name} from 50 mm`);
    const start = parseFormula(cursor);
    return { name, start, end: cursor.accept("..") ? parseFormula(cursor) : undefined };
  }, LIMITS.locals);
  cursor.expect(":", "before the equations");
  return unknowns;
}

function parseSolve(cursor: Cursor, define: Define): Body {
  const unknowns = parseUnknowns(cursor, define);
  const equations = cursor.several(() => {
    const left = parseFormula(cursor, parseSum);
    cursor.expect("==", "between the two sides of the equation");
    return { left, right: parseFormula(cursor, parseSum) };
  });
  return { type: "solve", unknowns, equations };
}

function parseOde(cursor: Cursor, define: Define, names: Name[]): Body {
  const unknowns = parseUnknowns(cursor, define);
  const [variable, second] = unknowns.filter((unknown): unknown is Required<Unknown> => unknown.end !== undefined);
  if (!variable || second) {
    cursor.fail("an ode needs exactly one variable with a range, as in t from 0 s..2 s", (second ?? unknowns[0]).name);
  }
  names.splice(names.indexOf(variable.name), 1);
  const equations = cursor.several(() => {
    const name = cursor.name("of a state, as in x' == v");
    cursor.expect("'", `to mark the derivative, as in ${name.name}' == …`);
    if (cursor.token === "'") cursor.fail("only first derivatives can be given: add a state v, with x' == v, v' == …");
    cursor.expect("==", "and the rate of change");
    return { name, rate: parseFormula(cursor) };
  });
  return { type: "ode", states: unknowns.filter((unknown) => unknown !== variable), variable, equations };
}

function parsePlot(cursor: Cursor): Body {
  const series = cursor.several(() => parseItem(cursor));
  const early = parseTarget(cursor);
  const over = cursor.accept("over") ? parseItem(cursor) : undefined;
  const interval = over && cursor.accept("from") ? parseItem(cursor) : undefined;
  return { type: "plot", series, over, interval, target: early ?? parseTarget(cursor) };
}

function parseDraw(cursor: Cursor): Body {
  const diagram = parseFormula(cursor);
  return diagram.type === "call"
    ? { type: "draw", diagram }
    : cursor.fail("draw takes a diagram, as in draw beam(span = L)", diagram);
}

function parseItem(cursor: Cursor): Item {
  const value = parseFormula(cursor);
  const until = cursor.accept("..") ? parseFormula(cursor) : undefined;
  return { value, until, label: cursor.accept("as") ? cursor.quoted("for the label").value : undefined };
}
