import { Problem, type Label, type Span } from "../../language/diagnostic.ts";
import type { Expression } from "../../language/syntax.ts";
import type { Unit } from "../../units/unit.ts";
import { PlacedError, type Finding } from "../place.ts";
import type { Scope } from "../program.ts";
import { describeType, type Type, type Typed } from "../type.ts";
import type { Value } from "../value.ts";
import { readSlot } from "./scalar-arithmetic.ts";

/** Where an expression stands. */
export interface Context {
  readonly scope: Scope;
  /** Parameters and unknowns. They hide the scope's names. */
  readonly locals: ReadonlyMap<string, Typed>;
  readonly tally: Tally;
  /** How many calls of the user's functions lead here. */
  readonly calls: number;
  /** In a branch of an `if` over a vector: an element that fails becomes NaN, as it may not be chosen. */
  readonly lenient: boolean;
  /** Whether `->` asks for an energy, so that a power over a rate of cycles is no torque. */
  readonly wantsEnergy: boolean;
}

/** What is gathered while one cell, or one body of a function, is checked. */
export interface Tally {
  readonly warnings: Finding[];
  /** The units of the operands, from which the result's is chosen. */
  readonly units: Unit[];
  /** Operations. */
  cost: number;
  depth: number;
  deepest: number;
}

/** A checked expression with its syntax, for messages. */
export interface Operand<T extends Type = Type, V = Value> extends Typed<T, V> {
  readonly node: Expression;
}

const NO_LOCALS = new Map<string, Typed>();

export function createContext(scope: Scope, wantsEnergy = false): Context {
  return { scope, locals: NO_LOCALS, tally: createTally(0), calls: 0, lenient: false, wantsEnergy };
}

export function createTally(depth: number): Tally {
  return { warnings: [], units: [], cost: 0, depth, deepest: depth };
}

/** Gives each name a slot of the frame, for the caller to fill before it evaluates. */
export function withLocals(
  context: Context,
  locals: readonly (readonly [name: string, type: Type])[],
): { context: Context; slots: number[] } {
  const slots = locals.map(() => context.scope.shared.slots++);
  const bound = new Map(context.locals);
  locals.forEach(([name, type], index) => bound.set(name, { type, evaluate: readSlot(slots[index]) }));
  return { context: { ...context, locals: bound }, slots };
}

export function warn({ tally }: Context, message: string, span: Span): void {
  if (!tally.warnings.some((known) => known.message === message)) tally.warnings.push({ message, span });
}

/** A function that throws when running. In the body of a function the place is left out: the caller is at fault. */
export function thrower({ calls }: Context, span: Span): (message: string) => never {
  const place = calls ? undefined : span;
  let last: PlacedError | undefined;
  return (message) => {
    // A simulation may fail here a million times, and making an error is slow.
    if (last?.message !== message) last = new PlacedError(message, place);
    throw last;
  };
}

/** An error that underlines operands and names what each is. */
export function mismatch(message: string, ...operands: readonly Operand[]): Problem {
  const span = { from: operands[0].node.from, to: operands.at(-1)!.node.to };
  return new Problem(message, span, operands.map(labelOf));
}

/** The text of an expression, for a message that shows what to type. */
export function quote({ scope }: Context, { from, to }: Span): string {
  const text = scope.document.text.slice(from, to).replace(/\s+/g, " ");
  return text.length > 40 || text === "" ? "…" : /^[\p{L}\d_.]+$/u.test(text) ? text : `(${text})`;
}

function labelOf({ node: { from, to }, type }: Operand): Label {
  const unit = type.kind === "number" ? type.unit?.text || type.dimension.text : "";
  return { from, to, text: describeType(type).replace(/^an? /, "") + (unit ? ` (${unit})` : "") };
}
