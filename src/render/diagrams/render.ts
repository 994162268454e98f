import type { DiagramValue } from "../../compile/diagrams/diagram.ts";
import type { Unit } from "../../units/unit.ts";
import { h, type Tag } from "../markup.ts";

export interface DiagramOptions {
  /** Writes a value in the reader's units. */
  readonly show: (si: number, unit: Unit) => string;
  /** Added to the angle of a diagram that can be turned, in radians. */
  readonly phase?: number;
}

export function renderDiagram(diagram: DiagramValue, options: DiagramOptions): Tag {
  void options;
  return h("svg", { viewBox: "0 0 600 40", role: "img", "aria-label": diagram.kind });
}

export function isTurnable(diagram: DiagramValue): boolean {
  return diagram.kind === "slider_crank";
}
