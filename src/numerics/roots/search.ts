import { confine, type Equations, type Guess, isIsolated, pose } from "./equations.ts";
import { grid } from "../grid.ts";
import { createScan, type Curve } from "./scan.ts";

/** The ratios between the distances of successive samples: a quick search, then a fine one. */
const RATIOS = [1.4, 1.02];

/** The root of one equation: inside the bracket, or else the nearest to the start. */
export function solveOne(equations: Equations, guess: Guess): number {
  const { start, end } = guess;
  const problem = pose(equations);
  const scale = Math.max(Math.abs(start), Math.abs(end ?? 0)) || 1;
  let sawJump = false;
  let sawLevel = false;
  const curve: Curve = {
    scale,
    at(x) {
      const residuals = problem.at([x]);
      return { x, value: residuals?.values[0] ?? NaN, noise: residuals?.noise[0] ?? 0 };
    },
    accepts(x) {
      if (Math.abs(x - confine(x, guess)) > 1e-14 * Math.abs(x) && !holds(curve, confine(x, guess))) return false;
      const mayBeZero = Math.abs(x) < 1e-3 * scale && problem.at([0]) !== undefined;
      const isolated =
        (x !== 0 && isIsolated(problem, [x], [Math.abs(x)])) || (mayBeZero && isIsolated(problem, [x], [scale]));
      sawLevel ||= !isolated;
      return isolated;
    },
    noteJump: () => void (sawJump = true),
  };

  const root = end === undefined ? searchOutwards(curve, start) : searchBracket(curve, start, end);
  if (root !== undefined) {
    const isZero = Math.abs(root) < 1e-3 * scale && holds(curve, 0) && holds(curve, root / 2);
    return confine(isZero ? 0 : root, guess);
  }
  const where = end === undefined ? "from this start" : "in this bracket";
  const cause = sawJump
    ? "the two sides change places only at a pole or a jump"
    : sawLevel
      ? "the two sides only approach each other, or are equal over a whole range"
      : "the two sides never meet";
  const cure = end === undefined ? "give another start or a bracket such as `from a..b`" : "choose another bracket";
  throw problem.failure(`no single root was found ${where}, as ${cause}: check the equation, or ${cure}`);
}

function holds(curve: Curve, x: number): boolean {
  const { value, noise } = curve.at(x);
  return Math.abs(value) <= noise;
}

/** Of several roots, the first from `start` is preferred. */
function searchBracket(curve: Curve, start: number, end: number): number | undefined {
  for (const cells of [16, 2048]) {
    const xs = grid(Math.min(start, end), Math.max(start, end), cells, cells > 16 ? 1.5 : 100);
    const scan = createScan(curve);
    // A sample beyond each end shows a root that rounding puts just outside, and a dip next to the end.
    const margin = 1e-6 * (end - start);
    for (const x of [start - margin, ...(start < end ? xs : xs.reverse()), end + margin]) {
      const root = scan(x);
      if (root !== undefined) return root;
    }
  }
  return undefined;
}

/** Walks both ways at once, and goes on until neither way can hold a nearer root. */
function searchOutwards(curve: Curve, start: number): number | undefined {
  for (const ratio of RATIOS) {
    const walks = [1, -1].map((direction) => ({
      points: pointsFrom(start, direction, ratio),
      scan: createScan(curve),
      /** A dip is seen one sample late, so only what lies before the last sample but one has been searched. */
      searched: 0,
      reached: 0,
    }));
    let best: number | undefined;
    let distance = Infinity;
    for (;;) {
      const walk = walks[0].searched <= walks[1].searched ? walks[0] : walks[1];
      if (walk.searched >= distance) break;
      const next = walk.points.next();
      const root = next.done ? undefined : walk.scan(next.value);
      walk.searched = next.done || root !== undefined ? Infinity : walk.reached;
      if (!next.done) walk.reached = Math.abs(next.value - start);
      if (root === undefined) continue;
      const away = Math.abs(root - start);
      const isTie = best !== undefined && Math.abs(away - distance) <= 1e-12 * distance;
      if (isTie ? root > start : away < distance) [best, distance] = [root, away];
    }
    if (best !== undefined) return best;
  }
  return undefined;
}

/** Steps that lengthen away from the start. Passing zero they shorten again, as poles and small roots crowd there. */
function* pointsFrom(start: number, direction: number, ratio: number): Generator<number, void> {
  const size = Math.abs(start) || 1;
  const inwards = start * direction < 0;
  // The first sample lies behind the start, so that a dip at the start itself is seen.
  if (start !== 0) yield start - direction * size * 1e-4;
  yield start;
  if (start !== 0) {
    const limit = inwards ? 0.5 : 1e100;
    for (let share = 1e-4; share < limit; share *= stride(share, ratio)) yield start + direction * size * share;
    if (!inwards) return;
    for (let share = 0.5; share > 1e-30; share /= stride(share, ratio)) yield start * share;
    yield 0;
  }
  for (let share = 1e-30; share < 1e100; share *= stride(share, ratio)) yield direction * size * share;
}

function stride(share: number, ratio: number): number {
  if (share < 1e-12 || share > 1e12) return ratio ** 16;
  return share < 1e-2 || share > 1e4 ? ratio ** 3 : ratio;
}
