import type { PlotData } from "../../engine/plots/data.ts";
import { SUBSCRIPT } from "../diagrams/text.ts";
import type { Taste } from "../view.ts";
import { toChart } from "./chart.ts";
import { describeChart, faultsOf } from "./describe.ts";
import { drawScene, patchScene } from "./draw.ts";
import { layOut } from "./layout.ts";
import type { Scene } from "./scene.ts";
import { addTooltip } from "./tooltip.ts";

export { renderPlotSvg, type PlotPicture } from "./standalone.ts";

export interface PlotOptions {
  /** In pixels. */
  readonly width: number;
  readonly taste: Taste;
  /** Outside a browser. The figure then has no tooltip. */
  readonly document?: Document;
}

/** What a figure shows at present. */
interface Shown {
  scene: Scene;
  /** Of all that a patch cannot change. */
  key: string;
  readonly hideTooltip?: () => void;
}

const figures = new WeakMap<Element, Shown>();

/** A `<figure>` with the title, the picture, and what is missing from it. */
export function renderPlot(data: PlotData, options: PlotOptions): Element {
  const figure = (options.document ?? document).createElement("figure");
  figure.className = "plot";
  const hideTooltip = options.document ? undefined : addTooltip(figure, () => figures.get(figure)!.scene);
  figures.set(figure, { scene: { width: 0, height: 0, panels: [] }, key: "", hideTooltip });
  updatePlot(figure, data, options);
  return figure;
}

/** Shows other data in a figure from `renderPlot`. While the axes stay the same, only curves and labels are touched. */
export function updatePlot(figure: Element, data: PlotData, { width, taste }: PlotOptions): void {
  const shown = figures.get(figure)!;
  const chart = toChart(data, taste);
  const scene = layOut(chart, width);
  const key = JSON.stringify([scene.width, scene.panels.map(({ still }) => still), data.title, data.faults]);
  shown.hideTooltip?.();
  if (key === shown.key && scene.panels.length) patchScene(figure.querySelector("svg")!, scene, shown.scene);
  else redraw(figure, scene, data);
  if (scene.panels.length) figure.querySelector("svg")!.setAttribute("aria-label", describeChart(chart));
  Object.assign(shown, { scene, key });
}

function redraw(figure: Element, scene: Scene, data: PlotData): void {
  const document = figure.ownerDocument;
  const create = (tag: string, name: string, ...children: (Node | string)[]): Element => {
    const element = document.createElement(tag);
    if (name) element.className = name;
    element.append(...children);
    return element;
  };
  const title = data.title?.split(SUBSCRIPT).map((part, index) => (index % 2 ? create("sub", "", part) : part));
  figure.replaceChildren(
    ...(title ? [create("figcaption", "figure-title", ...title)] : []),
    ...(scene.panels.length ? [drawScene(scene, document)] : []),
    ...figure.querySelectorAll(".plot-spoken"),
    ...faultsOf(data).map((fault) => create("p", "plot-fault", fault)),
  );
}
