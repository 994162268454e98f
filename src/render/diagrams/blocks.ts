import type { Blocks } from "../../compile/diagrams/diagram.ts";
import { halfSize, WIDTH, type Anchor, type Canvas } from "./canvas.ts";
import { between, boxAround, clamp, distance, heading, step, type Point } from "../geometry.ts";
import { layOutBlocks } from "./layout.ts";
import { towards } from "./placement.ts";
import { route } from "./route.ts";
import { NORMAL, SMALL, widestWord, wrap } from "../text.ts";

const PADDING = 8;
const LEAST_GAP = 32;

export function drawBlocks(canvas: Canvas, diagram: Blocks): string {
  const { blocks, links } = diagram;
  const narrowest =
    clamp(
      widestWord(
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
      widestWord(
        some.map(({ label }) => label),
        SMALL,
      ) + 20,
      LEAST_GAP,
      130,
    );
  const mostColumns = Math.max(2, Math.floor((WIDTH + gapFor(links)) / (narrowest + gapFor(links))));
  const { cells, downwards } = layOutBlocks(diagram, mostColumns);
  const columns = Math.max(...cells.map(([column]) => column)) + 1;
  const level = links.filter(({ ends: [a, b] }) => cells[a][0] !== cells[b][0]);
  const gap = Math.max(LEAST_GAP, Math.min(gapFor(level), (WIDTH - columns * narrowest) / Math.max(1, columns - 1)));
  const width = Math.max(narrowest, Math.min(200, (WIDTH + gap) / columns - gap));
  const inner = width - 2 * PADDING;
  const texts = blocks.map(({ label, value }) => [wrap(label, inner, NORMAL), wrap(value, inner, SMALL)]);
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
  for (const { ends, label } of links) {
    const twoWay = links.some((other) => other.ends[0] === ends[1] && other.ends[1] === ends[0]);
    const [from, to] = twoWay ? ends.toSorted((a, b) => a - b) : ends;
    const path = route(boxes, boxes[from], boxes[to], [gap / 2, rise / 2], downwards);
    if (from === ends[0]) canvas.line(path, twoWay ? "arrow back" : "arrow");
    const narrow = path.length === 2 && path[0][0] !== path[1][0];
    const lines = wrap(label, narrow ? Math.max(gap - 16, widestWord([label], SMALL) + 1) : 200, SMALL);
    canvas.labelAny(anchorsAlong(path), lines.join("\n"), "small accent", 6);
  }
  const named = links.map(
    ({ ends, label }) => ends.map((end) => blocks[end].label).join(" to ") + (label && ` (${label})`),
  );
  const described = blocks.map(({ label, value }) => label + (value && ` (${value})`));
  return `A block diagram of ${described.join(", ")}. Links: ${named.join("; ")}`;
}

/** The middle of each leg, longest first, with the sides across it. */
function anchorsAlong(path: readonly Point[]): Anchor[] {
  const legs = path.slice(1).map((to, index): [Point, Point] => [path[index], to]);
  return legs
    .sort((p, q) => distance(...q) - distance(...p))
    .map((leg) => {
      const sides = [1, -1].map((sign) => towards(heading(...leg) + (sign * Math.PI) / 2));
      return [between(...leg), sides.sort((p, q) => p[1] - q[1] || q[0] - p[0])];
    });
}
