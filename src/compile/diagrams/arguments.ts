import { Problem } from "../../language/diagnostic.ts";
import type { Call, Expression } from "../../language/syntax.ts";
import { divide, FORCE, LENGTH, MOMENT, NONE, RATE, TIME, type Dimension } from "../../units/dimension.ts";
import { nearest } from "../../units/nearest.ts";
import { describeDimension } from "../../units/quantities.ts";
import type { Type } from "../type.ts";
import type { Evaluate } from "../value.ts";
import type { Kind, Parameter, Spec } from "./specs.ts";

export type CompileExpression = (expression: Expression) => { type: Type; evaluate: Evaluate };

/** An argument that fits its parameter. */
export interface Argument {
  readonly parameter: Parameter;
  readonly expression: Expression;
  readonly type: Type;
  readonly evaluate: Evaluate;
}

export type Arguments = ReadonlyMap<string, Argument>;

const DIMENSIONS: Partial<Record<Kind, readonly Dimension[]>> = {
  length: [LENGTH],
  force: [FORCE],
  "force per length": [divide(FORCE, LENGTH)],
  moment: [MOMENT],
  angle: [NONE],
  rate: [RATE],
  number: [NONE],
  "time or number": [TIME, NONE],
  coordinate: [LENGTH, NONE],
};
const RANKS = ["one value", "a vector", "a matrix"];

export function compileArguments(call: Call, spec: Spec, compile: CompileExpression): Arguments {
  const args = new Map<string, Argument>();
  const add = (parameter: Parameter, expression: Expression): void => {
    if (args.has(parameter.name)) throw new Problem(`${parameter.name} is given twice: remove one`, expression);
    const argument = { parameter, expression, ...compile(expression) };
    checkType(argument);
    args.set(parameter.name, argument);
  };
  const names = spec.parameters.map(({ name }) => name);
  call.args.forEach((expression, index) => {
    if (index >= names.length) throw new Problem(`too many arguments: ${spec.name} takes ${list(names)}`, expression);
    add(spec.parameters[index], expression);
  });
  for (const { name, value } of call.named) {
    const parameter = spec.parameters[names.indexOf(name.name)];
    if (!parameter) throw new Problem(`${spec.name} has no argument ${name.name}: ${suggest(name.name, names)}`, name);
    add(parameter, value);
  }
  for (const { name, help, required, needs = [], excludes = "" } of spec.parameters) {
    const given = args.get(name)?.expression;
    if (!given && required) throw new Problem(`${spec.name} needs ${name}: add ${wanted(name, help)}`, call.callee);
    if (!given) continue;
    const lacking = spec.parameters.find((other) => needs.includes(other.name) && !args.has(other.name));
    if (lacking) throw new Problem(`${name} needs ${lacking.name}: add ${wanted(lacking.name, lacking.help)}`, given);
    if (args.has(excludes)) throw new Problem(`${name} and ${excludes} cannot both be given: remove one`, given);
  }
  return args;
}

/** What is wrong with a text that must be one of a parameter's options, if anything is. A style may hold several. */
export function faultOfChoice({ name, options }: Parameter, text: string): string | undefined {
  const words = name === "style" ? wordsOf(text) : [text];
  const unknown = options && words.find((word) => !options.includes(word));
  return unknown === undefined ? undefined : `${name} cannot be "${unknown}": ${suggest(unknown, options!)}`;
}

export function wordsOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export function suggest(word: string, known: readonly string[]): string {
  const guess = nearest(word, known);
  return guess ? `did you mean ${guess}?` : `choose from ${list(known)}`;
}

function checkType({ parameter, expression, type }: Argument): void {
  const { name, kind, rank } = parameter;
  const fail = (message: string): never => {
    throw new Problem(message, expression);
  };
  if (kind === "text") {
    if (type.kind !== "text") return fail(`${name} must be a text: write it in double quotes, or as text("F = ", F)`);
    const fault = expression.type === "text" && faultOfChoice(parameter, expression.value);
    if (fault) fail(fault);
  } else {
    const allowed = DIMENSIONS[kind];
    const expected = kind === "angle" ? "an angle" : (allowed?.map(describeDimension).join(" or ") ?? "a number");
    if (type.kind !== "number") return fail(`${name} must be ${expected}, and this is not a number`);
    if (allowed && !type.zero && !allowed.includes(type.dimension)) {
      fail(`${name} must be ${expected}, but this is ${describeDimension(type.dimension)}: check its unit`);
    }
    if (kind === "angle" && expression.type === "number" && !expression.unit && Math.abs(expression.value) > 7) {
      fail(`a bare number is an angle in radians: write ${expression.digits} deg, or ${expression.digits} rad`);
    }
  }
  if (type.rank > rank) fail(`${name} takes ${RANKS[rank]}, but this is ${RANKS[type.rank]}: pick one with [1]`);
  if (rank === 2 && type.rank === 0) fail(`${name} takes a matrix, such as [[1, 2], [2, 3]]`);
}

function wanted(name: string, help: string): string {
  return `${name} = … (${help[0].toLowerCase()}${help.slice(1)})`;
}

function list(words: readonly string[]): string {
  return words.join(", ");
}
