import type { Cell } from "../../compile/program.ts";
import type { Frame, Value } from "../../compile/value.ts";
import { fromSi, toSi } from "../../units/unit.ts";
import type { Work } from "../work.ts";
import { gaugesOf } from "./gauges.ts";
import { findEdges, findWindows, type Sample, type Search, type State } from "./search.ts";
import { drivenBy, isCheck } from "./subjects.ts";
import { createPacer, createTrial, type Design, type Trial } from "./trial.ts";

/** How the checks that depend on an input fare over its range. */
export interface Scan {
  readonly input: Cell;
  readonly tracks: readonly Track[];
}

export interface Track {
  readonly check: Cell;
  /** From one end of the range to the other. */
  readonly stretches: readonly Stretch[];
}

/** Both ends were seen to have this state, so that a hair's breadth, or one step, lies between two stretches. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly state: State;
}

const INTERVALS = 128;
const MOST_STEPS = 2_000;

/** The input must have a range. */
export function scan({ program, frame }: Design, input: Cell): Work<Scan> {
  return scanning({ program, frame: [...frame] }, input);
}

export function stateOf(value: Value): State {
  return value === true ? "pass" : value === false ? "fail" : "unknown";
}

/** An edge in the input's unit, without the digits that the search left open. */
export function edgeIn({ unit, notes }: Cell, si: number, digits = 10): number {
  const [low, high] = notes.range!;
  const value = fromSi(si, unit!);
  if (unit!.offset) return Number(value.toFixed(digits - 2)) + 0;
  return Math.abs(si) < 1e-18 * (high - low) ? 0 : Number(value.toPrecision(digits));
}

function* scanning(design: Design, input: Cell): Work<Scan> {
  const checks = drivenBy(design.program, [input]).filter(isCheck);
  if (checks.length === 0) return { input, tracks: [] };
  const due = createPacer();
  const all = createTrial(design, [input], checks);
  const steps = yield* onlySteps(all, input, checks);
  const grid = steps ?? gridOf(input, design.frame[input.index] as number);
  const found = checks.map((): Sample[] => []);
  for (const [done, at] of grid.entries()) {
    const frame = runAt(all, input, at);
    checks.forEach((check, index) => found[index].push(sampleOf(check, at, frame)));
    if (due()) yield done / grid.length / 2;
  }
  const tidy = (value: number): number => toSi(edgeIn(input, value, 9), input.unit!);
  for (const [done, check] of steps ? [] : checks.entries()) {
    const samples = found[done];
    let own: Trial | undefined;
    const answer = function* (search: Search): Work<void> {
      for (let asked = search.next(); !asked.done; asked = search.next(samples.at(-1)!)) {
        own ??= createTrial(design, [input], [check]);
        samples.push(sampleOf(check, asked.value, runAt(own, input, asked.value)));
        if (due()) yield 0.5 + done / checks.length / 2;
      }
      samples.sort((a, b) => a.at - b.at);
    };
    yield* answer(findWindows([...samples]));
    yield* answer(findEdges([...samples], tidy));
  }
  return { input, tracks: checks.map((check, index) => ({ check, stretches: stretchesOf(found[index], !steps) })) };
}

/** The input's steps, if a check has a value on them and none between them, as where the input counts rows. */
function* onlySteps(trial: Trial, input: Cell, checks: readonly Cell[]): Work<number[] | undefined> {
  const { range, step } = input.notes;
  const [low, high] = range!;
  const count = step ? Math.floor((high - low) / step + 1e-9) : 0;
  if (count < 1 || count > MOST_STEPS) return undefined;
  const first = Math.min(count - 1, Math.max(0, Math.round(((trial.frame[input.index] as number) - low) / step!)));
  for (const start of [first, Math.max(0, first - 1)]) {
    const known: boolean[][] = [];
    for (const part of [0, Math.SQRT1_2, 1]) {
      const frame = runAt(trial, input, low + (start + part) * step!);
      known.push(checks.map(({ index }) => typeof frame[index] === "boolean"));
      yield 0;
    }
    if (checks.some((_, at) => known[0][at] && !known[1][at] && known[2][at]))
      return Array.from({ length: count + 1 }, (_, at) => low + at * step!);
  }
  return undefined;
}

/** Even, and over several decades geometric too. A point just inside each end shows a dip in the outer intervals. */
function gridOf({ notes }: Cell, present: number): number[] {
  const [low, high] = notes.range!;
  const shares = Array.from({ length: INTERVALS - 1 }, (_, at) => (at + 1) / INTERVALS);
  const inner = [1e-6, ...shares, 1 - 1e-6].map((share) => low + share * (high - low));
  if (low > 0 && high > 50 * low) inner.push(...shares.map((share) => low * (high / low) ** share));
  // Two points that differ only by rounding would hide a dip beside them.
  const others = inner.filter((at) => Math.abs(at - present) > 1e-9 * Math.abs(present));
  return [...new Set([low, high, present, ...others])].filter((at) => at >= low && at <= high).sort((a, b) => a - b);
}

function runAt({ frame, run }: Trial, input: Cell, at: number): Frame {
  frame[input.index] = at;
  run();
  return frame;
}

function sampleOf(check: Cell, at: number, frame: Frame): Sample {
  const state = stateOf(frame[check.index]);
  return { at, state, gauges: gaugesOf(check).map((gauge) => (state === "unknown" ? NaN : gauge(frame))) };
}

/** On a continuous range, a lone point with no value, such as a pole that the grid happened to hit, is left out. */
function stretchesOf(samples: readonly Sample[], continuous: boolean): Stretch[] {
  const [low, high] = [samples[0].at, samples.at(-1)!.at];
  const all = merge(samples.map(({ at, state }) => ({ from: at, to: at, state })));
  if (!continuous) return all;
  return merge(all.filter(({ from, to, state }) => state !== "unknown" || to - from > 1e-12 * (high - low)));
}

/** Joins neighbours of one state. */
export function merge(stretches: readonly Stretch[]): Stretch[] {
  const merged: Stretch[] = [];
  for (const each of stretches)
    merged.push(merged.at(-1)?.state === each.state ? { ...merged.pop()!, to: each.to } : each);
  return merged;
}
