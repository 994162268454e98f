import { Problem } from "../../language/diagnostic.ts";
import { interpolate } from "../../numerics/interpolate.ts";
import { schedule } from "../../numerics/network.ts";
import { rowAt, rowCount } from "../expressions/access.ts";
import { mismatch, type Operand } from "../expressions/context.ts";
import { allocate, broadcast, flatten, lengthsDiffer } from "../expressions/elementwise.ts";
import { asCondition, asData, asNumber, asVector, ofRank, unify, varying } from "../expressions/kinds.ts";
import type { Type } from "../type.ts";
import type { Data, Evaluate, TableValue, Value } from "../value.ts";
import { builtin, type Builtin, type Site } from "./entry.ts";

/** A table or a vector, as something to pick from. */
interface List {
  readonly element: Type;
  readonly count: (list: Value) => number;
  readonly at: (list: Value, index: number) => Value;
}

export function tableFunctions(): Builtin[] {
  return [
    selection("first", (met) => met.indexOf(true)),
    selection("last", (met) => met.lastIndexOf(true)),
    builtin(
      "filter(table, condition)",
      "The rows of a table, or the elements of a vector, that meet a condition.",
      (site) => {
        const [{ type, evaluate }] = site.args;
        const list = asList(site);
        const test = conditionOf(site, list);
        return {
          type,
          evaluate: (frame) => {
            const whole = evaluate(frame);
            const kept = test(frame, whole).flatMap((met, index) => (met ? [index] : []));
            const keep = <T>(values: readonly T[]): T[] => (allocate(kept.length), kept.map((index) => values[index]));
            if (type.kind !== "table") return keep(whole as Data[]);
            const { columns, origins } = whole as TableValue;
            return { columns: columns.map(keep), origins: origins ? keep(origins) : kept };
          },
        };
      },
    ),
    builtin(
      "interpolate(xs, ys, x)",
      "Linear interpolation in a table. Outside it, an error.",
      ({ args, name, context }) => {
        const [xs, ys, x] = [asVector(args[0], name), asVector(args[1], name), asNumber(args[2], name)];
        unify([xs, x], "interpolate between", context);
        return {
          type: varying(ys.type, x.type.rank),
          evaluate: (frame) => {
            const [known, values] = [xs.evaluate(frame), ys.evaluate(frame)];
            if (known.length !== values.length) throw lengthsDiffer(known.length, values.length);
            return broadcast([x.evaluate(frame)], (at) => interpolate(known, values, at as number));
          },
        };
      },
    ),
    builtin(
      "critical_path(from, to, durations)",
      "Length of the longest path through jobs that each lead from one event to another.",
      ({ args, name, context }) => {
        const events = args.slice(0, 2).map((argument) => ofRank(asData(argument, name), 1, name));
        unify(events, "join events that are", context);
        const durations = asVector(args[2], name);
        return {
          type: varying(durations.type, 0),
          evaluate: (frame) => {
            const [from, to] = events.map(({ evaluate }) => evaluate(frame) as number[]);
            return schedule(from, to, durations.evaluate(frame)).length;
          },
        };
      },
    ),
  ];
}

function selection(name: string, find: (met: readonly boolean[]) => number): Builtin {
  const help = `The ${name} row of a table, or element of a vector, that meets a condition. With none and no fallback, an error.`;
  return builtin(`${name}(table, condition?, fallback?)`, help, (site) => {
    const [{ evaluate }, condition, fallback] = site.args;
    const list = asList(site);
    const test = condition && conditionOf(site, list);
    const word = list.element.kind === "row" ? "row" : "element";
    const none = condition
      ? `no ${word} meets the condition: extend the table, or give a fallback as a third argument, such as last(…)`
      : `there is no ${word} to take: widen the filter`;
    return {
      type: fallback ? withFallback(list.element, fallback, site) : list.element,
      evaluate: (frame) => {
        const whole = evaluate(frame);
        const count = list.count(whole);
        const index = test ? find(test(frame, whole)) : name === "first" && count ? 0 : count - 1;
        return index >= 0 ? list.at(whole, index) : fallback ? fallback.evaluate(frame) : site.fail(none);
      },
    };
  });
}

function asList({ args: [list], name }: Site): List {
  if (list.type.kind === "table") {
    return {
      element: { ...list.type, kind: "row" },
      count: (table) => rowCount(table as TableValue),
      at: (table, index) => rowAt(table as TableValue, index),
    };
  }
  const { type } = ofRank(asData(list, name), 1, name);
  return {
    element: varying(type, 0),
    count: (vector) => (vector as Data[]).length,
    at: (vector, index) => (vector as Data[])[index],
  };
}

function conditionOf(
  { args, name }: Site,
  { count }: List,
): (...given: [...Parameters<Evaluate>, Value]) => readonly boolean[] {
  const { type, evaluate, node } = asCondition(args[1], name);
  if (type.rank !== 1)
    throw new Problem(`${name} needs a condition on each row: compare a column, as in t.P >= P_req`, node);
  return (frame, list) => {
    const met = flatten<boolean>(evaluate(frame));
    if (met.length !== count(list)) throw lengthsDiffer(count(list), met.length);
    return met;
  };
}

function withFallback(element: Type, fallback: Operand, { args: [list], name, context }: Site): Type {
  if (element.kind !== "row") {
    const operands = [{ ...list, type: element }, fallback].map((each) => ofRank(asData(each, name), 0, "a fallback"));
    return unify(operands, "choose between", context);
  }
  if (fallback.type.kind === "row" && fallback.type.table === element.table) return element;
  throw mismatch(`the fallback must be a row of the same table: write last(${element.table.name})`, fallback);
}
