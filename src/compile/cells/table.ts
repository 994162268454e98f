import { Problem } from "../../language/diagnostic.ts";
import type { Document } from "../../language/document.ts";
import { parseFragment, parseParts, type Fragment } from "../../language/parse.ts";
import { findSource, resolvePath, tableKey, type ColumnData, type TableData } from "../../language/sources.ts";
import { readMarkdownTable } from "../../language/tables/markdown-table.ts";
import { parseUnit } from "../../units/parse.ts";
import { toSi } from "../../units/unit.ts";
import { check } from "../expressions/check.ts";
import { mismatch, thrower, warn, type Context } from "../expressions/context.ts";
import { allocate } from "../expressions/elementwise.ts";
import { typeOfUnit } from "../expressions/kinds.ts";
import { TOO_LARGE } from "../expressions/logic.ts";
import type { Cell } from "../program.ts";
import type { Column, Typed } from "../type.ts";
import type { Evaluate, Scalar, TableValue } from "../value.ts";
import { whyMisread, whyNotFit } from "./assignment.ts";

/** A cell of a Markdown table that is `{{ a formula }}`. */
interface Formula extends Fragment {
  readonly column: number;
  readonly row: number;
}

type Read = ReturnType<typeof readMarkdownTable>;

/** What all the cells that read one table share. `fixed` is in SI. */
interface Content {
  readonly columns: readonly Column[];
  readonly fixed: TableValue["columns"];
}

/** By the place of each table's name. */
const markdownTables = new WeakMap<Document, Map<number, Read>>();
const contents = new WeakMap<TableData, Content>();

export function compileTable(cell: Cell, context: Context): Typed {
  const { columns, fixed } = contentOf(dataOf(cell));
  const broken = cell.statement ? undefined : parseFormulas(cell).find((each) => each instanceof Problem);
  if (broken) throw broken;
  const formulas = (cell.statement ? [] : tableFormulas(cell)).map(({ value, column, row }) => {
    const result = check(value, context);
    const { type, name } = columns[column];
    const reason = whyNotFit(type, result, `the column ${name}`);
    if (reason) throw mismatch(reason, result);
    const doubt = type.kind === "number" && result.type.kind === "number" && whyMisread(type, result.type, "…");
    if (doubt) warn(context, doubt, value);
    return { column, row, evaluate: result.evaluate as Evaluate<Scalar>, fail: thrower(context, value) };
  });
  const evaluate: Evaluate<TableValue> = (frame) => {
    if (formulas.length === 0) return { columns: fixed };
    const values = fixed.map((column) => (allocate(column.length), [...column] as Scalar[]));
    for (const { column, row, evaluate, fail } of formulas) {
      const value = (values[column][row] = evaluate(frame));
      if (typeof value === "number" && !Number.isFinite(value)) fail(TOO_LARGE);
    }
    return { columns: values };
  };
  return { type: { kind: "table", table: cell, columns }, evaluate };
}

/** The formulas of a Markdown table that parse. */
export function tableFormulas(cell: Cell): Formula[] {
  return parseFormulas(cell).filter((each): each is Formula => !(each instanceof Problem));
}

function parseFormulas(cell: Cell): (Formula | Problem)[] {
  return markdownOf(cell).formulas.map(({ column, row, span }) => {
    const fragment = parseFragment(cell.scope.document.text, span);
    return fragment instanceof Problem ? fragment : { ...fragment, column, row };
  });
}

function dataOf(cell: Cell): TableData {
  const { statement, scope } = cell;
  if (statement?.type !== "table") return markdownOf(cell).data;
  const { path, options } = statement;
  const source = findSource(scope.shared.sources, tableKey(resolvePath(scope.path, path.value), options));
  if (source?.kind === "table") return source.table;
  throw new Problem(
    `cannot read ${path.value}: ${source?.kind === "unreadable" ? source.reason : "it is not a table"}`,
    path,
  );
}

function markdownOf({ scope: { document }, span }: Cell): Read {
  if (!markdownTables.has(document)) {
    const named = parseParts(document).flatMap(({ element }): [number, Read][] =>
      element.type === "table" && element.name ? [[element.name.from, readMarkdownTable(element)]] : [],
    );
    markdownTables.set(document, new Map(named));
  }
  return markdownTables.get(document)!.get(span.from)!;
}

function contentOf(data: TableData): Content {
  if (!contents.has(data)) {
    const fixed = data.columns.map(({ values, unit }) => {
      const parsed = parseUnit(unit);
      return values.map((value) => (typeof value === "number" ? toSi(value, parsed) : value));
    });
    contents.set(data, { columns: data.columns.map(toColumn), fixed });
  }
  return contents.get(data)!;
}

function toColumn({ name, title, type, unit, fault }: ColumnData): Column {
  return { name, title, fault, type: type === "text" ? { kind: "text", rank: 0 } : typeOfUnit(parseUnit(unit)) };
}
