import type { Measure } from "../../compile/diagrams/diagram.ts";
import type { Unit } from "../../units/unit.ts";
import { h, type Tag } from "../markup.ts";
import { arc, boundsOf, boxAround, centreOf, clamp, corners, distance, heading, polar, round } from "../geometry.ts";
import type { Box, Point } from "../geometry.ts";
import { colourOf, paint, PAPER, toPath } from "./paint.ts";
import { findPlace, type Obstacles } from "./placement.ts";
import { FAMILY, LEADING, NORMAL, SMALL, typeset, widthOf, wrap } from "../text.ts";

export const WIDTH = 600;

export type Show = (si: number, unit: Unit) => string;

export type Anchor = readonly [point: Point, sides: readonly Point[]];

const HEAD = 11;
const MARGIN = 4;
/** How much better a later anchor must be than an earlier one, as a distance. */
const RELUCTANCE = 20;

/** A picture being drawn. Its labels are placed last, when all that they must avoid is known. */
export class Canvas {
  readonly show: Show;
  bounds: Box = boundsOf([]);
  /** The least and the greatest x that a label may take. */
  limits: Point = [0, WIDTH];
  private readonly marks: Tag[] = [];
  private readonly words: Tag[] = [];
  private readonly pending: (() => void)[] = [];
  private readonly obstacles: Obstacles = { texts: [], bodies: [], lines: [] };

  constructor(show: Show) {
    this.show = show;
  }

  value({ si, unit }: Measure): string {
    return this.show(si, unit);
  }

  /** Makes room, so that the picture keeps its size while things move inside it. */
  include(points: readonly Point[]): void {
    this.bounds = boundsOf(points, this.bounds);
  }

  /** Keeps labels off an area. */
  occupy(box: Box): void {
    this.obstacles.bodies.push(box);
  }

  /** `arrow` puts a head on its end, and `back` on its start. Labels may cover a line in the `rule` colour. */
  line(points: readonly Point[], style = ""): void {
    const shaft = [...points];
    if (style.includes("arrow")) this.head(shaft, style);
    if (style.includes("back")) this.head(shaft.reverse(), style);
    this.trace(toPath(shaft), shaft, style);
  }

  polygon(points: readonly Point[], style = ""): void {
    this.trace(`${toPath(points)}Z`, [...points, points[0]], style);
  }

  rect(box: Box, style = ""): void {
    this.polygon(corners(box), style);
  }

  circle(centre: Point, radius: number, style = ""): void {
    const half = (sign: number): string => `a${round(radius)} ${round(radius)} 0 0 0 ${sign * 2 * round(radius)} 0`;
    this.trace(`${toPath([polar(centre, radius, Math.PI)])}${half(1)}${half(-1)}Z`, arc(centre, radius), style);
  }

  /** Lines of text at a fixed place, centred on its y. `align` is −1 to end at its x, 0 for the middle, 1 to start. */
  text([x, y]: Point, lines: readonly string[], align = 0, style = ""): void {
    const [size, [halfWidth, halfHeight]] = [sizeOf(style), halfSize(lines, style)];
    const box: Box = [x + (align - 1) * halfWidth, y - halfHeight, x + (align + 1) * halfWidth, y + halfHeight];
    this.obstacles.texts.push(box);
    this.include(corners(box));
    const halo = style.includes("halo") && { stroke: PAPER, "stroke-width": 5, "paint-order": "stroke" };
    lines.forEach((line, index) => {
      const attributes = {
        x: round(x),
        y: round(box[1] + size * (LEADING * (index + 0.5) + 0.34)),
        "text-anchor": ["end", "middle", "start"][align + 1],
        "font-size": size,
        "font-weight": style.includes("bold") && "bold",
        fill: style.includes("inverse") ? PAPER : colourOf(style),
      };
      this.words.push(h("text", { ...attributes, ...halo }, typeset(line, size)));
    });
  }

  /**
   * A text near a point, on the first free one of `sides`. It gets a leader if it has to stand far off. A `fixed` one
   * stays on its point, and a `plate` blanks out what lies behind it.
   */
  label(point: Point, text: string, sides: readonly Point[], style = "", gap = 5): void {
    this.labelAny([[point, sides]], text, style, gap);
  }

  /** A label at the first of several points, or at a later one that has a clearly better place for it. */
  labelAny(anchors: readonly Anchor[], text: string, style = "", gap = 5): void {
    const lines = wrap(text, 250, sizeOf(style));
    if (lines.length === 0) return;
    this.pending.push(() => {
      const half = halfSize(lines, style);
      const [[first]] = anchors;
      if (style.includes("plate")) this.rect(boxAround(first, half[0] + 3, half[1]), "blank bare rule");
      if (style.includes("fixed")) return this.text(first, lines, 0, style);
      const wish = { half, gap, limits: this.limits };
      const { box, reach, covers, point } = anchors
        .map(([point, sides]) => findPlace({ ...wish, point, sides }, this.obstacles))
        .reduce((best, place) => (place.cost + RELUCTANCE < best.cost ? place : best));
      this.text(centreOf(box), lines, 0, covers ? `${style} halo` : style);
      if (reach <= 20) return;
      const end: Point = [clamp(point[0], box[0] - 3, box[2] + 3), clamp(point[1], box[1], box[3])];
      this.line([end, point], `thin ${/accent|pass|fail/.exec(style) ?? "muted"} ${/arrow/.exec(style) ?? ""}`);
    });
  }

  placeLabels(): void {
    for (const place of this.pending.splice(0)) place();
  }

  toSvg(description: string): Tag {
    this.placeLabels();
    const [left, top, right, bottom] = this.bounds[0] < Infinity ? this.bounds : [0, 0, WIDTH, 0];
    const [from, to] = [Math.min(left, this.limits[0]), Math.max(right, this.limits[1])];
    const view = [from - MARGIN, top - MARGIN, to - from + 2 * MARGIN, bottom - top + 2 * MARGIN];
    const attributes = {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: view.map(Math.round).join(" "),
      role: "img",
      "aria-label": description,
      "font-family": FAMILY,
      fill: "none",
      "stroke-width": 1.7,
      "stroke-linejoin": "round",
    };
    return h("svg", attributes, this.marks, this.words);
  }

  private trace(d: string, points: readonly Point[], style: string): void {
    this.include(points);
    this.marks.push(...paint(d, points, style));
    if (!style.includes("rule")) points.slice(1).forEach((point, i) => this.obstacles.lines.push([points[i], point]));
  }

  /** Shortens the shaft, whose blunt end would show beside the tip. */
  private head(shaft: Point[], style: string): void {
    const tip = shaft.at(-1)!;
    const wanted = HEAD * (style.includes("thick") ? 1.4 : style.includes("thin") ? 0.85 : 1);
    while (shaft.length > 2 && distance(shaft.at(-2)!, tip) < wanted) shaft.splice(-2, 1);
    const length = Math.min(wanted, distance(shaft.at(-2)!, tip));
    const back = heading(tip, shaft.at(-2)!);
    const colour = style.replace(/dashed|centre|hatched|thick/g, "");
    this.polygon([tip, polar(tip, length, back - 0.36), polar(tip, length, back + 0.36)], `${colour} solid bare`);
    shaft[shaft.length - 1] = polar(tip, length * 0.8, back);
  }
}

export function halfSize(lines: readonly string[], style = ""): Point {
  const size = sizeOf(style);
  const width = Math.max(0, ...lines.map((line) => widthOf(line, size)));
  return [(width / 2) * (style.includes("bold") ? 1.08 : 1), (lines.length * size * LEADING) / 2];
}

function sizeOf(style: string): number {
  return style.includes("small") ? SMALL : NORMAL;
}
