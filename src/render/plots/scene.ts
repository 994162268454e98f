import type { Markup } from "../markup.ts";
import type { Point } from "./chart.ts";
import type { Scale } from "./scale.ts";

/** A plot that is laid out for one width. Its shapes are in the units of their panel's scales, its words in pixels. */
export interface Scene {
  readonly width: number;
  readonly height: number;
  readonly panels: readonly ScenePanel[];
}

export interface ScenePanel {
  /** What changes seldom. While it stays the same, a picture is patched rather than drawn again. */
  readonly still: Still;
  /** NaN is a gap. */
  readonly curves: readonly (readonly Point[])[];
  /** The labels and the present design, over all else. */
  readonly overlay: readonly Markup[];
  /** What a tooltip can show, from left to right. */
  readonly stops: () => readonly Stop[];
}

export interface Still {
  readonly x: Scale;
  readonly y: Scale;
  /** One for each curve. */
  readonly pens: readonly Paint[];
  readonly bands: readonly Block[];
  readonly bars: readonly { readonly paint: Paint; readonly blocks: readonly Block[] }[];
  readonly areas: readonly {
    readonly paint: Paint;
    readonly rows: readonly (readonly [x: number, low: number, high: number])[];
  }[];
  readonly dots: readonly { readonly paint: Paint; readonly points: readonly Point[]; readonly radius: number }[];
  readonly rules: readonly { readonly paint: Paint; readonly block: Block }[];
  /** The legend, and the names of axes and bars. */
  readonly words: readonly Markup[];
}

/** From one corner to the other. */
export type Block = readonly [x1: number, y1: number, x2: number, y2: number];

export interface Paint {
  readonly colour: string;
  readonly dash?: string;
  readonly shape: "circle" | "square" | "triangle" | "diamond";
  /** How strongly a bar or an area is filled. */
  readonly tint: number;
}

export interface Stop {
  /** In pixels. */
  readonly at: readonly Point[];
  readonly heading: string;
  readonly rows: readonly { readonly paint?: Paint; readonly text: string }[];
}

export const LIMIT: Paint = { colour: "var(--fail)", dash: "7 4", shape: "diamond", tint: 0 };
export const LEVEL: Paint = { ...LIMIT, colour: "currentColor" };
export const MARK: Paint = { ...LIMIT, colour: "var(--muted)", dash: "5 3" };
export const SOURCE: Paint = { colour: "currentColor", shape: "circle", tint: 0 };

const DASHES = [undefined, "8 4", "2 4", "10 4 1 4", "4 4"];
const SHAPES = ["circle", "square", "triangle", "diamond"] as const;
const TINTS = [0.6, 0.18, 0.9, 0.38];

/** Neighbours differ in dash, shape and tint as well as in colour. */
export function paintOf(index: number): Paint {
  return {
    colour: `var(--series-${(index % 6) + 1})`,
    dash: DASHES[index % 5],
    shape: SHAPES[index % 4],
    tint: TINTS[index % 4],
  };
}

export function paintsOf(lines: readonly { readonly limit?: boolean }[]): Paint[] {
  let [series, limits] = [0, 0];
  return lines.map(({ limit }) =>
    limit ? { ...LIMIT, dash: ["7 4", "2 4", "10 4 1 4"][limits++ % 3] } : paintOf(series++),
  );
}
