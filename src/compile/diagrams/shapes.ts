import { wordsOf } from "./arguments.ts";
import type { Pair, Shape } from "./diagram.ts";
import { demand, type Given } from "./given.ts";
import { ELEMENTS } from "./specs.ts";

/** An even count, so that an arc has a point at its middle for the label. */
const ARC_PIECES = 48;

/** An element's shapes: one for each value of its vectors, except where the vectors are the corners of one outline. */
export function buildShapes(element: string, given: Given): Shape[] {
  const { parameters } = ELEMENTS.find(({ name }) => name === element)!;
  const vectors = parameters
    .map(({ name }) => name)
    .filter((name) => given.has(name) && given.numbers(name).length !== 1);
  const count = vectors.length > 0 ? given.numbers(vectors[0]).length : 1;
  given.match(count, `values of ${vectors[0]} in ${element}`, ...vectors);
  const pick = <T>(values: readonly T[], index: number): T => values[values.length === 1 ? 0 : index];
  const finish = (index: number, [kind, points]: Outline): Shape => ({
    kind,
    points,
    style: wordsOf(pick(given.texts("style"), index) ?? ""),
    label: pick(given.texts(element === "label" ? "text" : "label"), index),
    side: pick(given.texts("side"), index),
  });
  const each = Array.from({ length: count }, (_, index) => {
    const numeric = parameters.filter(({ kind }) => kind !== "text");
    return numeric.map(({ name }) => pick(given.numbers(name), index) ?? 0);
  });
  if (element !== "polygon" && element !== "polyline") {
    return each.map((numbers, index) => finish(index, outline(element, numbers)));
  }
  demand(count >= 2, `${element} needs at least two points: give x and y as vectors`);
  return [finish(0, [element, each.map(([x, y]) => [x, y])])];
}

type Outline = readonly [Shape["kind"], readonly Pair[]];

/** The numbers come in the order of the element's parameters. */
function outline(element: string, [x, y, a, b, c]: readonly number[]): Outline {
  const around = (along: number, across: number, turn: number, cx = x, cy = y): Pair => [
    cx + along * Math.cos(turn) - across * Math.sin(turn),
    cy + along * Math.sin(turn) + across * Math.cos(turn),
  ];
  switch (element) {
    case "label":
      return ["label", [[x, y]]];
    case "rect": {
      const corner = (p: number, q: number): Pair => around((p * a) / 2, (q * b) / 2, c, x + a / 2, y + b / 2);
      return ["polygon", [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)]];
    }
    case "circle":
      demand(a >= 0, "a circle's diameter is negative: check its formula");
      return ["circle", [around(-a / 2, -a / 2, 0), around(a / 2, a / 2, 0)]];
    case "arc":
      demand(a >= 0, "an arc's radius is negative: check its formula");
      return [
        "polyline",
        Array.from({ length: ARC_PIECES + 1 }, (_, i) => around(a, 0, b + ((c - b) * i) / ARC_PIECES)),
      ];
    default:
      return [element === "line" ? "polyline" : (element as Shape["kind"]), [around(0, 0, 0), [a, b]]];
  }
}
