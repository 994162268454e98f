import type { Summary } from "../../engine/whatif/distribution.ts";
import { PLAIN, type Unit } from "../../units/unit.ts";
import { h, type Tag } from "../markup.ts";
import { formatValue } from "../../units/figure.ts";
import { across, axes, FOOT, TOP, upwards, WIDTH, type Scale } from "./chart.ts";

const BOTTOM = 150;

/** The bars, with a labelled rule at each percentile. The samples must not all be equal. */
export function drawHistogram({ histogram, count, p05, p50, p95 }: Summary, name: string, unit: Unit): Tag {
  const { from, to, counts } = histogram;
  const x: Scale = { name, unit, from, to };
  const y: Scale = { name: "Samples (%)", unit: PLAIN, from: 0, to: (115 * Math.max(...counts)) / count };
  const edge = (bar: number): number => across(x, from + ((to - from) * bar) / counts.length);
  const bars = counts.map((samples, bar) => {
    const top = upwards(y, (100 * samples) / count, BOTTOM);
    return h("rect", { x: edge(bar), y: top, width: edge(1) - edge(0) - 1, height: BOTTOM - top });
  });
  const [left, middle, right] = [p05, p50, p95].map((value) => across(x, value));
  const rules = [
    rule(left, "5 %"),
    middle - left > 30 && right - middle > 34 && rule(middle, "50 %"),
    right - left > 30 && rule(right, "95 %"),
  ];
  const label = `Histogram of ${name}: 90 % of the samples lie between ${formatValue(p05, unit)} and ${formatValue(p95, unit)}`;
  return h(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${BOTTOM + FOOT}`, role: "img", "aria-label": label },
    bars,
    rules,
    axes(x, y, BOTTOM),
  );
}

function rule(x: number, text: string): Tag[] {
  return [
    h("path", { class: "rule", d: `M${x} ${TOP + 4}V${BOTTOM}` }),
    h("text", { x, y: TOP + 1, "text-anchor": "middle" }, text),
  ];
}
