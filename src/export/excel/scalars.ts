import { isCelsius } from "../../compile/expressions/heat.ts";
import { add, choose, divide, multiply, negate, onlyIf, raise, subtract, TOLERANCE } from "./operators.ts";
import { each } from "./shapes.ts";
import type { Functions, Site } from "./site.ts";
import { alike, call, condition, constant, rescale, SUM, within, type Term } from "./term.ts";

const SAME_NAME = "exp ln log10 sin cos asin acos atan sinh cosh tanh asinh acosh atanh erf".split(" ");

/** The functions that work element by element. */
export const SCALAR_FUNCTIONS: Functions = {
  ...Object.fromEntries(SAME_NAME.map((name) => [name, plain((x) => call(name.toUpperCase(), [x]))])),
  log2: plain((x) => call("LOG", [x, "2"])),
  tan: plain((x) => onlyIf(`ABS(COS(${x.text}))>1E-15`, call("TAN", [x]))),
  normal_cdf: plain((x) => call("NORMSDIST", [x])),
  normal_pdf: plain((x) => call("NORMDIST", [x, "0", "1", "FALSE"])),
  normal_quantile: plain((x) => call("NORMSINV", [x])),
  sqrt: ({ args }) => each(args, (x) => call("SQRT", [x], { scale: Math.sqrt(x.scale) })),
  cbrt: repeating((x) => raise(x, divide(constant(1), constant(3)), 1 / 3)),
  abs: ({ args }) => each(args, (x) => call("ABS", [x], x)),
  sign: ({ args }) => each(args, (x) => call("SIGN", [x])),
  hypot: inOneScale((...all) => call("SQRT", [call("SUMSQ", all)], all[0])),
  // Excel takes x first, and has no angle for the origin.
  atan2: inOneScale((y, x) =>
    choose(condition(`AND(${equal(x)}=0,${equal(y)}=0)`), constant(0), call("ATAN2", [x, y])),
  ),
  clamp: inOneScale((x, low, high) => onlyIf(`${equal(low)}<=${equal(high)}`, call("MEDIAN", [low, x, high], x))),
  mod: inOneScale((x, y) => {
    const { text } = divide(x, y);
    return choose(condition(`ABS(${text}-ROUND(${text},0))<=${slack(text)}`), constant(0), call("MOD", [x, y], x));
  }),
  round: rounding((x) => call("ROUND", [`${within(SUM, x)}+SIGN(${x.text})*${slack(x.text)}`, "0"])),
  floor: rounding(floor),
  ceil: rounding((x) => negate(call("INT", [`${slack(x.text)}-(${x.text})`]))),
};

/** Like `nearWhole`, it forgives the rounding in 55 mm over 5 mm. */
export function floor(x: Term): Term {
  return call("INT", [`${within(SUM, x)}+${slack(x.text)}`]);
}

function slack(text: string): string {
  return `MIN(1E-6,${TOLERANCE}*ABS(${text}))`;
}

function equal(term: Term): string {
  return within(SUM, term);
}

function repeating(apply: (...terms: Term[]) => Term): Functions[string] {
  return ({ args, steps }) => each(args, (...terms) => apply(...terms.map((term) => steps.shared(term))));
}

function plain(apply: (x: Term) => Term): Functions[string] {
  return ({ args }) => each(args, (x) => apply(rescale(x, 1)));
}

function inOneScale(apply: (...terms: Term[]) => Term): Functions[string] {
  return repeating((...terms) => apply(...alike(terms)));
}

function rounding(rule: (x: Term) => Term): Functions[string] {
  return (site) =>
    each(site.args, (value, given?: Term) => {
      const whole = (x: Term): Term => rule(site.steps.shared(rescale(x, 1)));
      if (!given) return whole(value);
      const [origin, stepOrigin] = [originOf(site, 0), originOf(site, 1)];
      // A step in °C is a difference, and taking 273.15 from it leaves noise.
      const step = stepOrigin ? call("ROUND", [subtract(given, stepOrigin), "9"], given) : site.steps.shared(given);
      const rounded = multiply(whole(divide(origin ? subtract(value, origin) : value, step)), step);
      const result = origin ? add(rounded, origin) : rounded;
      return (step.constant ?? 0) > 0 ? result : onlyIf(`${equal(step)}>0`, result);
    });
}

/** A temperature is rounded on the scale that it is written in. */
function originOf({ typeOf }: Site, argument: number): Term | undefined {
  const type = typeOf(argument);
  return type.kind === "number" && isCelsius(type) && type.unit?.offset ? constant(type.unit.offset) : undefined;
}
