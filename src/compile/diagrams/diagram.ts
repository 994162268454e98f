import type { Unit } from "../../units/unit.ts";

/** All that is needed to draw, with numbers in SI and things counted from 0. */
export type DiagramValue =
  Beam | SliderCrank | SpringChain | GearPair | Slings | Fit | Ranges | Gantt | Blocks | Sketch;

export interface Measure {
  readonly si: number;
  readonly unit: Unit;
}

export type Pair = readonly [number, number];

/** Loads are positive downwards and couples clockwise. */
export interface Loading {
  readonly span: number;
  /** Two supports, or the one clamp of a cantilever. */
  readonly supports: readonly number[];
  readonly loads: readonly { readonly x: number; readonly size: number; readonly name?: string }[];
  readonly spreads: readonly { readonly start: number; readonly end: number; readonly size: number }[];
  readonly couples: readonly { readonly x: number; readonly size: number }[];
}

export interface Statics {
  /** One for each support, positive upwards. */
  readonly reactions: readonly number[];
  /** The couple that a clamp exerts, positive clockwise. */
  readonly clamp: number;
  /** From left to right, with two at one place where a value jumps. A sagging moment is positive. */
  readonly sections: readonly { readonly x: number; readonly shear: number; readonly moment: number }[];
}

export interface Beam extends Loading, Statics {
  readonly kind: "beam";
  readonly diagrams: readonly ("shear" | "moment")[];
  readonly units: Readonly<Record<"length" | "shear" | "moment" | "spread", Unit>>;
}

export interface SliderCrank {
  readonly kind: "slider_crank";
  readonly crank: Measure;
  readonly rod: Measure;
  readonly angle: Measure;
  readonly offset: number;
  readonly force?: Measure;
}

export interface SpringChain {
  readonly kind: "spring_chain";
  readonly torsional: boolean;
  readonly masses: readonly (Measure & { readonly name: string })[];
  /** An end of −1 is the ground. */
  readonly springs: readonly (Measure & { readonly ends: Pair })[];
  /** The largest amplitude of each shape is 1 or −1. */
  readonly modes: readonly { readonly shape: readonly number[]; readonly frequency?: Measure }[];
}

export interface GearPair {
  readonly kind: "gear_pair";
  /** The diameter is that of the pitch circle. */
  readonly gears: readonly { name: string; teeth: number; diameter: number; speed?: Measure }[];
  readonly module: Measure;
  /** In the plane of rotation. */
  readonly pressureAngle: number;
}

export interface Slings {
  readonly kind: "slings";
  readonly width: Measure;
  readonly depth?: number;
  readonly angle: Measure;
  /** Between the lifting points of two opposite legs. */
  readonly spread: number;
  readonly height: number;
  readonly leg: number;
  readonly weight?: Measure;
  readonly tension?: Measure;
  /** Whether the tension is our own, from equal shares of the weight. */
  readonly shared: boolean;
  readonly name?: string;
}

export interface Zone {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
}

export interface Fit {
  readonly kind: "fit";
  readonly hole: Zone;
  readonly shaft: Zone;
  readonly unit: Unit;
  readonly nominal?: Measure;
}

export interface Ranges {
  readonly kind: "ranges";
  readonly zones: readonly Zone[];
  readonly window?: Pair;
  readonly unit: Unit;
}

export interface Gantt {
  readonly kind: "gantt";
  readonly jobs: readonly { name: string; start: number; duration: number; slack: number }[];
  readonly length: Measure;
}

export interface Blocks {
  readonly kind: "blocks";
  readonly blocks: readonly { readonly label: string; readonly value: string; readonly highlight: boolean }[];
  readonly links: readonly { readonly ends: Pair; readonly label: string }[];
  /** Rows of blocks, with −1 for a gap. */
  readonly grid?: readonly (readonly number[])[];
}

export interface Sketch {
  readonly kind: "sketch";
  readonly shapes: readonly Shape[];
  readonly unit: Unit;
}

/** An element, as its points with y up. A circle has the corners of its square. */
export interface Shape {
  readonly kind: "polyline" | "polygon" | "circle" | "arrow" | "dimension" | "label";
  readonly points: readonly Pair[];
  readonly style: readonly string[];
  readonly label?: string;
  readonly side?: string;
}
