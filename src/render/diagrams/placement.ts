import { boxAround, clamp, crosses, overlaps, type Box, type Point } from "../geometry.ts";

/** What a label should keep clear of. */
export interface Obstacles {
  readonly texts: Box[];
  readonly bodies: Box[];
  readonly lines: (readonly [Point, Point])[];
}

export interface Wish {
  readonly point: Point;
  /** Half of the label's width and height. */
  readonly half: Point;
  /** The best directions from the point, best first. `[0, 0]` is on the point. */
  readonly sides: readonly Point[];
  readonly gap: number;
  /** The least and the greatest x of the picture. */
  readonly limits: Point;
}

export interface Place {
  readonly box: Box;
  /** How far it stands from its point. */
  readonly reach: number;
  /** Whether a line or a body lies under it. */
  readonly covers: boolean;
  readonly point: Point;
  readonly cost: number;
}

export const ABOVE: Point = [0, -1];
export const BELOW: Point = [0, 1];
export const LEFT: Point = [-1, 0];
export const RIGHT: Point = [1, 0];
export const ON: Point = [0, 0];

const COMPASS = [ABOVE, BELOW, RIGHT, LEFT, ...[-1, 1].flatMap((y) => [1, -1].map((x): Point => [x, y]))];
const REACHES = [0, 8, 22, 36, 50, 70, 95, 125, 160, 200, 250];
/** Each is worth this much more distance from the point. */
const COSTS = { side: 12, line: 110, body: 130, text: 1e4, leader: 70 };

/** The unit step of the eight that is nearest to an angle. */
export function towards(angle: number): Point {
  return [Math.round(Math.cos(angle) * 1.2), Math.round(-Math.sin(angle) * 1.2)];
}

/** The nearest place that is free, or the least crowded one. */
export function findPlace({ point, half, sides, gap, limits }: Wish, { texts, bodies, lines }: Obstacles): Place {
  const [x, y] = point;
  let best: Place | undefined;
  let least = Infinity;
  for (const extra of REACHES) {
    for (const [rank, [dx, dy]] of [...sides, ...COMPASS].entries()) {
      const askew = 2 - (dx * sides[0][0] + dy * sides[0][1]) / (Math.hypot(dx, dy) || 1);
      let cost = extra + (rank < sides.length ? rank : COSTS.side * askew);
      if (cost >= least) continue;
      const away = (gap + extra) * (dx && dy ? 0.7 : 1);
      const across = clamp(x + dx * (away + half[0]), limits[0] + half[0], limits[1] - half[0]);
      const centre: Point = [across, y + dy * (away + half[1])];
      const room = boxAround(centre, half[0] + 2.5, half[1]);
      const reach = dx || dy ? gap + extra : 0;
      if (texts.some((text) => overlaps(text, room))) cost += COSTS.text;
      if (reach > 20 && texts.some((text) => crosses(point, centre, text))) cost += COSTS.leader;
      if (cost >= least) continue;
      const under =
        (bodies.some((body) => overlaps(body, room)) ? COSTS.body : 0) +
        (lines.some(([a, b]) => crosses(a, b, room)) ? COSTS.line : 0);
      if (cost + under >= least) continue;
      least = cost + under;
      best = { box: boxAround(centre, ...half), reach, covers: under > 0, point, cost: least };
    }
  }
  return best!;
}
