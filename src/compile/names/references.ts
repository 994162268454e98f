import { Problem } from "../../language/diagnostic.ts";
import { UnknownUnit } from "../../language/parser/literal.ts";
import type { Item, Unknown } from "../../language/statements.ts";
import { childrenOf, type Expression, type Name } from "../../language/syntax.ts";
import { findUnit } from "../../units/catalogue.ts";
import { withPower } from "../../units/parse.ts";
import { looksTheSame } from "../../units/nearest.ts";
import { tableFormulas } from "../cells/table.ts";
import type { Cell, Scope } from "../program.ts";
import { findNear, listSome } from "./hints.ts";

const NOT_CONSTANTS = new Map([
  ["g", "define it, as in g = 9.81 m/s^2"],
  ["e", "define it, or write exp(x) for a power of Euler's number"],
]);

/** The cells that a cell names. An unknown name is left for the check of its expression to report. */
export function findReferences(cell: Cell): readonly Cell[] {
  const { statement, formula, scope } = cell;
  if (cell.error || cell.inputs.length) return cell.error ? [] : cell.inputs;
  const found = new Set<Cell>();
  const add = (expression: Expression | undefined, locals: readonly Name[] = [], where = scope): void => {
    if (expression) visitNames(expression, where, locals, (_, named) => named && found.add(named));
  };
  const addRange = ({ start, end }: Unknown): void => [start, end].forEach((each) => add(each));
  if (formula) add(formula.expression, statement?.type === "function" ? statement.parameters : [], formula.scope);
  if (cell.kind === "table" && !statement) for (const { value } of tableFormulas(cell)) add(value);
  if (statement?.type === "solve" || statement?.type === "ode") {
    const unknowns = statement.type === "solve" ? statement.unknowns : [...statement.states, statement.variable];
    const locals = unknowns.map(({ name }) => name);
    unknowns.forEach(addRange);
    for (const each of statement.equations) {
      for (const side of "rate" in each ? [each.rate] : [each.left, each.right]) add(side, locals);
    }
  }
  if (statement?.type === "plot" || statement?.type === "draw") {
    const addItem = (item?: Item): void => [item?.value, item?.until].forEach((each) => add(each));
    for (const { name, items } of statement.annotations) if (name !== "log") for (const item of items) addItem(item);
    if (statement.type === "draw") add(statement.diagram);
    else {
      const { series, over, interval } = statement;
      for (const item of [...series, over, interval]) addItem(item);
    }
  }
  return [...found];
}

/** Calls `visit` on each use of a name that is not local, with its cell if it has one. Built-in functions are left out. */
export function visitNames(
  expression: Expression,
  scope: Scope,
  locals: readonly Name[],
  visit: (use: Expression, cell: Cell | undefined) => void,
): void {
  const root = rootName(expression);
  if (root) {
    if (root.name === "pi" || locals.some(({ name }) => name === root.name)) return;
    const cell = findCell(expression, scope);
    if (cell || expression.type === "name") return visit(expression, cell);
  }
  if (expression.type === "call") {
    const { callee } = expression;
    if (callee.type === "member" || isCallable(scope.names.get(callee.name))) visitNames(callee, scope, locals, visit);
  }
  for (const child of childrenOf(expression)) visitNames(child, scope, locals, visit);
}

/** The cell that a name, or a member of an instance, stands for. */
export function findCell(expression: Expression, scope: Scope): Cell | undefined {
  if (expression.type === "name") return scope.names.get(expression.name);
  if (expression.type !== "member") return undefined;
  return findCell(expression.object, scope)?.instance?.names.get(expression.member.name);
}

/** `b` in `b.c.d`. */
export function rootName(expression: Expression): Name | undefined {
  return expression.type === "name"
    ? expression
    : expression.type === "member"
      ? rootName(expression.object)
      : undefined;
}

/** A value may share its name with a built-in function, and a call still reaches the function. */
export function isCallable(cell: Cell | undefined): boolean {
  return cell?.kind === "function" || cell?.kind === "invalid";
}

export function explainUnknown(expression: Expression, scope: Scope, locals: Iterable<string> = []): Problem {
  if (expression.type === "name") {
    const { name } = expression;
    const near = NOT_CONSTANTS.get(name) ?? suggest(name, scope, locals) ?? "define it, or import it.";
    const power = withPower(name);
    const asUnit =
      (power ?? findUnit(name)) && !NOT_CONSTANTS.has(name)
        ? `As a unit, ${power ?? name} follows a number or another unit, with no space round * or /`
        : "";
    const cure = asUnit ? `${near} ${asUnit}` : near.replace(/\.$/, "");
    return new Problem(`unknown name ${name}: ${cure}`, expression);
  }
  if (expression.type !== "member") return new Problem("expected the name of a cell", expression);
  const owner = findCell(expression.object, scope);
  if (!owner) return explainUnknown(expression.object, scope, locals);
  const { name } = expression.member;
  if (!owner.instance)
    return new Problem(`${name} is not a cell of its own: give it a name with a formula`, expression);
  const cure = suggest(name, owner.instance) ?? `it has ${listSome(owner.instance.names).join(", ")}`;
  return new Problem(`${owner.name} has no cell ${name}: ${cure}`, expression.member);
}

export function suggest(name: string, { names, shared }: Scope, others: Iterable<string> = []): string | undefined {
  const near = findNear(name, shared, names, [...others, "pi"]);
  return near && `did you mean ${near}?${looksTheSame(name, near) ? " (one has Cyrillic letters, one Latin)" : ""}`;
}

/** The parser cannot tell a mistyped unit from a name that lacks its `*`. */
export function explainInvalid(problem: Problem, scope: Scope): Problem {
  if (!(problem instanceof UnknownUnit && scope.names.has(problem.word))) return problem;
  return new Problem(`there is no implicit multiplication: put * before ${problem.word}`, problem.span);
}
