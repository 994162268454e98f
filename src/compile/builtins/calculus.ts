import { spend } from "../../numerics/budget.ts";
import { differentiate } from "../../numerics/calculus/derivative.ts";
import { maximise, minimise } from "../../numerics/calculus/extremes.ts";
import { integrate } from "../../numerics/calculus/quadrature.ts";
import { divide, multiply } from "../../units/dimension.ts";
import { checkCurve } from "../expressions/call.ts";
import { check } from "../expressions/check.ts";
import { asScalar, unify, varying } from "../expressions/kinds.ts";
import { TOO_LARGE } from "../expressions/logic.ts";
import { numberType, type NumberType } from "../type.ts";
import { builtin, type Builtin } from "./entry.ts";

type Method = (f: (x: number) => number, a: number, b: number) => number;

export function calculusFunctions(): Builtin[] {
  return [
    operator("integral(f, a, b)", "Integral of the function f from a to b.", integrate, (y, x) => ({
      ...numberType(multiply(y.dimension, x.dimension)),
      energy: y.energy,
    })),
    operator(
      "derivative(f, x)",
      "Slope of the function f at x.",
      (f, x) => differentiate(f, x),
      (y, x) => numberType(divide(y.dimension, x.dimension)),
    ),
    operator(
      "maximum(f, a, b)",
      "Greatest value of the function f between a and b.",
      (f, a, b) => maximise(f, a, b).value,
      (y) => y,
    ),
    operator(
      "minimum(f, a, b)",
      "Least value of the function f between a and b.",
      (f, a, b) => minimise(f, a, b).value,
      (y) => y,
    ),
    operator(
      "argmax(f, a, b)",
      "Where between a and b the function f is greatest.",
      (f, a, b) => maximise(f, a, b).at,
      (_, x) => x,
    ),
    operator(
      "argmin(f, a, b)",
      "Where between a and b the function f is least.",
      (f, a, b) => minimise(f, a, b).at,
      (_, x) => x,
    ),
  ];
}

function operator(
  signature: string,
  help: string,
  method: Method,
  retype: (y: NumberType, x: NumberType) => NumberType,
): Builtin {
  return builtin(signature, help, ({ node, name, context, fail }) => {
    const [callee, ...places] = node.args;
    const limits = places.map((place) => asScalar(check(place, context), name));
    const variable = unify(limits, "go between", context);
    const { result, bind } = checkCurve(callee, variable, name, context);
    const { type } = asScalar(result, name);
    return {
      type: varying(retype(type, variable)),
      evaluate: (frame) => {
        const [a, b = a] = limits.map(({ evaluate }) => evaluate(frame));
        if (!Number.isFinite(a - b)) fail(TOO_LARGE);
        const curve = bind(frame);
        const f = (x: number): number => {
          spend(2);
          const y = curve(x) as number;
          return Number.isFinite(y) ? y : fail(TOO_LARGE);
        };
        return method(f, a, b);
      },
    };
  });
}
