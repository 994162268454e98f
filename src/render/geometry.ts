/** In the picture's own units, with y down. */
export type Point = readonly [x: number, y: number];

export type Box = readonly [left: number, top: number, right: number, bottom: number];

export function step([x, y]: Point, [dx, dy]: Point, times = 1): Point {
  return [x + dx * times, y + dy * times];
}

/** The angle runs anticlockwise on the page. */
export function polar([x, y]: Point, radius: number, angle: number): Point {
  return [x + radius * Math.cos(angle), y - radius * Math.sin(angle)];
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function heading(from: Point, to: Point): number {
  return Math.atan2(from[1] - to[1], to[0] - from[0]);
}

export function arc(centre: Point, radius: number, start = 0, end = 2 * Math.PI): Point[] {
  return Array.from({ length: 33 }, (_, i) => polar(centre, radius, start + ((end - start) * i) / 32));
}

export function corners([left, top, right, bottom]: Box): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function boxAround([x, y]: Point, halfWidth: number, halfHeight = halfWidth): Box {
  return [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
}

export function centreOf([left, top, right, bottom]: Box): Point {
  return [(left + right) / 2, (top + bottom) / 2];
}

export function boundsOf(points: readonly Point[], start: Box = [Infinity, Infinity, -Infinity, -Infinity]): Box {
  return points.reduce<Box>(
    (box, [x, y]) => [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)],
    start,
  );
}

export function overlaps(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

export function crosses(a: Point, b: Point, box: Box): boolean {
  let [enter, leave] = [0, 1];
  for (let axis = 0; axis < 2; axis++) {
    const run = b[axis] - a[axis] || 1e-9;
    const [p, q] = [(box[axis] - a[axis]) / run, (box[axis + 2] - a[axis]) / run];
    enter = Math.max(enter, Math.min(p, q));
    leave = Math.min(leave, Math.max(p, q));
  }
  return enter < leave;
}

/** Where the ray from the middle of a box towards a point leaves it. */
export function edgeOf(box: Box, towards: Point): Point {
  const centre = centreOf(box);
  const share = (axis: number): number => (centre[axis] - box[axis]) / Math.abs(towards[axis] - centre[axis]);
  return between(centre, towards, Math.min(share(0), share(1), 1));
}

/** Section lines at 45° inside an outline. An SVG pattern would need an id, and many pictures share a page. */
export function hatching(outline: readonly Point[], pitch = 10): [Point, Point][] {
  const levels = outline.map(([x, y]) => x + y);
  const lines: [Point, Point][] = [];
  for (let level = Math.ceil(Math.min(...levels) / pitch) * pitch; level < Math.max(...levels); level += pitch) {
    const cuts = outline.flatMap((point, i) => {
      const j = (i + 1) % outline.length;
      const cut = levels[i] < level !== levels[j] < level;
      return cut ? [between(point, outline[j], (level - levels[i]) / (levels[j] - levels[i]))] : [];
    });
    cuts.sort((a, b) => a[0] - b[0]);
    for (let i = 1; i < cuts.length; i += 2) lines.push([cuts[i - 1], cuts[i]]);
  }
  return lines;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** Maps `low..high` onto `start..end`, and an empty range onto the middle. */
export function scale(low: number, high: number, start: number, end: number): (value: number) => number {
  return (value) => start + (end - start) * (high > low ? (value - low) / (high - low) : 0.5);
}

export function round(value: number): number {
  return Math.round(value * 10) / 10;
}
