import { overlaps, round } from "../geometry.ts";
import { h, type Markup } from "../markup.ts";
import type { Point } from "./chart.ts";
import { letter, LINE, linesOf, measure } from "./lettering.ts";
import type { Block } from "./scene.ts";

/** Where the top left corner of a label of this size may go, the best place first. */
export type Places = (width: number, height: number) => readonly Point[];

const GRAIN = 4;
const MOST_STEPS = 1000;
/** Beside the ink that a label would cover, a later place costs a little, and a shorter text more. */
const [LATER, SHORTER] = [0.02, 5];

/** Puts labels inside a panel: never on each other, and on as little ink as can be. */
export class Board {
  readonly markup: Markup[] = [];
  readonly bounds: Block;
  private readonly columns: number;
  private readonly ink: Uint8Array;
  private readonly taken: Block[] = [];

  constructor(bounds: Block) {
    this.bounds = bounds;
    this.columns = Math.ceil((bounds[2] - bounds[0]) / GRAIN) + 1;
    this.ink = new Uint8Array(this.columns * (Math.ceil((bounds[3] - bounds[1]) / GRAIN) + 1));
  }

  /** A line through these points, with gaps at NaN. */
  avoidLine(points: readonly Point[], weight = 1): void {
    for (let index = 1; index < points.length; index++) {
      const [[x1, y1], [x2, y2]] = [points[index - 1], points[index]];
      // A point may lie far outside the panel.
      const steps = Math.min(MOST_STEPS, Math.ceil(Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) / GRAIN) || 1);
      if (Number.isNaN(x1 + y1 + x2 + y2)) continue;
      for (let step = 0; step <= steps; step++)
        this.ink[this.cellAt(x1 + ((x2 - x1) * step) / steps, y1 + ((y2 - y1) * step) / steps)] = weight;
    }
  }

  avoidBlock([x1, y1, x2, y2]: Block): void {
    const [left, top, right, bottom] = this.bounds;
    const [lastX, lastY] = [Math.min(right + GRAIN, Math.max(x1, x2)), Math.min(bottom + GRAIN, Math.max(y1, y2))];
    for (let y = Math.max(top - GRAIN, Math.min(y1, y2)); y <= lastY; y += GRAIN) {
      for (let x = Math.max(left - GRAIN, Math.min(x1, x2)); x <= lastX; x += GRAIN) this.ink[this.cellAt(x, y)] = 1;
    }
  }

  /** No label may cover this point. */
  reserve([x, y]: Point, radius: number): void {
    this.taken.push([x - radius, y - radius, x + radius, y + radius]);
  }

  /** Writes one of the texts. If none has a free place, there is no label, and the tooltip has to tell. */
  place(texts: readonly string[], places: Places, colour = "currentColor", weight?: number): void {
    const [left, top, right, bottom] = this.bounds;
    let best: { cost: number; block: Block; lines: string[] } | undefined;
    texts.forEach((text, rank) => {
      if (best && best.cost <= rank * SHORTER) return;
      const lines = linesOf(text, (right - left) * 0.9 - 8);
      const [width, height] = [Math.max(0, ...lines.map(measure)) * (weight ? 1.06 : 1) + 4, lines.length * LINE];
      places(width, height).forEach(([x, y], order) => {
        const base = rank * SHORTER + order * LATER + 4 * (lines.length - 1);
        const block: Block = [x, y, x + width, y + height];
        if ((best && best.cost <= base) || !(x >= left && y >= top && block[2] <= right && block[3] <= bottom)) return;
        if (this.taken.some((other) => overlaps(block, other))) return;
        const cost = base + this.inkIn(block);
        if (!best || cost < best.cost) best = { cost, block, lines };
      });
    });
    if (!best?.lines.length) return;
    const [x, y, x2, y2] = best.block;
    this.taken.push(best.block);
    const plate = {
      x: round(x),
      y: round(y + 1),
      width: round(x2 - x),
      height: y2 - y - 1,
      fill: "var(--paper)",
      "fill-opacity": 0.8,
    };
    const words = letter(best.lines, [(x + x2) / 2, y], {
      fill: colour,
      "font-weight": weight,
      "text-anchor": "middle",
    });
    this.markup.push(h("g", { class: "plot-label" }, this.inkIn(best.block) > 0 && h("rect", plate), words.markup));
  }

  private inkIn([x1, y1, x2, y2]: Block): number {
    const [first, across, last] = [this.cellAt(x1, y1 + 2), this.cellAt(x2, y1 + 2), this.cellAt(x1, y2 - 2)];
    let sum = 0;
    for (let row = first; row <= last; row += this.columns) {
      for (let cell = row; cell <= row + across - first; cell++) sum += this.ink[cell] ?? 0;
    }
    return sum;
  }

  private cellAt(x: number, y: number): number {
    return Math.floor((y - this.bounds[1]) / GRAIN) * this.columns + Math.floor((x - this.bounds[0]) / GRAIN);
  }
}

/** Along a level rule: over it, then under it, from either end inwards. */
export function alongLevel([left, , right]: Block, y: number): Places {
  return (width, height) =>
    [1, 0, 0.85, 0.15, 0.7, 0.3, 0.5].flatMap((share): Point[] => {
      const x = left + 4 + share * (right - left - 8 - width);
      return [
        [x, y - height - 5],
        [x, y + 4],
      ];
    });
}

/** Along an upright rule, from the top down or from the bottom up; across it only where neither side has room. */
export function alongUpright([left, top, right, bottom]: Block, x: number, upwards = false): Places {
  return (width, height) => {
    const rows = Array.from({ length: Math.floor((bottom - top - 4) / LINE) }, (_, row) =>
      upwards ? bottom - 4 - height - row * LINE : top + 2 + row * LINE,
    );
    const across = Math.max(left + 1, Math.min(right - width - 1, x - width / 2));
    return [
      ...rows.flatMap((y): Point[] => [
        [x + 5, y],
        [x - 5 - width, y],
      ]),
      ...rows.map((y): Point => [across, y]),
    ];
  };
}

export function around([x, y]: Point): Places {
  return (width, height) =>
    [7, 16].flatMap((gap): Point[] => [
      [x - width - gap, y - height - gap + 4],
      [x + gap, y - height - gap + 4],
      [x + gap, y + gap - 4],
      [x - width - gap, y + gap - 4],
      [x + gap + 2, y - height / 2],
      [x - width - gap - 2, y - height / 2],
    ]);
}

/** In a band; beside it if it is too thin. */
export function inside([x1, y1, x2, y2]: Block, bounds: Block): Places {
  return (width, height) => {
    if (x2 - x1 < bounds[2] - bounds[0] - 1) {
      const x = Math.max(bounds[0] + 1, Math.min(bounds[2] - width - 1, (x1 + x2 - width) / 2));
      return [0, 1, 0.1, 0.9, 0.2, 0.8, 0.5].map((share) => [x, y1 + 3 + share * (y2 - y1 - height - 6)]);
    }
    const rows = y2 - y1 > height ? [(y1 + y2 - height) / 2, y1 + 1, y2 - height - 1] : [y1 - height, y2];
    return rows.flatMap((y) =>
      [0, 1, 0.25, 0.75, 0.5].map((share): Point => [x1 + 4 + share * (x2 - x1 - width - 8), y]),
    );
  };
}
