import { shownUnit } from "../../compile/cells/display.ts";
import { inspect } from "../../compile/expressions/check.ts";
import { flatten } from "../../compile/expressions/elementwise.ts";
import { findCell, isCallable, rootName } from "../../compile/names/references.ts";
import type { Cell, Scope } from "../../compile/program.ts";
import { isData, type Typed } from "../../compile/type.ts";
import { Failure, type Data } from "../../compile/value.ts";
import { childrenOf, isComparison, type Expression, type Name } from "../../language/syntax.ts";
import { resetBudget } from "../../numerics/budget.ts";
import { BudgetError, EvaluationError } from "../../numerics/errors.ts";
import { DEFAULT_DIGITS, formatValue } from "../../units/figure.ts";
import { parseUnit } from "../../units/parse.ts";
import type { Unit } from "../../units/unit.ts";
import { unitOfCell, unitToTaste, type View } from "../view.ts";
import { fence, list, row, token, type Box, type Token } from "./box.ts";
import { layOut, operatorBox, type Names } from "./layout.ts";
import { symbolBox } from "./symbol.ts";
import { valueBox } from "./value.ts";

/** A longer vector stays a symbol when the numbers are put in. */
const MOST_PUT_IN = 6;
/** Showing a part of a formula must cost far less than a frame. */
const SHOWING_BUDGET = 20_000;

const parts = new WeakMap<Scope, Map<Expression, Typed | undefined>>();
const symbolic = new WeakMap<Cell, Box>();

/** A cell's own symbol, without the name of its instance; for a function, with its parameters. */
export function nameBox({ name, statement, kind }: Cell): Box {
  const symbol = symbolBox(name.split(".").at(-1)!);
  const variables =
    statement?.type === "function"
      ? statement.parameters
      : statement?.type === "ode" && kind === "function"
        ? [statement.variable.name]
        : [];
  return variables.length ? row(symbol, fence(list(variables.map((each) => symbolBox(each.name))))) : symbol;
}

/** The formula in symbols, then with the numbers put in. A step that would repeat its neighbour is left out. */
export function stepsOf(cell: Cell, view: View): Box[] {
  const { formula, statement } = cell;
  if (!formula || formula.expression.type === "number") return [];
  const { expression, scope } = formula;
  const repeats = expression.type === "name" && cell.name.endsWith(`.${expression.name}`);
  if (cell.kind === "input" && (repeats || !hasNames(expression))) return [];
  const parameters = statement?.type === "function" ? statement.parameters : undefined;
  if (!symbolic.has(cell)) symbolic.set(cell, inSymbols(expression, scope, parameters));
  const formulaBox = symbolic.get(cell)!;
  // `ok = a < b = true` would read as a chain.
  const enclose = (box: Box): Box =>
    cell.kind !== "check" && cell.type?.kind === "boolean" && expression.type === "binary" ? fence(box) : box;
  const steps = [enclose(formulaBox)];
  const waits = cell.inputs.some(({ index }) => view.frame[index] instanceof Failure);
  if (parameters || waits || isOperand(expression) || !cell.type || !isData(cell.type)) return steps;
  const sides =
    cell.kind === "check" && expression.type === "binary" ? comparedSides(expression, cell, view) : undefined;
  const numbers =
    sides && childrenOf(expression).every((side) => isOperand(side) || side.type === "number")
      ? undefined
      : withNumbers(expression, scope, view);
  return [...steps, ...(numbers ? [enclose(numbers)] : []), ...(sides ? [sides] : [])];
}

export function resultBox(cell: Cell, view: View): Box {
  return valueBox(view.frame[cell.index] as Data, unitOfCell(view, cell), cell.notes.digits);
}

export function inSymbols(expression: Expression, scope: Scope, locals: readonly Name[] = []): Box {
  const isLocal = (name?: string): boolean => locals.some((local) => local.name === name);
  const names: Names = {
    isBuiltin: (name) => !isLocal(name) && !isCallable(scope.names.get(name)),
    replace: (node) => {
      const cell = isLocal(rootName(node)?.name) ? undefined : findCell(node, scope);
      return cell && { kind: "cell", cell, body: layOut(node, { ...names, replace: () => undefined }) };
    },
  };
  return layOut(expression, names);
}

/** Nothing if there is no number to put in. */
function withNumbers(expression: Expression, scope: Scope, view: View): Box | undefined {
  let count = 0;
  const replace: Names["replace"] = (node, scaled) => {
    const celsius = scaled && node.type === "number" && node.unit?.unit.offset;
    if (!celsius && (!isOperand(node) || (node.type === "name" && node.name === "pi"))) return undefined;
    const cell = findCell(node, scope);
    const found = measure(node, scope, view);
    if (!found || flatten(found.value).length > MOST_PUT_IN) return undefined;
    count++;
    // In a product a temperature counts from absolute zero, and is shown so.
    const unit = scaled && found.unit?.offset ? unitToTaste(view.taste, parseUnit("K")) : found.unit;
    return valueBox(found.value, unit, cell?.notes.digits);
  };
  const box = layOut(expression, { replace, isBuiltin: (name) => !isCallable(scope.names.get(name)) });
  return count ? box : undefined;
}

/** Both sides of a comparison in one unit, with as many digits as it takes to tell them apart. */
function comparedSides(
  comparison: Extract<Expression, { type: "binary" }>,
  { formula, notes }: Cell,
  view: View,
): Box | undefined {
  const { operator, left, right } = comparison;
  if (!isComparison(operator)) return undefined;
  const [a, b] = [left, right].map((side) => measure(side, formula!.scope, view));
  if (!a || !b || typeof a.value !== "number" || typeof b.value !== "number") return undefined;
  const unit = a.unit?.text && (isOperand(left) || !b.unit?.text) ? a.unit : b.unit;
  const apart = Math.abs(a.value - b.value) > 1e-12 * Math.abs(a.value);
  let digits = notes.digits ?? DEFAULT_DIGITS;
  while (apart && digits < 13 && formatValue(a.value, unit, digits) === formatValue(b.value, unit, digits)) digits++;
  return row(valueBox(a.value, unit, digits), operatorBox(operator), valueBox(b.value, unit, digits));
}

/** The value of a part of a formula, and the unit in which the reader sees it. */
function measure(node: Expression, scope: Scope, view: View): { value: Data; unit?: Unit } | undefined {
  const cell = findCell(node, scope);
  if (cell) {
    const value = view.frame[cell.index];
    return cell.type && isData(cell.type) && !(value instanceof Failure)
      ? { value: value as Data, unit: unitOfCell(view, cell) }
      : undefined;
  }
  const known = parts.get(scope) ?? new Map<Expression, Typed | undefined>();
  if (!known.has(node)) parts.set(scope, known.set(node, inspect(node, scope)));
  const typed = known.get(node);
  if (!typed || !isData(typed.type)) return undefined;
  resetBudget(SHOWING_BUDGET);
  try {
    const value = typed.evaluate(view.frame) as Data;
    if (flatten(value).some((each) => typeof each === "number" && !Number.isFinite(each))) return undefined;
    return {
      value,
      unit: typed.type.kind === "number" ? unitToTaste(view.taste, shownUnit(typed.type, [])) : undefined,
    };
  } catch (error) {
    if (error instanceof EvaluationError || error instanceof BudgetError) return undefined;
    throw error;
  }
}

function isOperand({ type }: Expression): boolean {
  return type === "name" || type === "member" || type === "index";
}

function hasNames(node: Expression): boolean {
  return node.type === "vector" ? node.elements.some(hasNames) : node.type !== "number" && node.type !== "text";
}

/** `=` between the steps of a formula; an arrow between those of a check, which are statements. */
export function stepSign({ kind }: Cell): Token {
  return token("operator", kind === "check" ? "→" : "=");
}
