import { Problem } from "../../language/diagnostic.ts";
import { spend } from "../../numerics/budget.ts";
import { dot as sumOfProducts } from "../../numerics/linear/matrix.ts";
import { NONE } from "../../units/dimension.ts";
import { rowCount } from "../expressions/access.ts";
import { allocate, flatten, join, lengthsDiffer } from "../expressions/elementwise.ts";
import { isCelsius } from "../expressions/heat.ts";
import {
  asData,
  asScalar,
  asVector,
  ofDimension,
  ofRank,
  sameDimension,
  unify,
  varying,
} from "../expressions/kinds.ts";
import { typeOfProduct } from "../expressions/product.ts";
import { numberType, type NumberType } from "../type.ts";
import type { Data, TableValue } from "../value.ts";
import { builtin, type Builtin } from "./entry.ts";
import { nearWhole } from "./rounding.ts";
import { asDifference, asSum } from "./statistics.ts";

type Numbers = readonly number[];

export function vectorFunctions(): Builtin[] {
  return [
    builtin("length(v)", "Number of elements of a vector, or of rows of a matrix or a table.", ({ args, name }) => {
      const [{ type, evaluate, node }] = args;
      if (type.kind === "table")
        return { type: numberType(NONE), evaluate: (frame) => rowCount(evaluate(frame) as TableValue) };
      if (asData(args[0], name).type.rank === 0)
        throw new Problem("length needs a vector or a table: write it in [ ]", node);
      return { type: numberType(NONE), evaluate: (frame) => (evaluate(frame) as Data[]).length };
    }),
    builtin(
      "sequence(first, last, step?)",
      "The values from first to last, in steps of 1 or of step.",
      ({ args, name, context, fail }) => {
        const [first, last, step] = args.map((argument) => asScalar(argument, name));
        const type = unify([first, last], "count between", context);
        if (step) sameDimension({ ...first, type }, step, "step through");
        else if (type.dimension !== NONE || type.unit)
          throw new Problem("a sequence with a unit needs a step, as in sequence(0 m, 2 m, 0.5 m)", last.node);
        if (step && isCelsius(step.type))
          throw new Problem("a step is a difference: write it in K or deltaC", step.node);
        return {
          type: varying(type, 1),
          evaluate: (frame) => {
            const [start, size] = [first.evaluate(frame), step?.evaluate(frame) ?? 1];
            const count = Math.floor(nearWhole((last.evaluate(frame) - start) / size)) + 1;
            return size !== 0 && count > 0
              ? fill(count, (index) => start + index * size)
              : fail("this step never leads from the first value to the last: check its sign");
          },
        };
      },
    ),
    builtin(
      "linspace(first, last, n)",
      "n evenly spaced values from first to last.",
      ({ args, name, context, fail }) => {
        const [first, last, n] = args.map((argument) => asScalar(argument, name));
        ofDimension(n, NONE, "the count of linspace");
        return {
          type: varying(unify([first, last], "count between", context), 1),
          evaluate: (frame) => {
            const [a, b, count] = [first.evaluate(frame), last.evaluate(frame), nearWhole(n.evaluate(frame))];
            if (!Number.isInteger(count) || count < 2) fail("linspace needs a whole number of values, 2 or more");
            return fill(count, (index) => (index === count - 1 ? b : a + ((b - a) * index) / (count - 1)));
          },
        };
      },
    ),
    builtin("concat(v, …)", "Vectors and single values, joined into one vector.", ({ args, name, context }) => {
      const all = args.map((argument) => asData(argument, name));
      return {
        type: varying(unify(all, "join", context), 1),
        evaluate: (frame) => {
          const parts = all.map(({ evaluate }) => flatten(evaluate(frame)));
          allocate(parts.reduce((count, { length }) => count + length, 0));
          return join(parts);
        },
      };
    }),
    builtin("reverse(v)", "The elements from last to first.", ({ args, name }) => {
      const { type, evaluate } = ofRank(asData(args[0], name), 1, name);
      return { type, evaluate: (frame) => flatten(evaluate(frame)).toReversed() };
    }),
    rearrangement("sort", "The elements in rising order.", (values) => {
      spend(values.length * 20);
      return Array.from(Float64Array.from(values).sort());
    }),
    rearrangement(
      "cumsum",
      "Running totals.",
      (values) => {
        let sum = 0;
        return values.map((value) => (sum += value));
      },
      asSum,
    ),
    rearrangement(
      "diff",
      "Each element less the one before.",
      (values) => values.slice(1).map((value, index) => value - values[index]),
      asDifference,
    ),
    builtin("norm(v)", "Length of a vector in space.", ({ args, name }) => {
      const { type, evaluate } = asVector(args[0], name);
      return {
        type: varying(type, 0),
        evaluate: (frame) => flatten<number>(evaluate(frame)).reduce((a, b) => Math.hypot(a, b), 0),
      };
    }),
    builtin("dot(a, b)", "Scalar product.", ({ args, name, node, context }) => {
      const [a, b] = args.map((argument) => asVector(argument, name));
      const type = varying(typeOfProduct(a.type, b.type, 1, node, context), 0);
      return { type, evaluate: (frame) => dot(a.evaluate(frame), b.evaluate(frame)) };
    }),
    builtin("cross(a, b)", "Vector product, of vectors with three elements.", ({ args, name, node, context, fail }) => {
      const [a, b] = args.map((argument) => asVector(argument, name));
      return {
        type: typeOfProduct(a.type, b.type, 1, node, context),
        evaluate: (frame) => {
          const [u, v] = [a.evaluate(frame), b.evaluate(frame)];
          if (u.length !== 3 || v.length !== 3)
            fail(`cross needs two vectors of 3 elements, not ${u.length} and ${v.length}`);
          return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
        },
      };
    }),
  ];
}

export function dot(a: Numbers, b: Numbers): number {
  if (a.length !== b.length) throw lengthsDiffer(a.length, b.length);
  spend(a.length);
  return sumOfProducts(a, b);
}

export function fill<T>(count: number, make: (index: number) => T): T[] {
  allocate(count);
  const values = new Array<T>(count);
  for (let index = 0; index < count; index++) values[index] = make(index);
  return values;
}

function rearrangement(
  name: string,
  help: string,
  apply: (values: Numbers) => Numbers,
  retype = (type: NumberType) => type,
): Builtin {
  return builtin(`${name}(v)`, help, ({ args }) => {
    const { type, evaluate } = asVector(args[0], name);
    return {
      type: retype(type),
      evaluate: (frame) => {
        const values = evaluate(frame);
        allocate(values.length);
        return apply(values);
      },
    };
  });
}
