import { attempt, insist, type RealFunction, requireFinite } from "../attempt.ts";
import { EvaluationError } from "../errors.ts";
import { descend, type Point } from "../golden.ts";
import { grid } from "../grid.ts";

const CELLS = 1024;

export function maximise(f: RealFunction, a: number, b: number): Point {
  const { at, value } = lowest((x) => -f(x), a, b, "maximum");
  return { at, value: -value };
}

export function minimise(f: RealFunction, a: number, b: number): Point {
  return lowest(f, a, b, "minimum");
}

/** Scans the interval and follows every dip to its bottom. */
function lowest(f: RealFunction, a: number, b: number, name: string): Point {
  requireFinite([b - a], "the interval");
  if (a === b) return { at: a, value: insist(f, a) };
  const [low, high] = a < b ? [a, b] : [b, a];
  const inside = (x: number): number => (x >= low && x <= high ? attempt(f, x) : NaN);
  const xs = grid(low, high, CELLS, 2);
  const values = xs.map(inside);
  // One point without a value may be a removable gap, such as sin(x)/x at 0. Two together are a stretch.
  values.forEach((value, i) => Number.isNaN(value) && Number.isNaN(values[i + 1]) && insist(f, xs[i + 1]));

  const step = (high - low) / CELLS;
  let best: Point = { at: low, value: Infinity };
  for (let i = 0; i < xs.length; i++) {
    const value = values[i];
    if (Number.isNaN(value) || values[i - 1] < value || values[i + 1] < value) continue;
    const level = isLevel(value, values[i - 1]) && isLevel(value, values[i + 1]);
    const start = { at: xs[i], value };
    const bottom = level ? start : descend(inside, xs[i - 1] ?? low, xs[i + 1] ?? high, start);
    if (!level && isBottomless(inside, bottom.at, step)) {
      throw new EvaluationError(
        `the function is unbounded in this interval, so it has no ${name}: choose an interval that leaves out its pole`,
      );
    }
    const found = isLevel(value, bottom.value) ? start : bottom;
    if (found.value < best.value && !isLevel(found.value, best.value)) best = found;
  }
  return polish(inside, best, step / 64);
}

function isLevel(value: number, other: number): boolean {
  return Math.abs(value - other) <= 4 * Number.EPSILON * Math.abs(value);
}

/** Near a true extreme, coming ten times closer gains ever less. Near a pole, even a logarithmic one, it does not. */
function isBottomless(f: RealFunction, at: number, step: number): boolean {
  const isGapAtZero = Math.abs(at) < 1e-9 * step && Number.isNaN(f(0));
  const [centre, reach] = isGapAtZero ? [0, step] : [at, Math.abs(at)];
  return [-reach, reach].some((side) => {
    const values = [1e-14, 1e-13, 1e-12, 1e-11, 1e-10].map((share) => f(centre + share * side));
    const gains = values.slice(1).map((value, i) => value - values[i]);
    return (
      gains[0] > 1e-6 * Math.abs(values[0]) && gains.slice(1).every((gain, i) => gain > 0 && gains[i] > 0.8 * gain)
    );
  });
}

/** Values alone place a smooth extreme to half the digits; the vertex of a parabola does better. */
function polish(f: RealFunction, best: Point, h: number): Point {
  const before = f(best.at - h);
  const after = f(best.at + h);
  const at = best.at + (h * (before - after)) / (2 * (before - 2 * best.value + after));
  const value = Math.abs(at - best.at) < h ? f(at) : NaN;
  return isLevel(best.value, value) ? { at, value } : best;
}
