import type { Cell } from "../../compile/program.ts";
import type { Data, Frame } from "../../compile/value.ts";
import { utilisationOf } from "../evaluate.ts";
import { upstream } from "../graph.ts";
import { isSettable } from "../inputs.ts";
import type { Work } from "../work.ts";
import { isNumber } from "./subjects.ts";
import { createPacer, createTrial, type Design } from "./trial.ts";

export interface Sensitivity {
  /** The present result, in SI, or a check's utilisation. Without one there are no effects. */
  readonly present?: number;
  /** The largest swing first. */
  readonly effects: readonly Effect[];
  /** Inputs with no scale to move by: a zero with no range, a text with no options. */
  readonly skipped: readonly Cell[];
}

/** One input moved while the others stay. */
export interface Effect {
  readonly input: Cell;
  /** Down, then up. Among texts, the options that give the least and the greatest result. */
  readonly moves: readonly Move[];
  /** From the least result to the greatest, the present one included. */
  readonly swing: number;
}

export interface Move {
  readonly value: Data;
  /** Absent where it cannot be evaluated. */
  readonly result?: number;
}

const SHARE = 0.1;
const KELVINS = 10;
const DECIBELS = 1;

export function hasSensitivity(cell: Cell): boolean {
  return cell.utilisation !== undefined || (isNumber(cell) && !isSettable(cell));
}

export function sensitivity({ program, frame }: Design, target: Cell): Work<Sensitivity> {
  return ranking({ program, frame: [...frame] }, target);
}

function* ranking(design: Design, target: Cell): Work<Sensitivity> {
  const present = measure(target, design.frame);
  const inputs = present === undefined ? [] : upstream([target]).filter(isSettable);
  const due = createPacer();
  const effects: Effect[] = [];
  const skipped: Cell[] = [];
  for (const [done, input] of inputs.entries()) {
    const { frame, run } = createTrial(design, [input], [target]);
    let moves: Move[] = [];
    for (const value of valuesToTry(input, design.frame[input.index] as Data)) {
      frame[input.index] = value;
      run();
      moves.push({ value, result: measure(target, frame) });
      if (due()) yield done / inputs.length;
    }
    if (moves.length > 2) moves = extremes(moves);
    const results = [present!, ...moves.flatMap(({ result }) => result ?? [])];
    if (moves.length) effects.push({ input, moves, swing: Math.max(...results) - Math.min(...results) });
    else skipped.push(input);
  }
  return { present, effects: effects.sort((a, b) => b.swing - a.swing), skipped };
}

function measure(target: Cell, frame: Frame): number | undefined {
  const value = frame[target.index];
  return typeof value === "number" ? value : utilisationOf(target, frame);
}

function valuesToTry(input: Cell, present: Data): Data[] {
  const { options, range } = input.notes;
  if (input.type!.kind !== "number") return options?.filter((option) => option !== present) ?? [];
  if (typeof present !== "number") {
    const moved = (value: Data, sign: number): Data =>
      typeof value === "number"
        ? value + sign * stride(input, value)
        : (value as Data[]).map((each) => moved(each, sign));
    return [moved(present, -1), moved(present, 1)].filter((value) => String(value) !== String(present));
  }
  if (options) {
    const sorted = (options as number[]).toSorted((a, b) => a - b);
    const others = sorted.filter((option) => Math.abs(option - present) > 1e-12 * Math.abs(present));
    return [others.findLast((each) => each < present) ?? [], others.find((each) => each > present) ?? []].flat();
  }
  // An efficiency of 0.95 must not become 1.045, even if it has no range to say so.
  const most = ["", "%"].includes(input.unit!.text) && present < 1 && !input.notes.step ? 1 : Infinity;
  const [low, high] = range && present >= range[0] && present <= range[1] ? range : [-Infinity, most];
  const size = stride(input, present);
  return [Math.max(low, present - size), Math.min(high, present + size)].filter((value) => value !== present);
}

/** A share of a value means nothing at zero, or on a scale whose zero is a convention. */
function stride({ unit, notes: { range, step } }: Cell, value: number): number {
  const scale = Math.abs(value) || (range ? range[1] - range[0] : 0);
  const size = unit!.offset ? KELVINS : unit!.text === "dB" ? DECIBELS : SHARE * scale;
  return step ? step * Math.max(1, Math.round(size / step)) : size;
}

function extremes(moves: readonly Move[]): Move[] {
  const known = moves.filter(({ result }) => result !== undefined).sort((a, b) => a.result! - b.result!);
  return known.length > 1 ? [known[0], known.at(-1)!] : [...new Set([...known, ...moves])].slice(0, 2);
}
