import { calculusFunctions } from "./calculus.ts";
import { elementaryFunctions } from "./elementary.ts";
import type { Builtin } from "./entry.ts";
import { matrixFunctions } from "./matrices.ts";
import { reportFunctions } from "./reports.ts";
import { roundingFunctions } from "./rounding.ts";
import { statisticsFunctions } from "./statistics.ts";
import { tableFunctions } from "./tables.ts";
import { vectorFunctions } from "./vectors.ts";

/** Names from other tools, with what to type instead. */
export const UNCLEAR_FUNCTIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    log: "it is ambiguous, so write log10 for base 10 or ln for the natural logarithm",
    lg: "write log10",
    tg: "write tan",
    ctg: "write 1/tan(x)",
    cot: "write 1/tan(x)",
    arctg: "write atan",
    arctan: "write atan",
    arcsin: "write asin",
    arccos: "write acos",
    pow: "write x^y",
    average: "write mean",
    table: 'a table is read on a line of its own, as in t = table("loads.csv")',
  }),
);

let byName: Map<string, Builtin> | undefined;

/** By the heading under which the manual lists them. */
export function builtinGroups(): Record<string, readonly Builtin[]> {
  return {
    "Powers, logarithms and angles": elementaryFunctions(),
    "Rounding and limits": roundingFunctions(),
    "Sums and statistics": statisticsFunctions(),
    Vectors: vectorFunctions(),
    Tables: tableFunctions(),
    "Matrices and vibration": matrixFunctions(),
    Calculus: calculusFunctions(),
    Reports: reportFunctions(),
  };
}

export function findBuiltin(name: string): Builtin | undefined {
  return catalogue().get(name);
}

export function builtinNames(): Iterable<string> {
  return catalogue().keys();
}

/** Made at first use, because the checker and the functions that call it back import each other. */
function catalogue(): Map<string, Builtin> {
  return (byName ??= new Map(
    Object.values(builtinGroups()).flatMap((group) => group.map((entry) => [entry.name, entry])),
  ));
}
