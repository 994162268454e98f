import { descend } from "../golden.ts";

export interface Sample {
  x: number;
  /** Left side minus right side; NaN where the equation has no value. */
  value: number;
  /** How much of the value may be rounding. */
  noise: number;
}

/** One equation in one unknown. */
export interface Curve {
  /** The size of the start, or of the bracket. */
  scale: number;
  at(x: number): Sample;
  /** Whether a point where the equation holds is a root, and not part of an asymptote. */
  accepts(x: number): boolean;
  noteJump(): void;
}

/** Returns a function to be given points in order. It answers with a root as soon as it has passed one. */
export function createScan(curve: Curve): (x: number) => number | undefined {
  let before: Sample | undefined;
  let last: Sample | undefined;
  return (x) => {
    const [a, b, c] = [before, last, curve.at(x)];
    [before, last] = [b, c];
    const root = (b && between(curve, a, b, c)) ?? (c.value === 0 && b?.value !== 0 ? x : undefined);
    return root !== undefined && curve.accepts(root) ? root : undefined;
  };
}

function between(curve: Curve, a: Sample | undefined, b: Sample, c: Sample): number | undefined {
  if (Number.isNaN(b.value)) return Number.isNaN(c.value) ? undefined : towardsEdge(curve, c, b);
  if (Number.isNaN(c.value)) return towardsEdge(curve, b, c);
  if (differInSign(b, c)) return crossing(curve, b, c);
  if (!a || Math.sign(a.value) !== Math.sign(b.value)) return undefined;
  const depth = Math.abs(b.value);
  return depth + b.noise < Math.abs(a.value) && depth <= Math.abs(c.value) ? inDip(curve, a, b, c) : undefined;
}

/** Chandrupatla's method: inverse quadratic interpolation where it is safe, and halving elsewhere. */
function crossing(curve: Curve, a: Sample, b: Sample): number | undefined {
  let share = 0.5;
  for (let iteration = 0; iteration < 300; iteration++) {
    const x = a.x + share * (b.x - a.x);
    if (x === a.x || x === b.x) break;
    const next = curve.at(x);
    if (next.value === 0) return x;
    if (Number.isNaN(next.value)) return towardsEdge(curve, a, next) ?? towardsEdge(curve, b, next);
    const c = differInSign(next, a) ? b : a;
    if (c === b) b = a;
    a = next;
    const least = Math.min(0.5, (Number.EPSILON * Math.abs(a.x)) / Math.abs(b.x - a.x));
    share = Math.min(1 - least, Math.max(least, interpolatedShare(a, b, c)));
  }
  const [better, worse] = Math.abs(a.value) < Math.abs(b.value) ? [a, b] : [b, a];
  const size = Math.abs(better.x);
  const continuous =
    Math.abs(worse.value) <= worse.noise ||
    isSmallBeside(curve, worse, 1e-12 * size, 0.2) ||
    isSmallBeside(curve, worse, 1e-2 * size, 1e-5) ||
    (size < 1e-9 * curve.scale && isSmallBeside(curve, worse, 1e-6 * curve.scale, 1e-8));
  if (continuous) return better.x;
  curve.noteJump();
  return undefined;
}

function interpolatedShare(a: Sample, b: Sample, c: Sample): number {
  const along = (a.x - b.x) / (c.x - b.x);
  const rise = (a.value - b.value) / (c.value - b.value);
  if (!(rise * rise < along && (1 - rise) ** 2 < 1 - along)) return 0.5;
  return (
    (a.value / (b.value - a.value)) * (c.value / (b.value - c.value)) +
    ((c.x - a.x) / (b.x - a.x)) * (a.value / (c.value - a.value)) * (b.value / (c.value - b.value))
  );
}

/** A dip towards zero may hide two close roots, or touch zero at a double one. */
function inDip(curve: Curve, a: Sample, b: Sample, c: Sample): number | undefined {
  const sign = Math.sign(b.value);
  const start = { at: b.x, value: sign * b.value };
  const { at } = descend((x) => sign * curve.at(x).value, Math.min(a.x, c.x), Math.max(a.x, c.x), start);
  const bottom = curve.at(at);
  if (Math.abs(bottom.value) <= bottom.noise) return at;
  if (differInSign(a, bottom)) return crossing(curve, a, bottom) ?? crossing(curve, bottom, c);
  return isSmallBeside(curve, bottom, 1e-3 * Math.abs(at), 1e-8) ? at : undefined;
}

/** A root may lie just inside the region where the equation has values, or on its very edge. */
function towardsEdge(curve: Curve, inside: Sample, outside: Sample): number | undefined {
  for (let iteration = 0; iteration < 70; iteration++) {
    const x = (inside.x + outside.x) / 2;
    if (x === inside.x || x === outside.x) break;
    const middle = curve.at(x);
    if (middle.value === 0) return x;
    if (differInSign(inside, middle)) return crossing(curve, inside, middle);
    if (Number.isNaN(middle.value)) outside = middle;
    else inside = middle;
  }
  return isSmallBeside(curve, inside, 1e-12 * Math.abs(inside.x), 0.1) ? inside.x : undefined;
}

/** Whether the sample is at most `share` of the values at `distance` on each side where there is one. */
function isSmallBeside(curve: Curve, { x, value }: Sample, distance: number, share: number): boolean {
  const beside = [x - distance, x + distance].map((at) => curve.at(at).value).filter(Number.isFinite);
  return beside.length > 0 && beside.every((other) => Math.abs(value) <= share * Math.abs(other));
}

function differInSign(a: Sample, b: Sample): boolean {
  return Math.sign(a.value) * Math.sign(b.value) < 0;
}
