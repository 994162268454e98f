import { attempt, insist, type RealFunction } from "../attempt.ts";
import { spend } from "../budget.ts";

/** The integral over one piece of an interval. */
export interface Panel {
  from: number;
  to: number;
  value: number;
  /** The integral of the absolute value, against which errors are judged. */
  size: number;
  error: number;
  /** Whether the function has no value at one end. */
  open: boolean;
}

const DEGREE = 16;
const INDICES = Array.from({ length: DEGREE + 1 }, (_, j) => j);
const NODES = INDICES.map((j) => (1 - Math.cos((Math.PI * j) / DEGREE)) / 2);
/** Row k turns the values at the nodes into the coefficient of the Chebyshev polynomial of degree k. */
const COEFFICIENTS = INDICES.map((k) =>
  INDICES.map((j) => (2 / DEGREE) * halfAtEnds(j) * halfAtEnds(k) * Math.cos((Math.PI * j * k) / DEGREE)),
);
const WEIGHTS = INDICES.map((j) => INDICES.reduce((sum, k) => sum + (k % 2 ? 0 : COEFFICIENTS[k][j] / (1 - k * k)), 0));
/** How many halvings towards a singular end are summed before the rest is extrapolated. */
const HALVINGS = 9;

/** Integrates over `from..to`: as one panel, or as several if the function lacks a value at some point. */
export function measure(f: RealFunction, from: number, to: number): Panel[] {
  const values = sample(f, from, to);
  if (!values.some(Number.isNaN)) return [clenshawCurtis(values, from, to)];
  const gaps = INDICES.filter((j) => Number.isNaN(values[j]));
  if (to - from < 1e-11 * Math.abs(from) && gaps.length < DEGREE / 2) {
    return [
      clenshawCurtis(
        values.map((value) => value || 0),
        from,
        to,
      ),
    ];
  }
  const inner = gaps.filter((j) => j > 0 && j < DEGREE);
  if (inner.length > 3 || (inner.length > 0 && gaps.some((j) => gaps.includes(j + 1)))) {
    insist(f, node(from, to, inner[0]));
  }
  if (inner.length === 0 && gaps.length === 1) return [gaps[0] === 0 ? approach(f, from, to) : approach(f, to, from)];
  const cut = node(from, to, inner[0] ?? DEGREE / 2);
  return [...measure(f, from, cut), ...measure(f, cut, to)];
}

function sample(f: RealFunction, from: number, to: number): number[] {
  spend(40);
  return INDICES.map((j) => attempt(f, node(from, to, j)));
}

function node(from: number, to: number, j: number): number {
  return j === DEGREE ? to : from + (to - from) * NODES[j];
}

/** The rule includes both ends, so unlike Gauss's it cannot miss a step that lies close to one. */
function clenshawCurtis(values: number[], from: number, to: number): Panel {
  let value = 0;
  let size = 0;
  let error = 0;
  for (let j = 0; j <= DEGREE; j++) {
    value += WEIGHTS[j] * values[j];
    size += WEIGHTS[j] * Math.abs(values[j]);
  }
  for (let k = DEGREE - 2; k <= DEGREE; k++) {
    let coefficient = 0;
    for (let j = 0; j <= DEGREE; j++) coefficient += COEFFICIENTS[k][j] * values[j];
    error = Math.max(error, Math.abs(coefficient));
  }
  const width = to - from;
  return { from, to, value: value * width, size: size * width, error: error * width, open: false };
}

/** Halves the distance to a singular end again and again. The pieces form a nearly geometric series. */
function approach(f: RealFunction, end: number, other: number): Panel {
  const panel = { from: Math.min(end, other), to: Math.max(end, other), value: 0, size: 0, error: 0, open: true };
  // The gap must be a point, and not the start of a stretch that extrapolation would fill in silence.
  if (end !== 0) insist(f, end + Math.sign(other - end) * Math.min(1e-10 * Math.abs(end), (panel.to - panel.from) / 2));
  const sums: number[] = [];
  const sizes: number[] = [];
  for (let k = 0, far = other; k < HALVINGS; k++) {
    const near = (end + far) / 2;
    const [from, to] = near < far ? [near, far] : [far, near];
    const piece = clenshawCurtis(sample(f, from, to), from, to);
    if (Number.isNaN(piece.value)) return { ...panel, error: Infinity };
    sums.push((panel.value += piece.value));
    sizes.push(piece.size);
    panel.size += piece.size;
    panel.error += piece.error;
    far = near;
  }
  if (sizes[HALVINGS - 1] > 0.999 * sizes[HALVINGS - 2]) return { ...panel, error: Infinity };
  const [first, second, value] = [0, 1, 2].map((skip) => limit(sums.slice(skip, skip + HALVINGS - 2)));
  return { ...panel, value, error: panel.error + Math.abs(value - first) + Math.abs(value - second) };
}

/** Wynn's epsilon algorithm, for an odd number of partial sums. */
function limit(sums: number[]): number {
  spend(100);
  let before = sums.map(() => 0);
  let column = sums;
  let best = sums[sums.length - 1];
  while (column.length > 1) {
    const next = column.slice(1).map((entry, i) => before[i + 1] + 1 / (entry - column[i]));
    if (!next.every(Number.isFinite)) break;
    [before, column] = [column, next];
    if (column.length % 2 === 0) continue;
    best = column[column.length - 1];
    if (Math.abs(best - column[column.length - 2]) <= 1e-14 * Math.abs(best)) break;
  }
  return best;
}

function halfAtEnds(index: number): number {
  return index % DEGREE === 0 ? 0.5 : 1;
}
