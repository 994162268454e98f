import { parseHTML } from "linkedom";
import { expect, it } from "vitest";
import { renderStill } from "../../src/export/html/still.ts";
import { toHtml } from "../../src/render/markup.ts";
import { stillView } from "../../src/render/view.ts";
import { runCalc } from "../support.ts";
import { expectOneError } from "./support.ts";

const { document } = parseHTML("<!doctype html><html><body></body></html>");

it.each(["1e308 m", "[1, 1e308] m"])("refuses %s in millimetres, where it has no figure", async (value) => {
  expectOneError(await runCalc(`a = ${value}\nb = a -> mm`), /too large/);
});

it.each([
  ["a plot that runs far off its panel", "Q = 2 kN @range 1..1e300\ny = 2*Q\nplot y over Q", "<svg"],
  ["a plot over an immense range", "d = 70 mm @range 50..1e308\ncheck ok: d > 60 mm\nplot ok over d", "<svg"],
  ["an immense mechanism", "draw slider_crank(crank = 80 mm, rod = 1e300 mm, angle = 1 deg)", "too large to draw"],
  ["a utilisation too large for a percentage", "x = 1e308 mm\ncheck within: x <= 5 mm", "fails"],
])("draws %s", async (_, code, expected) => {
  const html = toHtml(renderStill(stillView((await runCalc(code)).program), document));
  expect(html).toContain(expected);
  expect(html).not.toMatch(/NaN|Infinity|undefined/);
});
