import { NONE } from "../../units/dimension.ts";
import { typeOfPower } from "../expressions/arithmetic.ts";
import { warn } from "../expressions/context.ts";
import { elementwise } from "../expressions/elementwise.ts";
import { asNumber, ofDimension, unify } from "../expressions/kinds.ts";
import { ANGLE } from "../expressions/spin.ts";
import { numberType } from "../type.ts";
import { builtin, type Builtin, type Site } from "./entry.ts";

type Rule = (x: number, fail: Site["fail"]) => number;

/** sin(pi) is 1.2e-16 in doubles; a result this small beside its angle is rounding. */
const ROUNDING = 4e-16;

export function elementaryFunctions(): Builtin[] {
  return [
    root("sqrt", 1 / 2, "Square root.", (x, fail) =>
      x < 0 ? fail("a negative number has no real square root: check the sign of what is under it") : Math.sqrt(x),
    ),
    root("cbrt", 1 / 3, "Cube root, of a negative number too.", Math.cbrt),
    builtin(
      "hypot(x, y, …)",
      "Root of the sum of the squares.",
      ({ args, name, context }) => {
        const all = args.map((argument) => asNumber(argument, name));
        return { type: unify(all, "combine", context), evaluate: elementwise(all, context, Math.hypot) };
      },
      true,
    ),
    plain("exp", "Euler's number to the power x.", Math.exp),
    plain("ln", "Natural logarithm.", logarithm(Math.log)),
    plain("log10", "Logarithm to base 10.", logarithm(Math.log10)),
    plain("log2", "Logarithm to base 2.", logarithm(Math.log2)),
    ofAngle("sin", "Sine.", (x) => snap(Math.sin(x), x)),
    ofAngle("cos", "Cosine.", (x) => snap(Math.cos(x), x)),
    ofAngle("tan", "Tangent.", (x, fail) =>
      snap(Math.cos(x), x) === 0 ? fail("the tangent of 90° is infinite: keep the angle off it") : snap(Math.tan(x), x),
    ),
    plain("asin", "The angle whose sine is x.", withinOne(Math.asin), true),
    plain("acos", "The angle whose cosine is x.", withinOne(Math.acos), true),
    plain("atan", "The angle whose tangent is x.", Math.atan, true),
    builtin(
      "atan2(y, x)",
      "The angle of the point (x, y), from −180° to 180°.",
      ({ args, name, context }) => {
        const all = args.map((argument) => asNumber(argument, name));
        const { rank } = unify(all, "take the angle of", context);
        const apply = (y: number, x: number): number => Math.atan2(y + 0, x + 0);
        return { type: { ...numberType(NONE, rank), spin: ANGLE }, evaluate: elementwise(all, context, apply) };
      },
      true,
    ),
    plain("sinh", "Hyperbolic sine.", Math.sinh),
    plain("cosh", "Hyperbolic cosine.", Math.cosh),
    plain("tanh", "Hyperbolic tangent.", Math.tanh),
    plain("asinh", "Inverse hyperbolic sine.", Math.asinh),
    plain("acosh", "Inverse hyperbolic cosine.", (x, fail) =>
      x < 1 ? fail("this is outside the range of acosh: give it 1 or more") : Math.acosh(x),
    ),
    plain("atanh", "Inverse hyperbolic tangent.", (x, fail) =>
      Math.abs(x) < 1 ? Math.atanh(x) : fail("this is outside the range of atanh: keep it between -1 and 1"),
    ),
  ];
}

/** A function from a plain number to a plain number, or to an angle. */
export function plain(name: string, help: string, rule: Rule, givesAngle = false): Builtin {
  const compile: Builtin["compile"] = ({ args, context, fail }) => {
    const x = ofDimension(asNumber(args[0], name), NONE, name);
    const type = { ...numberType(NONE, x.type.rank), spin: givesAngle ? ANGLE : undefined };
    return { type, evaluate: elementwise([x], context, (value: number) => rule(value, fail)) };
  };
  return builtin(`${name}(x)`, help, compile, true);
}

function ofAngle(name: string, help: string, rule: Rule): Builtin {
  const entry = plain(name, `${help} A plain number is in radians.`, rule);
  const compile: Builtin["compile"] = (site) => {
    const [{ type, node }] = site.args;
    if (type.kind === "number" && type.dimension === NONE && type.spin?.cycles) {
      warn(site.context, `this counts cycles, but ${name} takes an angle: multiply it by 2*pi`, node);
    }
    if (node.type === "number" && !node.unit && Number.isInteger(node.value) && Math.abs(node.value) >= 15) {
      warn(
        site.context,
        `a plain number is an angle in radians: write ${node.digits} deg, or ${node.digits} rad`,
        node,
      );
    }
    return entry.compile(site);
  };
  return { ...entry, compile };
}

function root(name: string, power: number, help: string, rule: Rule): Builtin {
  const compile: Builtin["compile"] = ({ args, context, fail }) => {
    const x = asNumber(args[0], name);
    return {
      type: typeOfPower(x, power, context),
      evaluate: elementwise([x], context, (value: number) => rule(value, fail)),
    };
  };
  return builtin(`${name}(x)`, help, compile, true);
}

function logarithm(apply: (x: number) => number): Rule {
  return (x, fail) =>
    x > 0 ? apply(x) : fail("zero or a negative number has no logarithm: check the sign of the argument");
}

function withinOne(apply: (x: number) => number): Rule {
  return (x, fail) =>
    Math.abs(x) <= 1 + 1e-12
      ? apply(Math.max(-1, Math.min(1, x)))
      : fail("this is outside the range of a sine or a cosine: keep it between -1 and 1");
}

function snap(value: number, angle: number): number {
  return Math.abs(value) < Math.min(1e-12, ROUNDING * Math.abs(angle)) ? 0 : value;
}
