import { spend } from "../../numerics/budget.ts";
import { erf, normalCdf, normalPdf, normalQuantile } from "../../numerics/special.ts";
import { NONE } from "../../units/dimension.ts";
import { rowCount } from "../expressions/access.ts";
import { flatten, join } from "../expressions/elementwise.ts";
import { INTERVAL } from "../expressions/heat.ts";
import { asCondition, asData, asNumber, ofDimension, unify, varying } from "../expressions/kinds.ts";
import { numberType, type NumberType } from "../type.ts";
import type { TableValue } from "../value.ts";
import { plain } from "./elementary.ts";
import { builtin, type Builtin } from "./entry.ts";

export function statisticsFunctions(): Builtin[] {
  return [
    summary("sum", "Sum of the elements.", 0, total, asSum),
    builtin("product(v)", "Product of the elements, which are plain numbers.", ({ args, name }) => {
      const { evaluate } = ofDimension(asNumber(args[0], name), NONE, name);
      return {
        type: numberType(NONE),
        evaluate: (frame) => flatten<number>(evaluate(frame)).reduce((a, b) => a * b, 1),
      };
    }),
    summary("mean", "Arithmetic mean.", 1, (values) => total(values) / values.length),
    summary("median", "The middle element, or the mean of the middle two.", 1, median),
    summary("stdev", "Standard deviation of a sample, with n − 1.", 2, deviation, asDifference),
    builtin(
      "count(condition)",
      "How many elements meet a condition; of anything else, how many there are.",
      ({ args, name }) => {
        const [{ type, evaluate }] = args;
        if (type.kind === "table")
          return { type: numberType(NONE), evaluate: (frame) => rowCount(evaluate(frame) as TableValue) };
        const data = asData(args[0], name).evaluate;
        return {
          type: numberType(NONE),
          evaluate: (frame) => flatten(data(frame)).filter((each) => each !== false).length,
        };
      },
    ),
    quantifier("any", "Whether some element meets a condition.", (values) => values.includes(true)),
    quantifier("all", "Whether every element meets a condition.", (values) => !values.includes(false)),
    plain("normal_cdf", "Probability that a standard normal variable is below x.", normalCdf),
    plain("normal_pdf", "Density of the standard normal distribution.", normalPdf),
    plain(
      "normal_quantile",
      "The value below which a standard normal variable lies with probability x.",
      normalQuantile,
    ),
    plain("erf", "Error function.", erf),
  ];
}

/** Of a sum of an unknown number of these. */
export function asSum(type: NumberType): NumberType {
  return type.heat?.weight ? { ...type, heat: { ...type.heat, weight: Infinity } } : type;
}

/** Of a difference of two of these. */
export function asDifference(type: NumberType): NumberType {
  return type.dimension.text === "K" ? { ...type, heat: INTERVAL } : type;
}

function summary(
  name: string,
  help: string,
  fewest: number,
  reduce: (values: readonly number[]) => number,
  retype = (type: NumberType) => type,
): Builtin {
  return builtin(`${name}(v, …)`, help, ({ args, context, fail }) => {
    const all = args.map((argument) => asNumber(argument, name));
    return {
      type: retype(varying(unify(all, `take the ${name} of`, context), 0)),
      evaluate: (frame) => {
        const values =
          all.length === 1
            ? flatten<number>(all[0].evaluate(frame))
            : join(all.map(({ evaluate }) => flatten<number>(evaluate(frame))));
        return values.length >= fewest
          ? reduce(values)
          : fail(`${name} needs at least ${fewest} elements, and has ${values.length}`);
      },
    };
  });
}

function quantifier(name: string, help: string, holds: (values: readonly boolean[]) => boolean): Builtin {
  return builtin(`${name}(condition)`, help, ({ args }) => {
    const { evaluate } = asCondition(args[0], name);
    return { type: { kind: "boolean", rank: 0 }, evaluate: (frame) => holds(flatten<boolean>(evaluate(frame))) };
  });
}

function total(values: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

function median(values: readonly number[]): number {
  spend(20 * values.length);
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function deviation(values: readonly number[]): number {
  const mean = total(values) / values.length;
  return Math.sqrt(total(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}
