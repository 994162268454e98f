import type { TableValue } from "../../compile/value.ts";
import { add, choose, divide, multiply, onlyIf, subtract, TOLERANCE } from "./operators.ts";
import { each, isList, isTerm, termsOf, type Data, type List, type Shape } from "./shapes.ts";
import type { Functions, Site } from "./site.ts";
import type { Steps } from "./steps.ts";
import { call, condition, constant, NOT_AVAILABLE, rescale, SUM, Unsupported, within, type Term } from "./term.ts";
import { counted } from "./vectors.ts";

export const LOOKUP_FUNCTIONS: Functions = {
  first: selection("MIN"),
  last: selection("MAX"),
  filter,
  interpolate,
};

/** The elements or the row at these indices. */
export function indexed(shape: Shape, [index, ...rest]: readonly Data[], steps: Steps): Shape {
  if (!index) return shape;
  if (isList(index)) return { items: index.items.map((each) => indexed(shape, [each, ...rest], steps) as Data) };
  const given = steps.shared(rescale(index, 1));
  if (given.constant !== undefined) return indexed(at(shape, constant(Math.round(given.constant)), steps), rest, steps);
  // INDEX cuts off a fraction, and takes 0 for the whole column.
  const [text, whole] = [within(SUM, given), call("ROUND", [given, "0"])];
  return indexed(
    at(shape, steps.shared(onlyIf(`AND(${text}>0.5,ABS(${text}-${whole.text})<1E-9)`, whole)), steps),
    rest,
    steps,
  );
}

/** `if` over anything that it can choose between. */
export function either(test: Shape, a: Shape, b: Shape): Shape {
  if ("field" in a && "field" in b) {
    const pick = (x: Term, y: Term): Term => choose(test as Term, x, y);
    return {
      names: a.names,
      field: (index) => pick(a.field(index), b.field(index)),
      number: () => pick(a.number(), b.number()),
    };
  }
  if ("column" in a) throw new Unsupported("it chooses between tables");
  return each([test, a, b], choose);
}

/** `position` counts from 1. */
function at(shape: Shape, position: Term, steps: Steps): Shape {
  if ("column" in shape) {
    const pick = (list: List): Term => at(list, position, steps) as Term;
    return {
      names: shape.names,
      field: (index) => pick(shape.column(index)),
      number: () => (isOwnOrder(shape.numbers()) ? position : pick(shape.numbers())),
    };
  }
  const { items } = shape as List;
  if (position.constant !== undefined) {
    if (!items[position.constant - 1]) throw new Unsupported("one of its branches reads beyond the end of a vector");
    return items[position.constant - 1];
  }
  if (items.length === 0) throw new Unsupported("it reads an empty vector");
  return each(items, (...terms) => {
    const range = steps.range(terms);
    return call("INDEX", [range, position], range);
  });
}

function isOwnOrder({ items }: List): boolean {
  return items.every((item, index) => isTerm(item) && item.constant === index + 1);
}

/** A column that holds the number of each row that meets the condition, and an empty text in the others. */
function positionsOf(met: Shape, steps: Steps): Term {
  return steps.range(termsOf(met).map((test, index) => call("IF", [test, constant(index + 1), '""'])));
}

function selection(end: "MIN" | "MAX"): Functions[string] {
  return ({ args: [list, met, fallback], steps }) => {
    if (!met)
      return at(
        list,
        constant(end === "MIN" ? 1 : ("numbers" in list ? list.numbers() : (list as List)).items.length),
        steps,
      );
    // With no number to choose from, MIN and MAX give 0.
    const found = steps.store(call(end, [positionsOf(met, steps)]));
    const any = `${found.text}>0`;
    return fallback
      ? either(condition(any), at(list, found, steps), fallback)
      : at(list, choose(condition(any), found, NOT_AVAILABLE), steps);
  };
}

function filter(site: Site): Shape {
  const {
    args: [given, met],
    steps,
  } = site;
  const present = site.present();
  const length = Array.isArray(present) ? present.length : (present as TableValue).columns[0].length;
  const keep = (list: List): List => ({
    kept: { from: termsOf(list), met: termsOf(met) },
    // A sum needs no elements, and so follows a change of their number.
    get items() {
      const positions = positionsOf(met, steps);
      const element = (index: number): Term => at(list, call("SMALL", [positions, constant(index + 1)]), steps) as Term;
      const { items } = counted(site, call("COUNT", [positions]), element, length);
      return Object.defineProperty(this, "items", { value: items }).items;
    },
  });
  return "column" in given
    ? { names: given.names, column: (index) => keep(given.column(index)), numbers: () => keep(given.numbers()) }
    : keep(given as List);
}

function interpolate({ args: [known, values, wanted], steps }: Site): Shape {
  const count = termsOf(known).length;
  const [xs, ys] = [known, values].map((list) => steps.range(termsOf(list)));
  const point = (range: Term, row: string): Term => call("INDEX", [range, row], range);
  const [first, last] = [point(xs, "1").text, point(xs, String(count)).text];
  return each([wanted], (given) => {
    const asked = steps.shared(rescale(given, xs.scale));
    const inside = call("MEDIAN", [first, asked, last], xs);
    const x = steps.store(
      onlyIf(`ABS(${subtract(asked, inside).text})<=${TOLERANCE}*MAX(ABS(${first}),ABS(${last}))`, inside),
    );
    const row = steps.store(call("MIN", [`${count - 1}`, call("MATCH", [x, xs, `SIGN(${last}-${first})`])])).text;
    const [x0, x1, y0, y1] = [xs, ys].flatMap((range) => [point(range, row), point(range, `${row}+1`)]);
    return add(y0, multiply(divide(subtract(x, x0), subtract(x1, x0)), subtract(y1, y0)));
  });
}
