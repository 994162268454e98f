import { counted } from "../../language/counted.ts";
import { Problem } from "../../language/diagnostic.ts";
import type { Call } from "../../language/syntax.ts";
import { check } from "../expressions/check.ts";
import { thrower, type Context, type Operand } from "../expressions/context.ts";
import type { Typed } from "../type.ts";

/** A built-in function. The checker, the editor's completion and the manual all read this one entry. */
export interface Builtin {
  readonly name: string;
  /** As the manual shows them: `x`, `step?` if optional, `…` for any number more. */
  readonly parameters: readonly string[];
  readonly help: string;
  /** Checks the arguments' dimensions, and makes the closure. */
  readonly compile: (site: Site) => Typed;
  /** Whether it works element by element, so that a failing element may be left to an `if`. */
  readonly elementwise?: boolean;
}

/** One call of a built-in function. */
export interface Site {
  readonly name: string;
  readonly node: Call;
  readonly context: Context;
  /** The checked arguments. A function that takes a function checks its own, and never reads this. */
  readonly args: readonly Operand[];
  /** Throws when running. */
  readonly fail: (message: string) => never;
}

/** `signature` is written as it is called: `round(x, step?)`. */
export function builtin(signature: string, help: string, compile: Builtin["compile"], elementwise = false): Builtin {
  const [name, ...parameters] = signature.split(/[(), ]+/).filter(Boolean);
  return { name, parameters, help, compile, elementwise };
}

export function signatureOf({ name, parameters }: Builtin): string {
  return `${name}(${parameters.join(", ")})`;
}

export function callBuiltin(entry: Builtin, node: Call, outer: Context): Typed {
  const { name, parameters } = entry;
  const least = parameters.filter((parameter) => !/[?…]/.test(parameter)).length;
  const most = parameters.includes("…") ? Infinity : parameters.length;
  const count = node.args.length;
  if (count < least || count > most) {
    const hint =
      count > most && node.args.some(({ type }) => type === "number")
        ? "; a comma here separates, so write decimals with a point"
        : "";
    throw new Problem(`${name} is given ${counted(count, "argument")}: write ${signatureOf(entry)}${hint}`, node);
  }
  // With one argument, min and max sum up a vector.
  const elementwise = entry.elementwise && (count > 1 || !parameters.includes("…"));
  const context = outer.lenient && !elementwise ? { ...outer, lenient: false } : outer;
  let args: Operand[] | undefined;
  return entry.compile({
    name,
    node,
    context,
    fail: thrower(context, node),
    get args() {
      return (args ??= node.args.map((argument) => check(argument, context)));
    },
  });
}
