import type { SpringChain } from "../../compile/diagrams/diagram.ts";
import { halfSize, WIDTH, type Canvas } from "./canvas.ts";
import { between, boxAround, distance, edgeOf, heading, polar, scale, step, type Point } from "../geometry.ts";
import { freeCellNear, layOutChain } from "./layout.ts";
import { ABOVE, BELOW, LEFT, RIGHT } from "./placement.ts";
import { ground } from "./symbols.ts";
import { SMALL, widestWord, wrap } from "../text.ts";

const ROW = 140;
const MODE = { height: 104, amplitude: 27, left: 110 };

export function drawSpringChain(canvas: Canvas, chain: SpringChain): string {
  const { masses, springs, modes, torsional } = chain;
  const cells = layOutChain(chain);
  const last = Math.max(...cells.map(([column]) => column));
  // Each grounded end gets a cell of its own, after those of the masses.
  const joined = springs.map(({ ends }) => {
    const mass = Math.max(...ends);
    if (Math.min(...ends) >= 0) return ends;
    const [column, row] = cells[mass];
    const beside = (column === 0 ? [-1] : []).concat(column === last ? [last + 1] : []);
    const free = beside.find((each) => !cells.some((cell) => cell[0] === each && cell[1] === row));
    return [mass, cells.push(free === undefined ? freeCellNear(cells, cells[mass]) : [free, row]) - 1];
  });
  const columns = cells.map(([column]) => column);
  const [low, high] = [Math.min(...columns), Math.max(...columns)];
  const pitch = Math.min(200, (WIDTH - 100) / (high - low || 1));
  const centres = cells.map(([column, row]): Point => [WIDTH / 2 + (column - (low + high) / 2) * pitch, row * ROW]);
  const heaviest = Math.max(...masses.map(({ si }) => Math.abs(si))) || 1;
  const boxes = centres.map((centre, index) => {
    const size = Math.min(1, pitch / 90) * (0.6 + 0.4 * Math.cbrt(Math.abs(masses[index]?.si) / heaviest));
    return index < masses.length
      ? boxAround(centre, (torsional ? 14 : 28) * size, (torsional ? 38 : 28) * size)
      : boxAround(centre, 0.01);
  });
  masses.forEach((mass, index) => {
    const [box, [x, y]] = [boxes[index], centres[index]];
    canvas.rect(box, "filled accent");
    canvas.occupy(box);
    if (pitch > 50) canvas.text([x, y], [`${index + 1}`], 0, "small");
    const text = wrap(`${mass.name}\n${canvas.value(mass)}`, Math.max(pitch - 10, 130), SMALL).join("\n");
    const up = y < 0;
    const blocked = joined.some((ends) => ends.includes(index) && ends.some((end) => centres[end][1] > y));
    if (blocked && !up)
      canvas.label(
        [box[2], box[3] - 6],
        text,
        [
          [1, 1],
          [-1, 1],
        ],
        "small",
        4,
      );
    else canvas.label([x, box[up ? 1 : 3]], text, [up ? ABOVE : BELOW], "small");
  });
  joined.forEach(([a, b], index) => {
    const [from, to] = [edgeOf(boxes[a], centres[b]), edgeOf(boxes[b], centres[a])];
    const upright = Math.abs(from[0] - to[0]) < 1;
    canvas.line(coil(from, to));
    if (b >= masses.length)
      ground(canvas, to, 26, upright ? (to[1] < from[1] ? ABOVE : BELOW) : to[0] < from[0] ? LEFT : RIGHT);
    const sides = upright ? [LEFT, RIGHT] : [ABOVE, BELOW];
    canvas.label(
      between(from, to, upright && to[1] > from[1] ? 0.8 : 0.5),
      canvas.value(springs[index]),
      sides,
      "small muted",
      12,
    );
  });
  canvas.placeLabels();
  if (modes.length > 0) drawModes(canvas, chain);
  const shapes = modes.map(
    ({ shape, frequency }, i) =>
      `. Mode ${i + 1}${frequency ? ` at ${canvas.value(frequency)}` : ""}: ${shape.map(amplitudeText).join(", ")}`,
  );
  return `${masses.length} ${torsional ? "inertias" : "masses"} joined by ${springs.length} springs${shapes.join("")}`;
}

function coil(from: Point, to: Point): Point[] {
  const [length, along] = [distance(from, to), heading(from, to)];
  const wound = Math.min(length * 0.7, 56);
  const at = (share: number): Point => polar(from, (length - wound) / 2 + wound * share, along);
  const turns = Array.from({ length: 8 }, (_, i) => polar(at((i + 0.5) / 8), i % 2 ? -7 : 7, along + Math.PI / 2));
  return [from, at(0), ...turns, at(1), to];
}

/** A line joins the amplitudes only where neighbours in the list are neighbours in the chain. */
function drawModes(canvas: Canvas, { masses, springs, modes, torsional }: SpringChain): void {
  const inLine = springs.every(({ ends: [a, b] }) => Math.min(a, b) < 0 || Math.abs(a - b) === 1);
  const toX = scale(-0.5, masses.length - 0.5, MODE.left, WIDTH);
  const pitch = toX(1) - toX(0);
  const top = canvas.bounds[3] + 26;
  const names = masses.map(({ name }, index) => name || `${torsional ? "Inertia" : "Mass"} ${index + 1}`);
  const named = widestWord(names, SMALL) < pitch - 8;
  const heads = names.map((name, index) => (named ? wrap(name, pitch - 8, SMALL) : [`${index + 1}`]));
  const drop = Math.max(...heads.map((lines) => halfSize(lines, "small")[1]));
  heads.forEach((lines, index) => {
    if (index % Math.ceil(24 / pitch) === 0) canvas.text([toX(index), top + drop], lines, 0, "small muted");
  });
  modes.forEach(({ shape, frequency }, index) => {
    const y = top + 2 * drop + (index + 0.5) * MODE.height + 4;
    const colour = `series-${(index % 6) + 1}`;
    const points = shape.map((amplitude, mass): Point => [toX(mass), y - MODE.amplitude * amplitude]);
    canvas.line(
      [0, WIDTH].map((x) => [x, y - MODE.height / 2]),
      "thin rule",
    );
    canvas.line(
      [MODE.left + 6, WIDTH].map((x) => [x, y]),
      "thin muted",
    );
    canvas.text([0, frequency ? y - 11 : y], [`Mode ${index + 1}`], 1, "small bold");
    if (frequency) canvas.text([0, y + 11], [canvas.value(frequency)], 1, "small");
    if (inLine) canvas.line(points, colour);
    points.forEach((point, mass) => {
      canvas.line([[point[0], y], point], `${inLine ? "thin" : "thick"} ${colour}`);
      canvas.circle(point, 3.2, `solid ${colour}`);
      const side = shape[mass] < 0 ? BELOW : ABOVE;
      if (pitch > 46) canvas.label(step(point, side), amplitudeText(shape[mass]), [side], "small", 4);
    });
    canvas.include([[0, y + MODE.height / 2]]);
  });
}

function amplitudeText(amplitude: number): string {
  return String(Number(amplitude.toFixed(2)) + 0).replace("-", "−");
}
