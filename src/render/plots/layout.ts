import { layOutBars } from "./bars.ts";
import type { Chart } from "./chart.ts";
import { layOutLines } from "./lines.ts";
import type { Scene } from "./scene.ts";

const NARROWEST = 240;

export function layOut(chart: Chart, width: number): Scene {
  const room = Math.max(NARROWEST, Math.floor(width));
  if (chart.panels.length === 0) return { width: room, height: 0, panels: [] };
  return chart.data.plan.style.bars ? layOutBars(chart, room) : layOutLines(chart, room);
}
