import { NONE } from "../../units/dimension.ts";
import { mismatch, warn } from "../expressions/context.ts";
import { elementwise, flatten, highestRank } from "../expressions/elementwise.ts";
import { isCelsius } from "../expressions/heat.ts";
import { asNumber, sameDimension, unify, varying, type Numeric } from "../expressions/kinds.ts";
import { EQUAL_WITHIN } from "../expressions/logic.ts";
import { describeType, numberType } from "../type.ts";
import { builtin, type Builtin, type Site } from "./entry.ts";

export function roundingFunctions(): Builtin[] {
  return [
    builtin(
      "abs(x)",
      "Size, without the sign.",
      (site) => {
        const x = signed(site);
        return { type: varying(x.type), evaluate: elementwise([x], site.context, Math.abs) };
      },
      true,
    ),
    builtin(
      "sign(x)",
      "−1, 0 or 1.",
      (site) => {
        const x = signed(site);
        return { type: numberType(NONE, x.type.rank), evaluate: elementwise([x], site.context, Math.sign) };
      },
      true,
    ),
    extreme("min", "least", Math.min),
    extreme("max", "greatest", Math.max),
    builtin(
      "clamp(x, low, high)",
      "x, kept between low and high.",
      ({ args, name, context, fail }) => {
        const all = args.map((argument) => asNumber(argument, name));
        const apply = (x: number, low: number, high: number): number =>
          low > high
            ? fail("the low limit of clamp is above the high one: swap them")
            : Math.min(high, Math.max(low, x));
        return { type: unify(all, "compare", context), evaluate: elementwise(all, context, apply) };
      },
      true,
    ),
    builtin(
      "mod(x, y)",
      "Remainder of x over y, with the sign of y.",
      ({ args, name, context, fail }) => {
        const all = args.map((argument) => asNumber(argument, name));
        const apply = (x: number, y: number): number => {
          if (y === 0) fail("division by zero: the second argument of mod is zero");
          const rest = x % y;
          if (rest === 0 || (!Number.isInteger(y) && Number.isInteger(nearWhole(x / y)))) return 0;
          return rest * y < 0 ? rest + y : rest;
        };
        return { type: unify(all, "take the remainder of", context), evaluate: elementwise(all, context, apply) };
      },
      true,
    ),
    rounding("round", "to the nearest", (x) => Math.sign(x) * Math.floor(nearWhole(Math.abs(x) + 0.5))),
    rounding("floor", "down to a", (x) => Math.floor(nearWhole(x))),
    rounding("ceil", "up to a", (x) => Math.ceil(nearWhole(x))),
  ];
}

/** 55 mm over 5 mm is 11.000000000000002, and must not be rounded up to 12. */
export function nearWhole(x: number): number {
  const whole = Math.round(x);
  return Math.abs(x - whole) <= Math.min(1e-6, EQUAL_WITHIN * Math.abs(whole)) ? whole : x;
}

function extreme(name: string, word: string, pick: (...values: number[]) => number): Builtin {
  const help = `The ${word} element of a vector; with several arguments, the ${word} of them, element by element.`;
  return builtin(
    `${name}(x, …)`,
    help,
    ({ args, context, fail }) => {
      const all = args.map((argument) => asNumber(argument, name));
      const type = unify(all, "compare", context);
      if (all.length > 1) return { type, evaluate: elementwise(all, context, pick) };
      return {
        type: varying(type, 0),
        evaluate: (frame) => {
          const values = flatten<number>(all[0].evaluate(frame));
          return values.length
            ? values.reduce((a, b) => pick(a, b))
            : fail(`${name} has no elements to choose from: widen the condition`);
        },
      };
    },
    true,
  );
}

function rounding(name: string, direction: string, rule: (x: number) => number): Builtin {
  const help = `Rounds ${direction} whole number, or multiple of the step. A value with a unit needs a step.`;
  const compile: Builtin["compile"] = ({ args, context, fail }) => {
    const [x, step] = args.map((argument) => asNumber(argument, name));
    const { dimension, unit, spin } = x.type;
    if (!step) {
      if (dimension === NONE && !spin?.angle && (unit?.factor ?? 1) === 1) {
        return { type: varying(x.type), evaluate: elementwise([x], context, rule) };
      }
      const example = `${name}(x, 1 ${unit?.text ?? (dimension.text || (spin?.rpm ? "rev" : "deg"))})`;
      throw mismatch(
        `${name} of ${dimension === NONE ? "a value with a unit" : describeType(x.type)} needs a step: write ${example}`,
        x,
      );
    }
    sameDimension(x, step, "round with a step of another kind,");
    // A temperature is rounded on the scale that it is shown in.
    const origin = isCelsius(x.type) ? (unit?.offset ?? 0) : 0;
    const stepOrigin = isCelsius(step.type) ? (step.type.unit?.offset ?? 0) : 0;
    const apply = (value: number, given: number): number => {
      const size = stepOrigin ? Number((given - stepOrigin).toPrecision(12)) : given;
      return size > 0 ? rule((value - origin) / size) * size + origin : fail(`the step of ${name} must be above zero`);
    };
    return {
      type: { ...varying(x.type, highestRank([x, step])), unit: unit ?? step.type.unit },
      evaluate: elementwise([x, step], context, apply),
    };
  };
  return builtin(`${name}(x, step?)`, help, compile, true);
}

function signed({ args, name, context }: Site): Numeric {
  const x = asNumber(args[0], name);
  if (isCelsius(x.type))
    warn(context, `${name} takes the absolute temperature, which is never negative: subtract 0 degC first`, x.node);
  return x;
}
