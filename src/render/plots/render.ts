import type { PlotData } from "../../engine/plots/data.ts";
import { mount, mountIn } from "../dom.ts";
import { h } from "../markup.ts";
import { SUBSCRIPT } from "../text.ts";
import type { Taste } from "../view.ts";
import { toChart } from "./chart.ts";
import { describeChart, faultsOf } from "./describe.ts";
import { drawScene, patchScene, type Picture } from "./draw.ts";
import { layOut } from "./layout.ts";
import type { Scene } from "./scene.ts";
import { addTooltip } from "./tooltip.ts";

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
  /** Absent while the plot is empty. */
  picture?: Picture;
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
  if (key === shown.key && shown.picture) patchScene(shown.picture, scene, shown.scene);
  else shown.picture = redraw(figure, scene, data);
  shown.picture?.svg.setAttribute("aria-label", describeChart(chart));
  Object.assign(shown, { scene, key });
}

function redraw(figure: Element, scene: Scene, data: PlotData): Picture | undefined {
  const picture = scene.panels.length ? drawScene(scene, figure.ownerDocument) : undefined;
  const title = data.title?.split(SUBSCRIPT).map((part, index) => (index % 2 ? h("sub", {}, part) : part));
  figure.replaceChildren(...(picture ? [picture.svg] : []), ...figure.querySelectorAll(".plot-spoken"));
  if (title) figure.prepend(mount(h("figcaption", { class: "figure-title" }, title), undefined, figure).node);
  for (const fault of faultsOf(data)) mountIn(figure, h("p", { class: "plot-fault" }, fault));
  return picture;
}
