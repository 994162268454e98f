import type { Gantt } from "../../compile/diagrams/diagram.ts";
import { WIDTH, type Canvas } from "./canvas.ts";
import { polar } from "../geometry.ts";
import { ABOVE } from "./placement.ts";
import { drawKey, drawRowNames } from "./rows.ts";
import { axis } from "./symbols.ts";

const [CRITICAL, OTHER, SLACK] = ["solid thin accent", "filled thin muted", "dashed thin muted"];

export function drawGantt(canvas: Canvas, { jobs, length }: Gantt): string {
  const { middles, left, bottom } = drawRowNames(
    canvas,
    jobs.map(({ name }) => name),
  );
  const toX = axis(canvas, [0, length.si], length.unit, [left, 0, WIDTH - 14, bottom]);
  jobs.forEach(({ start, duration, slack }, index) => {
    const [y, style, end] = [middles[index], slack ? OTHER : CRITICAL, toX(start + duration)];
    if (slack) canvas.rect([end, y - 4, toX(start + duration + slack), y + 4], SLACK);
    if (duration) canvas.rect([toX(start), y - 8, end, y + 8], style);
    else
      canvas.polygon(
        [0, 1, 2, 3].map((corner) => polar([end, y], 7, (corner * Math.PI) / 2)),
        style,
      );
  });
  canvas.line(
    [-4, bottom].map((y) => [toX(length.si), y]),
    "accent",
  );
  canvas.label([toX(length.si), -4], `Total ${canvas.value(length)}`, [ABOVE], "accent", 2);
  drawKey(canvas, [
    [CRITICAL, "Critical path"],
    [OTHER, "Other jobs"],
    [SLACK, "Slack"],
  ]);
  const critical = jobs.filter(({ slack }) => !slack).map(({ name }) => name);
  return `A Gantt chart of ${jobs.length} jobs that take ${canvas.value(length)}. Critical: ${critical.join("; ")}`;
}
