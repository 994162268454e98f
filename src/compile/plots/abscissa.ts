import { Problem } from "../../language/diagnostic.ts";
import type { Item, StatementOf } from "../../language/statements.ts";
import type { Expression } from "../../language/syntax.ts";
import { NONE } from "../../units/dimension.ts";
import { findBuiltin } from "../builtins/catalogue.ts";
import { checkShown } from "../cells/drawing.ts";
import { mismatch, withLocals, type Context } from "../expressions/context.ts";
import { asData, varying } from "../expressions/kinds.ts";
import { isCallable } from "../names/references.ts";
import type { Cell } from "../program.ts";
import { describeType, numberType, type NumberType } from "../type.ts";
import type { Trajectory } from "../value.ts";
import type { Abscissa, Label, Range } from "./plan.ts";
import { cellOf, labelOf, mentions, rangeOn, termOf, typeOfRange } from "./terms.ts";

type Plot = StatementOf<"plot">;

/** What a plot runs over. */
export interface Over {
  readonly abscissa: Abscissa;
  readonly label: Label;
  /** Absent where x is a list of names. */
  readonly type?: NumberType;
  /** The cell that gives the axis its unit. */
  readonly cell?: Cell;
  /** What a function that is plotted by its name is called with. */
  readonly argument?: Expression;
  /** In which the series are checked. */
  readonly context: Context;
}

const INTERVAL = "the interval of a plot";

export function checkOver(plot: Plot, context: Context): Over {
  const { over, interval, series } = plot;
  if (!over) return withoutOver(plot, context);
  if (interval && (!interval.until || over.until)) {
    throw new Problem("an interval has two ends: write over x from 0 m..2 m", interval.value);
  }
  if (over.until) return overInterval(plot, undefined, over, context);
  const { value } = over;
  const cell = cellOf(value, context);
  const name = value.type === "name" ? value.name : undefined;
  const single = cell?.type?.kind === "number" && cell.type.rank === 0 ? cell.type : undefined;
  if (interval) {
    const span = typeOfRange(interval, INTERVAL, context);
    const hidden =
      span &&
      span.dimension !== single?.dimension &&
      series.some((item) => mentions(item.value, name ?? "") || isFunction(item.value, context));
    if (cell && single && !hidden) return overCell(cell, over, rangeOn(single, interval, INTERVAL, context), context);
    if (name) return overInterval(plot, name, interval, context);
    throw new Problem("from needs a name before it: write over x from 0 m..2 m", value);
  }
  const solution = findSolution(plot, context, name ?? "");
  const direct = series.some((item) => cellOf(item.value, context)?.type?.kind === "trajectory");
  if (solution && (direct || !single)) return overSolution(plot, solution, context);
  if (cell && (single || (cell.type?.kind === "text" && cell.notes.options)))
    return overCell(cell, over, undefined, context);
  if (name && !cell && series.some((item) => mentions(item.value, name) || isFunction(item.value, context))) {
    throw new Problem(`${name} is not a cell, so it needs an interval: write over ${name} from a..b`, value);
  }
  return overValues(over, context);
}

/** Whether a series is the bare name of a function, built in or not. */
export function isFunction(node: Expression, context: Context): boolean {
  const cell = cellOf(node, context);
  return cell
    ? isCallable(cell)
    : node.type === "name" && !context.locals.has(node.name) && Boolean(findBuiltin(node.name));
}

function withoutOver(plot: Plot, context: Context): Over {
  const curve = plot.series.find(({ value }) => isFunction(value, context));
  if (curve) {
    const solution = findSolution(plot, context);
    if (solution) return overSolution(plot, solution, context);
    throw new Problem("a function needs an interval: write plot f over 0 m..2 m", curve.value);
  }
  const types = plot.series.map(({ value }) => checkShown(value, context).type);
  const listed = types.some((type) => type.kind === "number" && type.rank > 0);
  return listed
    ? { abscissa: { kind: "values" }, label: { given: "Number" }, type: numberType(NONE), context }
    : { abscissa: { kind: "singles" }, label: {}, context };
}

function overCell(cell: Cell, over: Item, range: Range | undefined, context: Context): Over {
  const type = cell.type?.kind === "number" ? cell.type : undefined;
  return {
    abscissa: { kind: "sweep", cell, range },
    label: labelOf(over, context),
    type,
    cell,
    argument: over.value,
    context,
  };
}

function overInterval(plot: Plot, name: string | undefined, item: Item, context: Context): Over {
  const type = typeOfRange(item, INTERVAL, context) ?? numberType(NONE);
  const first = cellOf(plot.series[0].value, context)?.statement;
  const symbol =
    name ??
    (first?.type === "function" ? first.parameters[0]?.name : first?.type === "ode" ? first.variable.name.name : "x");
  const given = plot.over?.label ?? item.label;
  return overLocal(
    name ?? "",
    given === undefined ? { symbol } : { given },
    type,
    rangeOn(type, item, INTERVAL, context),
    context,
  );
}

function overSolution({ over }: Plot, solution: Cell, context: Context): Over {
  const { name } = (solution.statement as StatementOf<"ode">).variable.name;
  const { variable } = solution.type as { variable: NumberType };
  const [start, end] = (["start", "end"] as const).map((side) => ({
    reads: [solution],
    evaluate: (frame: unknown[]) => (frame[solution.index] as Trajectory)[side],
  }));
  return overLocal(
    name,
    over?.label === undefined ? { symbol: name } : { given: over.label },
    variable,
    [start, end],
    context,
  );
}

function overLocal(name: string, label: Label, given: NumberType, range: Range, outer: Context): Over {
  const type = { ...varying(given, 0), unit: given.unit?.text ? given.unit : undefined };
  const { context, slots } = withLocals(outer, [[name, type]]);
  const argument = { type: "name" as const, name, from: 0, to: 0 };
  return { abscissa: { kind: "interval", slot: slots[0], range }, label, type, argument, context };
}

function overValues(over: Item, context: Context): Over {
  const operand = asData(checkShown(over.value, context), "over");
  const { type } = operand;
  if (type.rank !== 1 || type.kind === "boolean") {
    const cure =
      type.kind === "text" && type.rank === 0
        ? "give this input its @options"
        : "name a cell, a column or a vector, or write an interval a..b";
    throw mismatch(
      `cannot plot over ${type.rank === 2 ? "a matrix" : type.kind === "number" ? "this formula" : describeType(type)}: ${cure}`,
      operand,
    );
  }
  return {
    abscissa: { kind: "values", values: termOf(operand, context) },
    label: labelOf(over, context),
    type: type.kind === "number" ? type : undefined,
    cell: cellOf(over.value, context),
    argument: over.value,
    context,
  };
}

/** A state of an `ode` that the series read, directly or through functions; with a name, one that has this variable. */
function findSolution({ series }: Plot, context: Context, variable?: string): Cell | undefined {
  const found = new Set(series.flatMap(({ value }) => termOf({ node: value, evaluate: () => 0 }, context).reads));
  for (const cell of found) {
    const { statement } = cell;
    if (statement?.type === "ode" && (variable ?? statement.variable.name.name) === statement.variable.name.name)
      return cell;
    if (statement?.type === "function") for (const input of cell.inputs) found.add(input);
  }
  return undefined;
}
