import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { renderPlot, updatePlot } from "../../src/render/plots/render.ts";
import { renderPlotSvg } from "../../src/render/plots/standalone.ts";
import { plotOf, SHAFT } from "./support.ts";

const { document } = parseHTML("<!doctype html><html><body></body></html>");
const options = { width: 720, taste: {}, document };
const textsOf = (figure) => [...figure.querySelectorAll("text")].map((each) => each.textContent.replace(/\s/g, " "));
const drawn = async (code, more = {}) => renderPlot((await plotOf(code)).data, { ...options, ...more });

test("names its axes, its rules and the present design", async () => {
  const figure = await drawn(`${SHAFT}plot sigma, sigma_allow over F @title "Stress"`);
  const words = ["Bending stress, σ (MPa)", "Load, F (kN)", "σallow = 160 MPa", "F = 12 kN", "106.9 MPa"];
  expect(textsOf(figure)).toEqual(expect.arrayContaining(words));
  expect(figure.querySelector("figcaption").textContent).toBe("Stress");
  expect(figure.querySelector("svg").getAttribute("aria-label")).toMatch(/σ \(MPa\) against Load, F .* is now 106.9/);
});

test("follows the reader's units", async () => {
  const figure = await drawn(`${SHAFT}plot sigma, sigma_allow over F`, { taste: { system: "us" } });
  expect(textsOf(figure)).toEqual(expect.arrayContaining(["Bending stress, σ (ksi)", "σallow = 23.21 ksi"]));
});

test("a patched picture has its curve and its point where a new one has them", async () => {
  const code = `${SHAFT}plot sigma over F @yrange 0..200`;
  const { data } = await plotOf(code, { L: "1.4", F: "15" });
  const [figure, fresh] = [await drawn(code), renderPlot(data, options)];
  const svg = figure.querySelector("svg");
  updatePlot(figure, data, options);
  const numbers = (each) =>
    each
      .querySelector(".plot-curve path")
      .getAttribute("d")
      .match(/[\d.]+/g)
      .map(Number);
  expect(figure.querySelector("svg")).toBe(svg);
  expect(numbers(figure)).toEqual(numbers(fresh).map((each) => expect.closeTo(each, 0)));
  expect(figure.querySelector(".plot-overlay").innerHTML).toBe(fresh.querySelector(".plot-overlay").innerHTML);
});

test("bars are in proportion, and lie flat when their names are long", async () => {
  const sizes = async (names, side) => {
    const figure = await drawn(`plot [1, 3] kW over ${names}`, { width: 340 });
    return [...figure.querySelectorAll('g[fill="var(--series-1)"] rect')].map((bar) => Number(bar.getAttribute(side)));
  };
  const long = '["The drive that turns the whole of the boom round its upright axis", "b"]';
  for (const [a, b] of [await sizes('["a", "b"]', "height"), await sizes(long, "width")])
    expect(b / a).toBeCloseTo(3, 6);
});

test.each([
  "plot 0*x over x from 0..1",
  "plot 1e-200*x, 1e250*x over x from 1..2 @log",
  "plot 1 + 1e-13*x over x from 1e9..1e9 + 1",
  "plot [5] over [2] @dots",
  "plot [0, 0] @bars",
  "plot [-1, 2], [3, -4] @stacked",
  "plot [0, 2] @bars @log @limit 0",
  "plot [1, 2, 3] over [-1, 0, 1] @log x",
  "plot x, 1/x over x from -1..1 @stacked",
  "plot x over x from 0..1 @yrange 5..5 @band 9..9 @mark 7",
  "a = 1\nb = 2\nplot b over a",
])("%s is drawn with finite numbers", async (code) => {
  const { outerHTML } = await drawn(code);
  expect(outerHTML).toContain("<svg");
  expect(outerHTML).not.toMatch(/NaN|Infinity|undefined/);
});

test("a label stays text, and a picture for a file needs nothing else", async () => {
  const { data } = await plotOf('plot x as "<b>&", 2*x as "\\"><b>" over x from 0..1 @title "<script>a</script>"');
  const { svg } = renderPlotSvg(data, options);
  for (const markup of [svg, renderPlot(data, options).outerHTML]) {
    expect(parseHTML(markup).document.querySelector("b, script")).toBeNull();
  }
  expect(svg).toContain("&lt;script&gt;a");
  expect(svg).toContain("&lt;b&gt;&amp;");
  expect(svg).not.toMatch(/var\(|currentColor|<style/);
});
