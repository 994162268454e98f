import { EvaluationError } from "../../numerics/errors.ts";
import { PLAIN, type Unit } from "../../units/unit.ts";
import type { Frame } from "../value.ts";
import { faultOfChoice, type Arguments } from "./arguments.ts";
import type { Measure, Pair } from "./diagram.ts";

/** A drawing with more of anything than this can be neither read nor redrawn while a slider moves. */
export const MOST_ITEMS = 2000;
/** The same for things that carry a label, each of which must search for a free place. */
export const MOST_LABELS = 200;

/** Its powers must still be finite. */
const LARGEST = 1e60;

/** The values of a call's arguments. One value reads as a vector of one, and a missing argument as an empty vector. */
export class Given {
  private readonly args: Arguments;
  private readonly values = new Map<string, unknown[]>();

  constructor(args: Arguments, frame: Frame) {
    this.args = args;
    for (const [name, { parameter, evaluate }] of args) {
      const values = [evaluate(frame)].flat() as unknown[];
      const most = parameter.kind === "coordinate" ? MOST_ITEMS : MOST_LABELS;
      demand(values.length <= most, `${name} has ${values.length} values: draw at most ${most}`);
      for (const value of values.flat()) {
        const fault = typeof value === "string" && faultOfChoice(parameter, value);
        if (fault) throw new EvaluationError(fault);
        demand(
          typeof value === "string" || Math.abs(value as number) < LARGEST,
          `${name} is not a finite number, or is too large to draw: check its formula`,
        );
      }
      this.values.set(name, values);
    }
  }

  has(name: string): boolean {
    return this.args.has(name);
  }

  /** Absent for a bare 0 too, which has no unit to offer. */
  unit(name: string): Unit | undefined {
    const type = this.args.get(name)?.type;
    return type?.kind === "number" && !type.zero ? (type.unit ?? PLAIN) : undefined;
  }

  numbers(name: string): number[] {
    return (this.values.get(name) ?? []) as number[];
  }

  texts(name: string): string[] {
    return (this.values.get(name) ?? []) as string[];
  }

  measure(name: string): Measure | undefined {
    return this.has(name) ? { si: this.numbers(name)[0], unit: this.unit(name) ?? PLAIN } : undefined;
  }

  positive(name: string): Measure {
    const measure = this.measure(name)!;
    demand(measure.si > 0, `${name} must be above zero to be drawn`);
    return measure;
  }

  pair(name: string): Pair {
    const values = this.numbers(name);
    demand(values.length === 2, `${name} needs two values, as in [a, b], but has ${values.length}`);
    return [values[0], values[1]];
  }

  rows(name: string): number[][] {
    const values = this.values.get(name) ?? [];
    return (typeof values[0] === "number" ? [values] : values) as number[][];
  }

  /** Rows of two numbers that count things from 1, as indices from 0. */
  links(name: string, least: number, most: number): Pair[] {
    return this.rows(name).map((row) => {
      demand(row.length === 2, `each row of ${name} needs two numbers, as in [[1, 2], [2, 3]]`);
      demand(row[0] !== row[1], `a row of ${name} joins ${row[0]} to itself: give two different numbers`);
      return [toIndex(name, row[0], least, most), toIndex(name, row[1], least, most)];
    });
  }

  /** Each of these that is given must have as many values as there are `things`. */
  match(count: number, things: string, ...names: string[]): void {
    for (const name of names.filter((each) => this.has(each))) {
      const { length } = this.numbers(name);
      demand(length === count, `${name} needs one value for each of the ${things} (${count}), but has ${length}`);
    }
  }
}

export function demand(condition: boolean, message: string): void {
  if (!condition) throw new EvaluationError(message);
}

export function toIndex(name: string, number: number, least: number, most: number): number {
  const fits = Number.isInteger(number) && number >= least && number <= most;
  demand(fits, `${name} holds ${number}: give whole numbers from ${least} to ${most}`);
  return number - 1;
}
