import type { Loading, Statics } from "./diagram.ts";

/** Straight pieces that stand for the parabola under a uniform load. */
const PIECES = 24;
/** What is left of a sum that should cancel, relative to its terms. */
const NOISE = 1e-11;

/** The reactions of a statically determinate beam, and its sections at every load and every peak of the moment. */
export function solveBeam({ span, supports, loads, spreads, couples }: Loading): Statics {
  const resultants = [
    ...loads,
    ...spreads.map((q) => ({ x: (q.start + q.end) / 2, size: q.size * (q.end - q.start) })),
  ];
  const scale = sum(resultants, ({ size }) => Math.abs(size)) + sum(couples, ({ size }) => Math.abs(size) / span);
  const clean = (value: number, arm = 1): number => (Math.abs(value) <= NOISE * scale * arm ? 0 : value);
  const [a, b] = supports;
  const total = sum(resultants, ({ size }) => size);
  const turning = sum(resultants, ({ x, size }) => size * (x - a)) + sum(couples, ({ size }) => size);
  const reactions = b === undefined ? [total] : [total - turning / (b - a), turning / (b - a)];
  const clamp = b === undefined ? clean(-turning, span) : 0;
  const forces = [...loads, ...supports.map((x, index) => ({ x, size: -reactions[index] }))];
  const moments = [...couples, { x: a, size: clamp }];

  /** Counts the point loads and couples up to `last`, which tells the two sides of a jump apart. */
  function section(x: number, last: number): Statics["sections"][number] {
    const left = forces.filter((force) => force.x <= last);
    for (const { start, end, size } of spreads) {
      const length = Math.min(x, end) - start;
      if (length > 0) left.push({ x: start + length / 2, size: size * length });
    }
    const moment = sum(moments, (c) => (c.x <= last ? c.size : 0)) - sum(left, (f) => f.size * (x - f.x));
    return { x, shear: clean(-sum(left, ({ size }) => size)), moment: clean(moment, span) };
  }

  const places = [0, span, ...[...forces, ...couples].map(({ x }) => x), ...spreads.flatMap((q) => [q.start, q.end])];
  const breaks = [...new Set(places)].sort((p, q) => p - q);
  const sections = breaks.slice(1).flatMap((end, index) => {
    const start = breaks[index];
    const [first, last] = [section(start, start).shear, section(end, start).shear];
    const shares = first === last ? [] : Array.from({ length: PIECES - 1 }, (_, step) => (step + 1) / PIECES);
    if (first * last < 0) shares.push(first / (first - last));
    const inner = shares.sort((p, q) => p - q).map((share) => start + share * (end - start));
    return [start, ...inner, end].map((x) => section(x, start));
  });
  return { reactions: reactions.map((reaction) => clean(reaction)), clamp, sections };
}

function sum<T>(items: readonly T[], term: (item: T) => number): number {
  return items.reduce((total, item) => total + term(item), 0);
}
