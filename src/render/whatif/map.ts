import type { PassMap } from "../../engine/whatif/map.ts";
import type { Axis } from "../../engine/whatif/sweep.ts";
import { h, type Tag } from "../markup.ts";
import { unitOfCell, type View } from "../view.ts";
import { axes, FOOT, LEFT, RIGHT, TOP, WIDTH, type Scale } from "./chart.ts";

const BOTTOM = 266;
const MAP_HEIGHT = BOTTOM + FOOT;

/** Passing points are plain, failing ones hatched, and those with no value dotted. Grey is where only hopeless checks fail. */
export function drawMap({ x, y, points, hopeless }: PassMap, view: Pick<View, "taste">): Tag {
  const [width, height] = [(RIGHT - LEFT) / x.count, (BOTTOM - TOP) / y.count];
  const paths = { pass: "", fail: "", unknown: "", rest: "" };
  const isRest = (at: number): boolean => hopeless.length > 0 && points[at].unmet === hopeless.length;
  for (let start = 0, end = 1; start < points.length; end++) {
    if (end % x.count && points[end].state === points[start].state && isRest(end) === isRest(start)) continue;
    const [column, row, length] = [start % x.count, Math.floor(start / x.count), (end - start) * width];
    const box = `M${LEFT + column * width} ${BOTTOM - row * height}h${length}v${-height}h${-length}z`;
    paths[points[start].state] += box;
    if (isRest(start)) paths.rest += box;
    start = end;
  }
  const pattern = (id: string, mark: Tag): Tag =>
    h("pattern", { id, width: 6, height: 6, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" }, mark);
  return h(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${MAP_HEIGHT}`, "aria-hidden": "true" },
    pattern("whatif-fail", h("rect", { width: 1.5, height: 6, fill: "var(--fail)" })),
    pattern("whatif-unknown", h("circle", { cx: 3, cy: 3, r: 1, fill: "var(--muted)" })),
    h("path", { class: "area", d: paths.pass, fill: "var(--pass)", "fill-opacity": 0.3 }),
    h("path", { class: "area", d: paths.rest, fill: "var(--ink)", "fill-opacity": 0.22 }),
    h("path", { class: "area", d: paths.fail, fill: "url(#whatif-fail)", "fill-opacity": 0.7 }),
    h("path", { class: "area", d: paths.unknown, fill: "url(#whatif-unknown)" }),
    axes(scaleOf(x, view), scaleOf(y, view), BOTTOM),
  );
}

/** Where a point stands, as shares of the picture's width and height. Columns and rows need not be whole. */
export function placeOnMap({ x, y }: PassMap, [column, row]: readonly number[]): [left: number, top: number] {
  return [
    (LEFT + ((column + 0.5) / x.count) * (RIGHT - LEFT)) / WIDTH,
    (BOTTOM - ((row + 0.5) / y.count) * (BOTTOM - TOP)) / MAP_HEIGHT,
  ];
}

/** The column and row at a place in the picture, if it is on the map. */
export function pointOnMap({ x, y }: PassMap, left: number, top: number): number[] | undefined {
  const shares = [(left * WIDTH - LEFT) / (RIGHT - LEFT), (BOTTOM - top * MAP_HEIGHT) / (BOTTOM - TOP)];
  if (shares.some((share) => share < 0 || share >= 1)) return undefined;
  return [Math.floor(shares[0] * x.count), Math.floor(shares[1] * y.count)];
}

/** Each point fills a box, so the map reaches half a step past each end. */
function scaleOf({ input, from, to, count }: Axis, view: Pick<View, "taste">): Scale {
  const half = (to - from) / (count - 1) / 2;
  return { name: input.name, unit: unitOfCell(view, input)!, from: from - half, to: to + half };
}
