import type { Interval } from "../../engine/plots/data.ts";
import type { Point } from "./chart.ts";
import { LARGEST, type Ticks } from "./scale.ts";

const GAP: Point = [NaN, NaN];

/** Each value holds until the next x. */
export function toSteps(points: readonly Point[]): Point[] {
  return points.flatMap((point, index): Point[] =>
    index && points[index - 1][1] !== point[1] ? [[point[0], points[index - 1][1]], point] : [point],
  );
}

/** Cuts a line where it leaves the range of y. A clip path would need an id that is unique on the page. */
export function clip(all: readonly Point[], x: Ticks, y: Ticks): readonly Point[] {
  const points = all.map((point) => (Math.abs(point[0]) >= LARGEST ? GAP : point));
  const [low, high]: Interval = y.domain;
  if (!points.some(([, up]) => up < low || up > high)) return points;
  const crossing = ([x1, y1]: Point, [x2, y2]: Point, edge: number): Point => {
    const share = y.log ? Math.log(edge / y1) / Math.log(y2 / y1) : (edge - y1) / (y2 - y1);
    return [x.log ? x1 * (x2 / x1) ** share : x1 + (x2 - x1) * share, edge];
  };
  return points.flatMap((point, index) => {
    const before = points[index - 1] ?? GAP;
    const edges = (before[1] < point[1] ? [low, high] : [high, low]).filter(
      (edge) => (before[1] - edge) * (point[1] - edge) < 0,
    );
    return [...edges.map((edge) => crossing(before, point, edge)), point[1] < low || point[1] > high ? GAP : point];
  });
}

/** The points that no stretch of the line reaches. */
export function lonePoints(points: readonly Point[]): Point[] {
  const absent = (index: number): boolean => Number.isNaN((points[index] ?? GAP)[1]);
  return points.filter((_, index) => !absent(index) && absent(index - 1) && absent(index + 1));
}

/** For each series and each x, where its part starts and ends. Parts below zero stack downwards. */
export function stack(series: readonly (readonly number[])[]): Interval[][] {
  const [up, down] = [1, -1].map(() => series[0]?.map(() => 0) ?? []);
  return series.map((ys) =>
    ys.map((y, index): Interval => {
      const sums = y < 0 ? down : up;
      return Number.isNaN(y) ? [NaN, NaN] : [sums[index], (sums[index] += y)];
    }),
  );
}
