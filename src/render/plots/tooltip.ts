import { round } from "../geometry.ts";
import { mountIn } from "../dom.ts";
import { h, type Markup } from "../markup.ts";
import type { Point } from "./chart.ts";
import { boundsOf } from "./guides.ts";
import { letter, LINE, linesOf, measure, MUTED, swatch, SWATCH } from "./lettering.ts";
import type { Scene, ScenePanel, Stop } from "./scene.ts";

const PADDING = 7;

/** An arrow key crosses a panel in about this many presses. */
const PRESSES = 40;

/** Shows the values under the pointer, or at the place that the arrow keys have reached. Gives a function that hides them. */
export function addTooltip(figure: Element, sceneOf: () => Scene): () => void {
  const cache = new WeakMap<ScenePanel, readonly Stop[]>();
  const stopsOf = (panel: ScenePanel): readonly Stop[] =>
    cache.get(panel) ?? cache.set(panel, panel.stops()).get(panel)!;
  const spoken = figure.ownerDocument.createElement("span");
  spoken.className = "plot-spoken";
  spoken.setAttribute("aria-live", "polite");
  figure.append(spoken);
  figure.setAttribute("tabindex", "0");
  let [shown, row, place]: [Node | undefined, number, number] = [undefined, 0, -1];
  const hide = (): void => {
    shown?.parentNode?.removeChild(shown);
    shown = undefined;
  };
  const show = (panel: ScenePanel, stop: Stop | undefined): void => {
    hide();
    if (stop) shown = mountIn(figure.querySelector("svg")!, tipOf(stop, panel, sceneOf())).node;
  };
  const point = (event: Event): void => {
    const { clientX, clientY } = event as PointerEvent;
    const { left, top, width } = figure.querySelector("svg")!.getBoundingClientRect();
    const [x, y] = [clientX - left, clientY - top].map((each) => (each * sceneOf().width) / width);
    const panel = sceneOf().panels.find(({ still }) => y >= boundsOf(still)[1] - 8 && y <= boundsOf(still)[3] + 8);
    return panel ? show(panel, nearest(stopsOf(panel), [x, y])) : hide();
  };
  figure.addEventListener("pointermove", point);
  figure.addEventListener("pointerdown", point);
  figure.addEventListener("pointerleave", (event) => (event as PointerEvent).pointerType === "touch" || hide());
  figure.addEventListener("blur", hide);
  figure.addEventListener("keydown", (event) => {
    const { key } = event as KeyboardEvent;
    const { panels } = sceneOf();
    const step = key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0;
    if (key === "Escape") hide();
    if (!step || !panels.length) return;
    event.preventDefault();
    row %= panels.length;
    const { length } = stopsOf(panels[row]);
    const end = step > 0 ? length - 1 : 0;
    if (place === end || (place < 0 && step < 0)) {
      row = (row + step + panels.length) % panels.length;
      place = step > 0 ? 0 : stopsOf(panels[row]).length - 1;
    } else place = place < 0 ? 0 : Math.max(0, Math.min(length - 1, place + step * Math.ceil(length / PRESSES)));
    const stop = stopsOf(panels[row])[place];
    show(panels[row], stop);
    spoken.textContent = stop ? [stop.heading, ...stop.rows.map(({ text }) => text)].join("; ") : "";
  });
  return hide;
}

/** The distance across counts for more, so that the tooltip follows x. A coordinate that is NaN matches anywhere. */
function nearest(stops: readonly Stop[], [x, y]: Point): Stop | undefined {
  let [best, least]: [Stop | undefined, number] = [undefined, Infinity];
  for (const stop of stops) {
    for (const [across, up] of stop.at) {
      const distance =
        (Math.abs(across - x) || 0) +
        Math.min(Number.isNaN(across) ? Infinity : 60, Number.isNaN(up) ? 60 : Math.abs(up - y)) * 0.1;
      if (distance < least) [best, least] = [stop, distance];
    }
  }
  return best;
}

function tipOf({ at, heading, rows }: Stop, { still }: ScenePanel, scene: Scene): Markup {
  const [left, top, right, bottom] = boundsOf(still);
  const [[x, y]] = at;
  const room = Math.min(320, scene.width - 2 * PADDING - SWATCH - 4);
  const all = [{ text: heading, paint: undefined }, ...rows.slice(0, 12)].map(({ text, paint }) => ({
    lines: linesOf(text, room),
    paint,
  }));
  const width =
    Math.max(...all.map(({ lines, paint }) => Math.max(0, ...lines.map(measure)) * 1.05 + (paint ? SWATCH : 0))) +
    2 * PADDING;
  const height = all.reduce((sum, { lines }) => sum + lines.length * (LINE + 1), 0) + 2 * PADDING - 2;
  const lying = Number.isNaN(x);
  const side = lying ? right - width : x > (left + right) / 2 ? x - 14 - width : x + 14;
  const level = !lying ? top + 4 : y + 16 + height < scene.height ? y + 16 : y - 16 - height;
  const [cornerX, cornerY] = [
    Math.max(1, Math.min(side, scene.width - width - 1)),
    Math.max(1, Math.min(level, scene.height - height - 1)),
  ];
  let below = cornerY + PADDING - 1;
  const words = all.flatMap(({ lines, paint }, index) => {
    const line = (below += lines.length * (LINE + 1)) - lines.length * (LINE + 1);
    const { markup } = letter(lines, [cornerX + PADDING + (paint ? SWATCH : 0), line], {
      "font-weight": index ? undefined : 600,
    });
    return [paint && swatch({ paint, kind: "line" }, [cornerX + PADDING + 12, line + 7.5]), markup];
  });
  return h(
    "g",
    { class: "plot-tip", "pointer-events": "none" },
    h("path", {
      d: lying ? `M${left} ${round(y)}H${right}` : `M${round(x)} ${top}V${bottom}`,
      stroke: MUTED,
      "stroke-opacity": 0.6,
    }),
    at.map(
      ([cx, cy]) =>
        Number.isFinite(cx + cy) && h("circle", { cx: round(cx), cy: round(cy), r: 3, stroke: "var(--paper)" }),
    ),
    h("rect", {
      x: round(cornerX),
      y: round(cornerY),
      width: round(width),
      height,
      rx: 3,
      fill: "var(--paper)",
      stroke: MUTED,
      "stroke-width": 0.7,
    }),
    words,
  );
}
