import type { Blocks } from "../../compile/diagrams/diagram.ts";
import { halfSize, WIDTH, type Canvas } from "./canvas.ts";
import { between, boxAround, clamp, crosses, edgeOf, step, type Box, type Point } from "./geometry.ts";
import { layOutBlocks } from "./layout.ts";
import { ABOVE, BELOW, LEFT, RIGHT } from "./placement.ts";
import { NORMAL, SMALL, widthOf, wrap } from "./text.ts";

const PADDING = 8;
const LEAST_GAP = 32;

export function drawBlocks(canvas: Canvas, diagram: Blocks): string {
  const { blocks, links } = diagram;
  const longestWord = (texts: string[], size: number): number =>
    Math.max(0, ...texts.flatMap((text) => text.split(/[ \n]/)).map((word) => widthOf(word, size)));
  const narrowest =
    clamp(
      longestWord(
        blocks.flatMap(({ label, value }) => [label, value]),
        NORMAL,
      ),
      84,
      200,
    ) +
    2 * PADDING +
    1;
  const gapFor = (some: Blocks["links"]): number =>
    clamp(
      longestWord(
        some.map(({ label }) => label),
        SMALL,
      ) + 20,
      LEAST_GAP,
      130,
    );
  const cells = layOutBlocks(diagram, Math.max(2, Math.floor((WIDTH + gapFor(links)) / (narrowest + gapFor(links)))));
  const columns = Math.max(...cells.map(([column]) => column)) + 1;
  const level = links.filter(({ ends: [a, b] }) => cells[a][0] !== cells[b][0]);
  const gap = Math.max(LEAST_GAP, Math.min(gapFor(level), (WIDTH - columns * narrowest) / Math.max(1, columns - 1)));
  const width = Math.max(narrowest, Math.min(200, (WIDTH + gap) / columns - gap));
  const texts = blocks.map(({ label, value }) => [
    wrap(label, width - 2 * PADDING, NORMAL),
    wrap(value, width - 2 * PADDING, SMALL),
  ]);
  const heights = texts.map(([name, value]) => [halfSize(name)[1], halfSize(value, "small")[1]]);
  const half = Math.max(12, ...heights.map(([name, value]) => name + value)) + PADDING;
  const rise = links.some(({ ends: [a, b], label }) => label && cells[a][1] !== cells[b][1]) ? 52 : 36;
  const centres = cells.map(([column, row]): Point => [
    WIDTH / 2 + (column - (columns - 1) / 2) * (width + gap),
    row * (2 * half + rise),
  ]);
  const boxes = centres.map((centre) => boxAround(centre, width / 2, half));
  blocks.forEach(({ highlight }, index) => {
    canvas.rect(boxes[index], highlight ? "filled thick accent" : "filled");
    canvas.occupy(boxes[index]);
    canvas.text(step(centres[index], [0, -heights[index][1]]), texts[index][0]);
    canvas.text(step(centres[index], [0, heights[index][0]]), texts[index][1], 0, "small accent");
  });
  for (const {
    ends: [from, to],
    label,
  } of links) {
    const twoWay = links.some(({ ends }) => ends[0] === to && ends[1] === from);
    const [a, b] = twoWay && from > to ? [to, from] : [from, to];
    const path = route(boxes, centres, a, b, [gap / 2, rise / 2]);
    if (a === from) canvas.line(path, twoWay ? "arrow back" : "arrow");
    const [p, q] = path.length > 2 ? path.slice(1) : path;
    const upright = Math.abs(p[0] - q[0]) < Math.abs(p[1] - q[1]);
    const lines = wrap(
      label,
      upright || path.length > 2 ? 220 : Math.max(gap - 16, longestWord([label], SMALL) + 1),
      SMALL,
    );
    canvas.label(
      between(p, q),
      lines.join("\n"),
      upright ? [RIGHT, LEFT] : [ABOVE, BELOW],
      "small accent",
      upright ? 8 : 6,
    );
  }
  const named = links.map(
    ({ ends, label }) => ends.map((end) => blocks[end].label).join(" to ") + (label && ` (${label})`),
  );
  const described = blocks.map(({ label, value }) => label + (value && ` (${value})`));
  return `A block diagram of ${described.join(", ")}. Links: ${named.join("; ")}`;
}

/** A straight link, or where that would cross a block, one along the lanes between the rows and the columns. */
function route(boxes: readonly Box[], centres: readonly Point[], from: number, to: number, lane: Point): Point[] {
  const [a, b, start, end] = [centres[from], centres[to], boxes[from], boxes[to]];
  const isClear = (path: Point[]): boolean =>
    boxes.every((box, i) => i === from || i === to || path.slice(1).every((point, j) => !crosses(path[j], point, box)));
  const [down, right] = [b[1] > a[1], b[0] > a[0]];
  const lean = Math.sign(b[0] - a[0]) * 0.2 * (start[2] - start[0]);
  const leave: Point = [a[0] + lean, start[down ? 3 : 1]];
  const enter: Point = [b[0] - lean, end[down || a[1] === b[1] ? 1 : 3]];
  const apart = [0, 1].map((axis) => Math.max(start[axis], end[axis]) > Math.min(start[axis + 2], end[axis + 2]));
  const sideways = [
    [start[right ? 2 : 0], a[1]],
    [end[right ? 0 : 2], b[1]],
  ] as Point[];
  const stacked = centres.some(([x, y]) => y === a[1] && x !== a[0]) || !apart[0];
  const straight = apart[1] && stacked ? [leave, enter] : apart[0] ? sideways : [edgeOf(start, b), edgeOf(end, a)];
  if (isClear(straight)) return straight;
  const [first, last] = [leave[1] + (down ? lane[1] : -lane[1]), enter[1] + (enter[1] < b[1] ? -lane[1] : lane[1])];
  const lanes = boxes
    .flatMap((box) => [box[2] + lane[0], box[0] - lane[0]])
    .sort((p, q) => Math.abs(p - a[0]) - Math.abs(q - a[0]));
  const detours = lanes.map((x): Point[] => {
    const middle: Point[] =
      Math.abs(first - last) < 1
        ? []
        : [
            [x, first],
            [x, last],
          ];
    return [leave, [leave[0], first], ...middle, [enter[0], last], enter];
  });
  return detours.find(isClear) ?? detours[0];
}
