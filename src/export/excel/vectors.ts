import { add, choose, divide, multiply, onlyIf, subtract } from "./operators.ts";
import { floor } from "./scalars.ts";
import { each, isList, isTerm, listOf, rowsOf, termsOf, type List, type Shape } from "./shapes.ts";
import type { Functions, Site } from "./site.ts";
import { isColumn, type Steps } from "./steps.ts";
import {
  alike,
  call,
  condition,
  constant,
  NOT_AVAILABLE,
  rescale,
  SUM,
  Unsupported,
  within,
  type Term,
} from "./term.ts";

/** More elements than this are handed to a function as a range. */
const FEW = 6;
export const MOST_ELEMENTS = 5000;

export const VECTOR_FUNCTIONS: Functions = {
  sum: summary("SUM"),
  mean: summary("AVERAGE"),
  median: summary("MEDIAN"),
  stdev: summary("STDEV"),
  min: extreme("MIN"),
  max: extreme("MAX"),
  product: ({ args, steps }) =>
    gathered(
      "PRODUCT",
      termsOf(args[0]).map((x) => rescale(x, 1)),
      steps,
    ),
  any: ({ args, steps }) => gathered("OR", termsOf(args[0]), steps),
  all: ({ args, steps }) => gathered("AND", termsOf(args[0]), steps),
  norm: ({ args, steps }) => {
    const squares = gathered("SUMSQ", termsOf(args[0]), steps);
    return call("SQRT", [squares], squares);
  },
  length: ({ args: [list], steps }) => lengthOf(list, steps),
  count: ({ args: [list], steps }) => {
    if (!isList(list) && !isTerm(list)) return lengthOf(list, steps);
    const terms = termsOf(list);
    if (terms[0]?.kind === "boolean") return countMet(terms, steps);
    return lengthOf(isList(list) && list.kept ? list : listOf(terms), steps);
  },
  sequence: (site) => {
    const [first, last, step = constant(1)] = (site.args as Term[]).map((term) => site.steps.shared(term));
    const count = add(floor(site.steps.shared(rescale(divide(subtract(last, first), step), 1))), constant(1));
    const fixed = [first, last, step].every((term) => term.constant !== undefined);
    return counted(site, fixed ? undefined : count, (index) =>
      index ? add(first, multiply(constant(index), step)) : first,
    );
  },
  linspace: (site) => {
    const [first, last, n] = (site.args as Term[]).map((term) => site.steps.shared(term));
    const count = n.constant === undefined ? call("ROUND", [rescale(n, 1), "9"]) : undefined;
    return counted(site, count, (index, length) =>
      index === length - 1
        ? last
        : add(first, divide(multiply(subtract(last, first), constant(index)), constant(length - 1))),
    );
  },
  concat: ({ args }) => listOf(args.flatMap(termsOf)),
  reverse: ({ args }) => listOf(termsOf(args[0]).toReversed()),
  sort: ({ args, steps }) => {
    const range = steps.range(termsOf(args[0]));
    return listOf(termsOf(args[0]).map((_, index) => call("SMALL", [range, constant(index + 1)], range)));
  },
  cumsum: ({ args, steps }) => {
    let total: Term | undefined;
    return listOf(termsOf(args[0]).map((term) => (total = steps.shared(total ? add(total, term) : term))));
  },
  diff: ({ args }) =>
    listOf(termsOf(args[0]).flatMap((term, index, all) => (index ? subtract(term, all[index - 1]) : []))),
  dot: ({ args, steps }) => dot(termsOf(args[0]), termsOf(args[1]), steps),
  cross: ({ args }) => {
    const [u, v] = args.map(termsOf);
    return listOf([1, 2, 0].map((i) => subtract(multiply(u[i], v[(i + 1) % 3]), multiply(u[(i + 1) % 3], v[i]))));
  },
  transpose: ({ args: [given] }) => (isMatrix(given) ? listOf(columnsOf(given)) : given),
  diag: ({ args: [given] }) =>
    isMatrix(given)
      ? listOf(rowsOf(given).flatMap((row, i) => row[i] ?? []))
      : listOf(termsOf(given).map((term, i, all) => all.map((_, j) => (i === j ? term : constant(0))))),
  matmul: ({ args: [a, b], steps }) => {
    const times = (row: Term[]): Term | Term[] =>
      isMatrix(b) ? columnsOf(b).map((column) => dot(row, column, steps)) : dot(row, termsOf(b), steps);
    const product = isMatrix(a) ? rowsOf(a).map(times) : times(termsOf(a));
    return Array.isArray(product) ? listOf(product) : product;
  },
  det: ({ args: [given], steps }) => {
    const block = steps.block(rowsOf(given));
    return call("MDETERM", [block], { scale: block.scale ** rowsOf(given).length });
  },
  inverse: ({ args: [given], steps }) => listOf(inverseOf(given, steps)),
  linsolve: ({ args: [a, b], steps }) => {
    if (isMatrix(b)) throw new Unsupported("Excel has no linsolve for several right sides");
    return listOf(inverseOf(a, steps).map((row) => dot(row, termsOf(b), steps)));
  },
};

/** As many elements as there are now. Where `count` comes to another number, each shows #N/A. */
export function counted(
  site: Site,
  count: Term | undefined,
  make: (index: number, length: number) => Term,
  length = (site.present() as unknown[]).length,
): List {
  if (length > MOST_ELEMENTS) throw new Unsupported(`it has a vector of more than ${MOST_ELEMENTS} elements`);
  if (length === 0) throw new Unsupported("it has an empty vector");
  if (count) site.fixLength();
  const test = count && `${within(SUM, site.steps.store(count))}=${length}`;
  return {
    items: Array.from({ length }, (_, index) => (test ? onlyIf(test, make(index, length)) : make(index, length))),
  };
}

export function gathered(name: string, given: readonly Term[], steps: Steps): Term {
  if (given.length === 0) throw new Unsupported("it reads an empty vector");
  const terms = alike(given);
  return call(
    name,
    terms.length > FEW || (terms.length > 2 && isColumn(terms)) ? [steps.range(terms)] : terms,
    terms[0],
  );
}

function summary(name: string): Functions[string] {
  return ({ args, steps }) => {
    const kept = args.length === 1 && isList(args[0]) && args[0].kept;
    if (!kept) return gathered(name, args.flatMap(termsOf), steps);
    // These functions pass over the texts in a range.
    const range = steps.range(alike(kept.from).map((term, index) => call("IF", [kept.met[index], term, '""'], term)));
    const result = call(name, [range], range);
    return name === "SUM" ? result : onlyIf(`COUNT(${range.text})>0`, result);
  };
}

function extreme(name: string): Functions[string] {
  return (site) =>
    site.args.length === 1 ? summary(name)(site) : each(site.args, (...terms) => gathered(name, terms, site.steps));
}

/** A vector whose length no longer fits its cells shows #N/A, and so must its length. */
function lengthOf(given: Shape, steps: Steps): Term {
  const list = "numbers" in given ? given.numbers() : (given as List);
  if (list.kept) return countMet(list.kept.met, steps);
  const [first] = termsOf(list);
  if (!first) throw new Unsupported("it reads an empty vector");
  const length = constant(list.items.length);
  return first.constant === undefined ? choose(condition(`ISERROR(${first.text})`), NOT_AVAILABLE, length) : length;
}

function dot(a: readonly Term[], b: readonly Term[], steps: Steps): Term {
  if (a.length <= FEW)
    return steps.bounded(a.map((term, index) => multiply(term, b[index])).reduce((x, y) => steps.bounded(add(x, y))));
  const ranges = [steps.range(a), steps.range(b)];
  return call("SUMPRODUCT", ranges, { scale: ranges[0].scale * ranges[1].scale });
}

function inverseOf(given: Shape, steps: Steps): Term[][] {
  const rows = rowsOf(given);
  const block = steps.block(rows);
  const element = (i: number, j: number): Term =>
    call("INDEX", [call("MINVERSE", [block]), `${i + 1}`, `${j + 1}`], { scale: 1 / block.scale });
  return rows.map((row, i) => row.map((_, j) => element(i, j)));
}

function isMatrix(shape: Shape): boolean {
  return isList(shape) && isList(shape.items[0]);
}

function columnsOf(matrix: Shape): Term[][] {
  const rows = rowsOf(matrix);
  return rows[0].map((_, index) => rows.map((row) => row[index]));
}

function countMet(conditions: readonly Term[], steps: Steps): Term {
  return gathered(
    "SUM",
    conditions.map((met) => choose(met, constant(1), constant(0))),
    steps,
  );
}
