import type { PlotData } from "../../engine/plots/data.ts";
import { FAMILY } from "../text.ts";
import { h, toHtml } from "../markup.ts";
import type { Taste } from "../view.ts";
import { toChart } from "./chart.ts";
import { describeChart, faultsOf } from "./describe.ts";
import { drawScene } from "./draw.ts";
import { layOut } from "./layout.ts";
import { letter, linesOf, SIZE } from "./lettering.ts";

export interface PlotPicture {
  /** The text of an SVG file. */
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** What it shows, in words. */
  readonly description: string;
}

/** A file has no style sheet, so it is set for white paper. */
const INKS: Readonly<Record<string, string>> = {
  paper: "#ffffff",
  muted: "#5a6270",
  rule: "#d9d8d1",
  accent: "#1b57a6",
  pass: "#1c6b3c",
  fail: "#b0271d",
  "series-1": "#1b57a6",
  "series-2": "#b85300",
  "series-3": "#17796f",
  "series-4": "#8440a8",
  "series-5": "#776a08",
  "series-6": "#b02d6b",
};
const TEXT = "#1c1f24";

/** One SVG that needs nothing else, with the title, the legend and any fault inside it. */
export function renderPlotSvg(
  data: PlotData,
  options: { width: number; taste: Taste; document?: Document },
): PlotPicture {
  const chart = toChart(data, options.taste);
  const scene = layOut(chart, options.width);
  const { width } = scene;
  const title = letter(linesOf(data.title ?? "", width * 0.85), [width / 2, 2], {
    "text-anchor": "middle",
    "font-weight": 600,
    "font-size": SIZE + 1,
  });
  const top = title.height ? title.height + 12 : 2;
  const notes = letter(
    faultsOf(data).flatMap((fault) => linesOf(fault, width)),
    [0, top + scene.height],
    { fill: "var(--fail)" },
  );
  const height = top + scene.height + notes.height + 2;
  const description = data.panels.length ? describeChart(chart) : faultsOf(data).join(" ");
  const picture = h(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      fill: TEXT,
      "font-family": FAMILY,
      "font-size": SIZE,
    },
    h("desc", {}, description),
    h("rect", { width, height, fill: INKS.paper }),
    title.markup,
    h(
      "g",
      { transform: `translate(0 ${top})` },
      { html: drawScene(scene, options.document ?? document).svg.innerHTML },
    ),
    notes.markup,
  );
  return { svg: forPaper(toHtml(picture)), width, height, description };
}

/** An SVG's text with the style sheet's colours written out. */
export function forPaper(svg: string): string {
  return svg
    .replace(/="(?:var\(--([\w-]+)\)|currentColor)"/g, (_, name?: string) => `="${INKS[name ?? ""] ?? TEXT}"`)
    .replaceAll("&nbsp;", "\u00a0");
}
