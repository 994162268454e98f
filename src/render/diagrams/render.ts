import type { DiagramValue } from "../../compile/diagrams/diagram.ts";
import type { Tag } from "../markup.ts";
import { drawBeam } from "./beam.ts";
import { drawBlocks } from "./blocks.ts";
import { Canvas, type Show } from "./canvas.ts";
import { drawGantt } from "./gantt.ts";
import { drawGearPair } from "./gear-pair.ts";
import { drawSketch } from "./sketch.ts";
import { drawSliderCrank } from "./slider-crank.ts";
import { drawSlings } from "./slings.ts";
import { drawSpringChain } from "./spring-chain.ts";
import { drawFit, drawRanges } from "./zones.ts";

export interface DiagramOptions {
  /** Writes a value in the reader's units. */
  readonly show: Show;
  /** Added to the angle of a diagram that can be turned, in radians. */
  readonly phase?: number;
}

export function renderDiagram(diagram: DiagramValue, { show, phase = 0 }: DiagramOptions): Tag {
  const canvas = new Canvas(show);
  return canvas.toSvg(draw(canvas, diagram, phase));
}

export function isTurnable(diagram: DiagramValue): boolean {
  return diagram.kind === "slider_crank";
}

/** Returns what the picture shows, in words. */
function draw(canvas: Canvas, diagram: DiagramValue, phase: number): string {
  switch (diagram.kind) {
    case "beam":
      return drawBeam(canvas, diagram);
    case "slider_crank":
      return drawSliderCrank(canvas, diagram, phase);
    case "spring_chain":
      return drawSpringChain(canvas, diagram);
    case "gear_pair":
      return drawGearPair(canvas, diagram);
    case "slings":
      return drawSlings(canvas, diagram);
    case "fit":
      return drawFit(canvas, diagram);
    case "ranges":
      return drawRanges(canvas, diagram);
    case "gantt":
      return drawGantt(canvas, diagram);
    case "blocks":
      return drawBlocks(canvas, diagram);
    case "sketch":
      return drawSketch(canvas, diagram);
  }
}
