import { spend } from "./budget.ts";

/**
 * Ascending points from `low` to `high`: `cells` equal steps, and more towards zero, each `ratio` times nearer than the
 * last. A range such as 0..1e9 is usually meant to cover many orders of size, which equal steps would miss.
 */
export function grid(low: number, high: number, cells: number, ratio: number): number[] {
  spend(cells);
  const step = high / cells - low / cells;
  const points = [low];
  const extra = [0];
  for (let size = step / Math.sqrt(ratio); size > 1e-10 * step; size /= ratio) extra.push(size, -size);
  const pending = extra.filter((x) => x > low && x < high).sort((a, b) => b - a);
  for (let i = 1; i <= cells; i++) {
    const x = i === cells ? high : low + i * step;
    while (pending.length > 0 && pending[pending.length - 1] <= x) points.push(pending.pop() ?? x);
    if (x > points[points.length - 1] && (i === cells || Math.abs(x) > 1e-9 * step)) points.push(x);
  }
  return points;
}
