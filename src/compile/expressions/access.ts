import { Problem } from "../../language/diagnostic.ts";
import type { Index, Member, Name } from "../../language/syntax.ts";
import { spend } from "../../numerics/budget.ts";
import { NONE } from "../../units/dimension.ts";
import { findBuiltin } from "../builtins/catalogue.ts";
import { findNear, listSome } from "../names/hints.ts";
import { explainUnknown, findCell, rootName } from "../names/references.ts";
import type { Cell } from "../program.ts";
import { describeRank, describeType, numberType, type Rank, type TableType, type Typed } from "../type.ts";
import type { Data, Evaluate, Row, TableValue } from "../value.ts";
import { check } from "./check.ts";
import { mismatch, thrower, type Context, type Operand } from "./context.ts";
import { allocate } from "./elementwise.ts";
import { asData, asNumber, asScalar, ofDimension, varying } from "./kinds.ts";
import { readSlot } from "./scalar-arithmetic.ts";
import { NO_SPIN } from "./spin.ts";

const PI: Typed = {
  type: { ...numberType(NONE), constant: Math.PI, spin: { ...NO_SPIN, pi: 1 } },
  evaluate: () => Math.PI,
};

const positions = new WeakMap<TableType["columns"], Map<string, number>>();

export function checkName(node: Name, context: Context): Typed {
  const local = context.locals.get(node.name);
  if (local) return noted(local, context);
  if (node.name === "pi") return PI;
  const cell = context.scope.names.get(node.name);
  if (cell) return readCell(cell, node, context);
  if (findBuiltin(node.name)) {
    throw new Problem(`unknown name ${node.name}: define it, or call the function, as in ${node.name}(x)`, node);
  }
  throw explainUnknown(node, context.scope, context.locals.keys());
}

export function checkMember(node: Member, context: Context): Typed {
  const local = context.locals.has(rootName(node)?.name ?? "");
  const cell = local ? undefined : findCell(node, context.scope);
  if (cell) return readCell(cell, node, context);
  const object = check(node.object, context);
  const { type, evaluate } = object;
  if (type.kind === "other") throw explainUnknown(node, context.scope);
  if (type.kind !== "table" && type.kind !== "row") {
    throw mismatch(
      `${describeType(type)} has no parts: a dot reads a table, a row or an instance, and * multiplies`,
      object,
    );
  }
  const index = findColumn(type, node.member, context);
  const { type: field, fault } = type.columns[index];
  const refusal = `cannot compute with ${type.table.name}.${node.member.name}`;
  if (fault && (type.kind === "table" || fault.index === undefined))
    throw new Problem(`${refusal}: ${fault.message}`, node);
  if (type.kind === "table") {
    return noted(
      { type: { ...field, rank: 1 }, evaluate: (frame) => (evaluate(frame) as TableValue).columns[index] },
      context,
    );
  }
  const fail = thrower(context, node);
  const read: Evaluate = (frame) => {
    const row = evaluate(frame) as Row;
    const value = row.fields[index];
    return fault && typeof value !== "number"
      ? fail(`${refusal}: row ${row.index + 1} holds no number, so fill it in`)
      : value;
  };
  return noted({ type: field, evaluate: read }, context);
}

export function checkIndex(node: Index, outer: Context): Typed {
  const context = { ...outer, lenient: false };
  const object = check(node.object, context);
  const indices = node.indices.map((index) =>
    ofDimension(asNumber(check(index, context), "an index"), NONE, "an index"),
  );
  const fail = thrower(context, node);
  const position = (index: number, length: number): number => {
    const whole = Math.round(index);
    if (!(Math.abs(index - whole) < 1e-9))
      fail(`an index is a whole number, not ${Number(index.toPrecision(6))}: round it`);
    if (whole < 1 || whole > length)
      fail(`index ${whole} is outside the range 1 to ${length}: elements are counted from 1`);
    return whole - 1;
  };
  if (object.type.kind === "table" && indices.length === 1) {
    const index = asScalar(indices[0], "the index of a row").evaluate;
    const evaluate: Evaluate = (frame) => {
      const table = object.evaluate(frame) as TableValue;
      return rowAt(table, position(index(frame), rowCount(table)));
    };
    return { type: { ...object.type, kind: "row" }, evaluate };
  }
  const { type, evaluate } = asData(object, "an index");
  if (indices.length === 0 || indices.length > type.rank || indices.some((index) => index.type.rank === 2)) {
    const cure = ["there is no implicit multiplication, so put * before the [", "write v[i]", "write M[i] or M[i, j]"];
    throw new Problem(`these indices do not fit ${describeRank(type.rank)}: ${cure[type.rank]}`, node);
  }
  const pick = (value: Data, wanted: readonly Data[], level: number): Data => {
    if (level === wanted.length) return value;
    const [list, index] = [value as readonly Data[], wanted[level]];
    if (typeof index !== "object") return pick(list[position(index as number, list.length)], wanted, level + 1);
    allocate(index.length * (typeof list[0] === "object" ? list[0].length : 1));
    return index.map((each) => pick(list[position(each as number, list.length)], wanted, level + 1));
  };
  const rank = (type.rank - indices.filter((index) => index.type.rank === 0).length) as Rank;
  if (indices.length === 1 && indices[0].type.rank === 0) {
    const index = indices[0].evaluate as Evaluate<number>;
    const element: Evaluate = (frame) => {
      const list = evaluate(frame) as readonly Data[];
      return list[position(index(frame), list.length)];
    };
    return { type: varying(type, rank), evaluate: element };
  }
  return {
    type: varying(type, rank),
    evaluate: (frame) =>
      pick(
        evaluate(frame),
        indices.map((index) => index.evaluate(frame)),
        0,
      ),
  };
}

export function readCell({ type, index, name }: Cell, node: Operand["node"], context: Context): Typed {
  if (!type) throw new Problem(`${name} has an error: correct that first`, node);
  return noted({ type, evaluate: readSlot(index) }, context);
}

export function rowCount({ columns }: TableValue): number {
  return columns[0]?.length ?? 0;
}

export function rowAt({ columns, origins }: TableValue, index: number): Row {
  spend(4 * columns.length);
  return { index: origins?.[index] ?? index, fields: columns.map((column) => column[index]) };
}

function findColumn({ columns, table }: TableType, member: Name, { scope }: Context): number {
  const names = positions.get(columns) ?? new Map(columns.map(({ name }, index) => [name, index]));
  positions.set(columns, names);
  if (names.has(member.name)) return names.get(member.name)!;
  const near = findNear(member.name, scope.shared, names);
  const cure = near ? `did you mean ${near}?` : `its columns are ${listSome(names).join(", ")}`;
  throw new Problem(`the table ${table.name} has no column ${member.name}: ${cure}`, member);
}

function noted(typed: Typed, { tally }: Context): Typed {
  if (typed.type.kind === "number" && typed.type.unit) tally.units.push(typed.type.unit);
  return typed;
}
