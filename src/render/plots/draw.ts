import { round } from "../geometry.ts";
import { inHtml, mount, mountIn, patch, type Mounted } from "../dom.ts";
import { FAMILY } from "../text.ts";
import { h, type Tag } from "../markup.ts";
import type { Point } from "./chart.ts";
import { toPixels } from "./guides.ts";
import { MUTED, SIZE } from "./lettering.ts";
import { area, axisX, axisY, dot, frame, gridX, gridY, line, link, plot, rect, type Markish } from "./marks.ts";
import { isWithin, type Scale } from "./scale.ts";
import { SOURCE, type Block, type Scene, type ScenePanel, type Still } from "./scene.ts";

/** A scene in a document. */
export interface Picture {
  readonly svg: Element;
  /** One for each panel. */
  readonly overlays: readonly Mounted[];
}

const CORNERS = { x1: "0", y1: "1", x2: "2", y2: "3" };

export function drawScene(scene: Scene, document: Document): Picture {
  const { width, height, panels } = scene;
  const lettering = { fill: "currentColor", "font-family": FAMILY, "font-size": SIZE };
  const root = h("svg", { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", ...lettering });
  const svg = mount(root, undefined, inHtml(document)).node as Element;
  const overlays = panels.map((panel) => {
    drawPanel(panel, scene, svg);
    mountIn(svg, h("g", {}, panel.still.words));
    return mountIn(svg, overlayOf(panel));
  });
  return { svg, overlays };
}

/** Brings a picture up to a scene whose still parts are those that it was drawn with. */
export function patchScene({ svg, overlays }: Picture, { panels }: Scene, before: Scene): void {
  const pens = [...svg.querySelectorAll(".plot-curve")];
  panels.forEach((panel, index) => {
    panel.curves.forEach((points, at) => {
      const pen = pens.shift()!;
      if (!samePoints(points, before.panels[index].curves[at]))
        pen.replaceChildren(mount(h("path", { d: pathOf(points, panel.still) }), undefined, pen).node);
    });
    patch(overlays[index], overlayOf(panel));
  });
}

function overlayOf({ overlay }: ScenePanel): Tag {
  return h("g", { class: "plot-overlay" }, overlay);
}

function drawPanel({ still, curves }: ScenePanel, { width, height }: Scene, svg: Element): void {
  const { x, y, pens } = still;
  const drawn = plot({
    document: svg.ownerDocument,
    width,
    height,
    marginLeft: x.range[0],
    marginRight: width - x.range[1],
    marginTop: Math.min(...y.range),
    marginBottom: height - Math.max(...y.range),
    x: scaleOptions(x),
    y: scaleOptions(y),
    marks: [
      still.bands.map((band, index) =>
        rect([band], { ...CORNERS, fill: MUTED, fillOpacity: index % 2 ? 0.22 : 0.11, stroke: "var(--paper)" }),
      ),
      gridMarks(still),
      shapeMarks(still),
      curves.map((points, index) =>
        line(points.length ? [...points] : [[NaN, NaN]], {
          className: "plot-curve",
          stroke: pens[index].colour,
          strokeWidth: 1.8,
          strokeDasharray: pens[index].dash,
        }),
      ),
      still.dots.map(({ paint: { colour, shape }, points, radius }) =>
        dot([...points], {
          r: radius,
          symbol: shape,
          stroke: colour,
          strokeWidth: 1.3,
          fill: colour === SOURCE.colour ? "var(--paper)" : colour,
        }),
      ),
    ],
  });
  const group = mountIn(svg, h("g", { "text-anchor": "middle" })).node as Element;
  for (const child of [...drawn.children]) {
    // The picture is one image, whose label says what it shows.
    child.removeAttribute("aria-label");
    if (child.localName !== "style") group.append(child);
  }
}

function scaleOptions({ domain, range, log }: Scale): {
  type: "log" | "linear";
  domain: number[];
  range: number[];
  axis: null;
} {
  return { type: log ? "log" : "linear", domain: [...domain], range: [...range], axis: null };
}

function gridMarks({ x, y }: Still): Markish[] {
  const figures = ({ values, texts }: Scale): object => ({
    text: (value: number) => texts[values.indexOf(value)],
    label: null,
    tickSize: 4,
    color: MUTED,
    fontVariant: "normal",
  });
  const grid = (strokeOpacity: number): object => ({ stroke: "var(--rule)", strokeOpacity });
  return [
    x.minor.length ? gridX([...x.minor], grid(0.35)) : null,
    y.minor.length ? gridY([...y.minor], grid(0.35)) : null,
    x.values.length ? [gridX([...x.values], grid(0.75)), axisX([...x.values], figures(x))] : null,
    y.values.length ? [gridY([...y.values], grid(0.75)), axisY([...y.values], figures(y))] : null,
    frame({ anchor: "bottom", stroke: MUTED }),
    frame({ anchor: "left", stroke: MUTED }),
  ];
}

function shapeMarks({ x, y, areas, bars, rules }: Still): Markish[] {
  const [[left, right], [low, high]] = [x.domain, y.domain];
  const zeros: Block[] = [];
  if (y.values.length && low < 0 && isWithin(y, 0)) zeros.push([left, 0, right, 0]);
  if (!y.values.length && left < 0 && isWithin(x, 0)) zeros.push([0, low, 0, high]);
  return [
    areas.map(({ paint, rows }) =>
      area([...rows], { x1: "0", y1: "1", y2: "2", fill: paint.colour, fillOpacity: paint.tint * 0.6 }),
    ),
    bars.map(({ paint: { colour, tint }, blocks }) =>
      rect([...blocks], { ...CORNERS, fill: colour, fillOpacity: tint, stroke: colour }),
    ),
    zeros.length ? link(zeros, { ...CORNERS, stroke: MUTED }) : null,
    rules.map(({ paint, block }) =>
      link([block], {
        ...CORNERS,
        stroke: paint.colour,
        strokeDasharray: paint.dash,
        strokeWidth: paint.dash ? 1.2 : 2.2,
      }),
    ),
  ];
}

function samePoints(a: readonly Point[], b: readonly Point[]): boolean {
  return a.length === b.length && a.every(([x, y], index) => Object.is(x, b[index][0]) && Object.is(y, b[index][1]));
}

function pathOf(points: readonly Point[], still: Still): string {
  let [path, command] = ["", "M"];
  for (const point of points) {
    const [x, y] = toPixels(still, point);
    const known = Number.isFinite(x + y);
    if (known) path += `${command}${round(x)},${round(y)}`;
    command = known ? "L" : "M";
  }
  return path;
}
