import { attempt, type RealFunction, requireFinite } from "../attempt.ts";
import { spend } from "../budget.ts";
import { EvaluationError } from "../errors.ts";
import { grid } from "../grid.ts";
import { measure, type Panel } from "./panel.ts";

/** The error aimed at, and the most that is accepted where rounding forbids that; both relative to the integral of |f|. */
const TARGET = 1e-13;
const ACCEPTED = 1e-6;
/** With these, no two of the first samples are as much as a thousandth of the interval apart. */
const FIRST_PANELS = 100;
const MOST_PANELS = 100_000;
const MOST_ROUNDS = 200;

interface Piece extends Panel {
  /** Halving it again would gain nothing. */
  final?: boolean;
}

export function integrate(f: RealFunction, a: number, b: number): number {
  requireFinite([b - a], "the interval");
  if (a === b) return 0;
  if (a > b) return 0 - integrate(f, b, a);
  const [openA, openB] = [isSingular(f, a, b), isSingular(f, b, a)];
  const integrand = openA || openB ? (x: number) => ((openA && x === a) || (openB && x === b) ? NaN : f(x)) : f;
  const edges = grid(a, b, FIRST_PANELS, 256);
  const first = edges.slice(1).flatMap((to, i) => measure(integrand, edges[i], to));
  const { value, size, error } = total(refine(integrand, first));
  if (!(error <= ACCEPTED * size)) {
    throw new EvaluationError(
      "the integral diverges, or does not converge: look for a pole, an endless oscillation, or a difference that is all rounding",
    );
  }
  requireFinite([value], "the integral");
  return Math.abs(value) <= Math.max(8 * Number.EPSILON * size, Math.min(error, TARGET * size)) ? 0 : value;
}

/** Rounding can leave a finite value at a pole, as in tan(π/2). */
function isSingular(f: RealFunction, end: number, other: number): boolean {
  const beside = end + Math.sign(other - end) * Math.min(1e-13 * Math.abs(end), Math.abs(other - end));
  const ratio = attempt(f, end) / attempt(f, beside);
  return Math.abs(ratio) > 2;
}

function refine(f: RealFunction, first: Piece[]): Piece[] {
  let pieces = first;
  let earlier = { count: pieces.length, error: Infinity };
  for (let round = 0; round < MOST_ROUNDS && pieces.length < MOST_PANELS; round++) {
    const { size, error } = total(pieces);
    if (error <= TARGET * size) break;
    if (pieces.length >= 2 * earlier.count) {
      // Twice the panels and no gain: what is left is noise in the function's values.
      const bearable = (pieces.length > 2000 ? 1 : 0.01) * ACCEPTED * size;
      if (error < bearable && error > earlier.error / 2) break;
      earlier = { count: pieces.length, error };
    }
    const share = (TARGET * size) / pieces.length;
    const isRough = (piece: Piece): boolean => !piece.final && piece.error > Math.max(share, TARGET * piece.size);
    if (!pieces.some(isRough)) break;
    const next: Piece[] = [];
    for (const piece of pieces) {
      if (isRough(piece)) next.push(...halve(f, piece, size));
      else next.push(piece);
    }
    pieces = next;
  }
  return pieces;
}

function halve(f: RealFunction, piece: Piece, size: number): Piece[] {
  spend(300);
  const { from, to } = piece;
  const final = [{ ...piece, final: true }];
  if (to - from <= (piece.open ? 1e-10 : 4 * Number.EPSILON) * Math.abs(from)) return final;
  const middle = from + (to - from) / 2;
  const halves = [...measure(f, from, middle), ...measure(f, middle, to)];
  // Close to a singular point, the rounding of x itself grows faster than the extrapolation improves.
  const nearPole = piece.open || to - from < 1e-6 * Math.abs(from);
  const isNoise = piece.error < (piece.open ? 1e-9 * size : (1e-15 * piece.size * Math.abs(from)) / (to - from));
  return nearPole && isNoise && total(halves).error > piece.error / 2 ? final : halves;
}

function total(panels: Panel[]): { value: number; size: number; error: number } {
  spend(2 * panels.length);
  const sum = { value: 0, size: 0, error: 0 };
  let lost = 0;
  for (const panel of panels) {
    const term = panel.value - lost;
    const value = sum.value + term;
    lost = value - sum.value - term;
    sum.value = value;
    sum.size += panel.size;
    sum.error += panel.error;
  }
  return sum;
}
