import path from "node:path";
import { expect, test } from "vitest";
import { exported, inBrowser, open } from "../browser/support.ts";
import { calc, scratch } from "../support.ts";
import { SHAFT } from "./support.ts";

const FILLER = "A paragraph.\n\n".repeat(80);
const NOTEBOOK = `# Shaft\n\n${calc(`${SHAFT}plot sigma over F`)}\n${FILLER}${calc("plot M over L -> kN*m")}`;
const notebook = () => exported(path.join(scratch({ "a.md": NOTEBOOK }), "a.md"));

inBrowser("plots on the page", () => {
  test("follow an input, in view or not, and have a tooltip", async () => {
    const { page, enter } = await open(notebook(), { viewport: { width: 1280, height: 1200 } });
    const [near, far] = [0, 1].map((index) => page.locator("w-plot").nth(index));
    const label = (plot) => plot.locator("svg").getAttribute("aria-label");
    await expect.poll(() => label(near)).toMatch(/now 106.9\sMPa/);
    const { height } = await near.boundingBox();
    await enter("F", "24");
    await expect.poll(() => label(near)).toMatch(/now 213.8\sMPa/);
    await expect.poll(() => label(far), { timeout: 10_000 }).toMatch(/now 7.2\skN·m/);
    expect((await near.boundingBox()).height).toBe(height);
    await near.hover();
    expect(await near.locator(".plot-tip").textContent()).toMatch(/F = .*kN.*σ: .*MPa/);
    await near.locator("figure").press("ArrowRight");
    expect(await near.locator(".plot-spoken").textContent()).toMatch(/F = 2\skN; σ: 17.82\sMPa/);
  });

  test.each([400, 1280])("of the manual have no clipped or overlapping words at %i px", async (width) => {
    const { page } = await open(exported("docs/plots.md"), { viewport: { width, height: 900 } });
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    const faults = await page.locator("w-plot svg").evaluateAll((pictures) =>
      pictures.map((svg) => {
        const frame = svg.getBoundingClientRect();
        const words = [...svg.querySelectorAll("text")].filter((each) => each.textContent);
        const boxes = words.map((each) => each.getBoundingClientRect());
        const overlap = (a, b) =>
          a !== b && a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
        const clipped = (a) => a.left < frame.left - 1 || a.right > frame.right + 1 || a.bottom > frame.bottom + 1;
        return words
          .filter((_, index) => clipped(boxes[index]) || boxes.some((other) => overlap(boxes[index], other)))
          .map((each) => each.textContent);
      }),
    );
    expect(faults.length).toBeGreaterThan(10);
    expect(faults.flat()).toEqual([]);
  });
});
