import type { Cell } from "../../compile/program.ts";
import { fromSi, toSi, type Unit } from "../../units/unit.ts";
import { merge, type Scan, type Stretch, type Track } from "./scan.ts";
import type { State } from "./search.ts";

/** A stretch in which every check passes. An end with no limit is the end of the range. */
export interface SafeRange extends Stretch {
  readonly low?: Limit;
  readonly high?: Limit;
}

export interface Limit {
  /** The last value that passes. */
  readonly at: number;
  readonly check: Cell;
  /** What becomes of the check past it. */
  readonly beyond: State;
}

/** The nearest values below and above the present one at which a check turns from pass to fail, or back. */
export function flipsOf({ stretches }: Track, present: number): { low?: number; high?: number } {
  const known = merge(stretches.filter(({ state }) => state !== "unknown"));
  return {
    low: known.slice(0, -1).findLast(({ to }) => to < present)?.to,
    high: known.slice(1).find(({ from }) => from > present)?.from,
  };
}

/** All the checks at once. */
export function bandOf({ tracks }: Scan): readonly Stretch[] {
  return tracks.length ? tracks.map(({ stretches }) => stretches).reduce(overlay) : [];
}

/** The safe range that holds the present value, or else the nearest one. */
export function safeRange(scan: Scan, present: number): SafeRange | undefined {
  const distance = ({ from, to }: Stretch): number => Math.max(from - present, present - to, 0);
  const [safe] = bandOf(scan)
    .filter(({ state }) => state === "pass")
    .sort((a, b) => distance(a) - distance(b));
  return safe && { ...safe, low: limitAt(scan, safe.from, "from"), high: limitAt(scan, safe.to, "to") };
}

/** Sets apart the checks that pass nowhere in the range, which would hide the margins of the others. */
export function triage({ input, tracks }: Scan): { hopeless: Cell[]; others: Scan } {
  const others = tracks.filter(({ stretches }) => stretches.some(({ state }) => state === "pass"));
  const hopeless = tracks.filter((track) => !others.includes(track)).map(({ check }) => check);
  return { hopeless, others: { input, tracks: others } };
}

/** As `triage`; where the others still exclude each other, those that fail at `value` are set apart too. */
export function reconcile(scan: Scan, value: number): { apart: Cell[]; conflict: boolean; others: Scan } {
  const { hopeless, others } = triage(scan);
  if (others.tracks.length === 0 || safeRange(others, value)) return { apart: hopeless, conflict: false, others };
  const tracks = others.tracks.filter(({ stretches }) =>
    stretches.some(({ from, to, state }) => state === "pass" && from <= value && value <= to),
  );
  const apart = scan.tracks.filter((track) => !tracks.includes(track)).map(({ check }) => check);
  return { apart, conflict: true, others: { ...scan, tracks } };
}

/** A value to adopt near one end of a safe range and inside it: on a step if one fits, or else of few digits. */
export function roundInside(input: Cell, { from, to }: Stretch, end: "low" | "high", unit: Unit): number {
  const [edge, inwards] = end === "low" ? [from, 1] : [to, -1];
  const shown = fromSi(edge, unit);
  const { range, step, digits = 4 } = input.notes;
  const grids = step ? [[fromSi(range![0], unit), step / unit.factor]] : [];
  const decade = Math.floor(Math.log10(Math.max(Math.abs(shown), (1e-6 * (to - from)) / unit.factor)));
  for (let kept = digits; kept < 13; kept++) grids.push([0, 10 ** (decade + 1 - kept)]);
  const candidates = grids.flatMap(([origin, size]) => {
    const nearest = Math.round((shown - origin) / size);
    return [nearest, nearest + inwards].map((count) => toSi(Number((origin + count * size).toPrecision(14)), unit));
  });
  return candidates.find((value) => value >= from && value <= to) ?? edge;
}

/** A failure outweighs a check that has no value. */
export function worse(a: State, b: State): State {
  return a === "fail" || b === "pass" ? a : b;
}

function overlay(first: readonly Stretch[], second: readonly Stretch[]): Stretch[] {
  const pairs = first.flatMap((a) =>
    second.map((b) => ({ from: Math.max(a.from, b.from), to: Math.min(a.to, b.to), state: worse(a.state, b.state) })),
  );
  return merge(pairs.filter(({ from, to }) => from <= to));
}

function limitAt({ tracks }: Scan, at: number, end: "from" | "to"): Limit | undefined {
  for (const { check, stretches } of tracks) {
    const index = stretches.findIndex((stretch) => stretch[end] === at);
    const next = index < 0 ? undefined : stretches[index + (end === "to" ? 1 : -1)];
    if (next) return { at, check, beyond: next.state };
  }
  return undefined;
}
