import { centreOf, crosses, type Box, type Point } from "../geometry.ts";

/** A straight link between two boxes, or where that would cross a third, one along the lanes between them. */
export function route(boxes: readonly Box[], start: Box, end: Box, lane: Point, downwards: boolean): Point[] {
  const [a, b] = [start, end].map(centreOf);
  const isClear = (path: readonly Point[]): boolean =>
    boxes.every((box) => box === start || box === end || path.slice(1).every((to, i) => !crosses(path[i], to, box)));
  const [down, right, level] = [b[1] > a[1], b[0] > a[0], a[1] === b[1]];
  const [leaveAt, enterAt] = [start[down ? 3 : 1], end[down || level ? 1 : 3]];
  const lean = 0.2 * (start[2] - start[0]);
  const slant = Math.sign(b[0] - a[0]) * lean;
  const upright: Point[] = [
    [a[0] + slant, leaveAt],
    [b[0] - slant, enterAt],
  ];
  const sideways: Point[] = [
    [start[right ? 2 : 0], a[1]],
    [end[right ? 0 : 2], b[1]],
  ];
  const beside = start[2] < end[0] || end[2] < start[0];
  const direct = level ? [sideways] : !beside ? [upright] : downwards ? [upright, sideways] : [sideways, upright];
  const straight = direct.find(isClear);
  if (straight) return straight;

  // A detour leaves and enters off centre, where no straight link runs.
  const [leave, enter] = [a[0] + (slant || lean) * 1.6, b[0] - (slant || -lean) * 1.6];
  const [first, last] = [leaveAt + (down ? lane[1] : -lane[1]), enterAt + (enterAt < b[1] ? -lane[1] : lane[1])];
  const detours = boxes
    .flatMap((box) => [box[2] + lane[0], box[0] - lane[0]])
    .sort((p, q) => Math.abs(p - leave) - Math.abs(q - leave))
    .map((x): Point[] => {
      const middle: Point[] =
        Math.abs(first - last) < 1
          ? []
          : [
              [x, first],
              [x, last],
            ];
      return [[leave, leaveAt], [leave, first], ...middle, [enter, last], [enter, enterAt]];
    });
  return detours.find(isClear) ?? detours[0];
}
