import path from "node:path";
import { expect, test } from "vitest";
import { violationsIn } from "../browser/axe.ts";
import { exported, inBrowser, open, workings } from "../browser/support.ts";
import { calc, scratch } from "../support.ts";

const ROD = `
F = 40 kN @range 10..80 @normal 8    # Load
d = 20 mm @range 12..32 @step 1      # Diameter
sigma_y = 180 MPa                    # Yield strength
A = pi*d^2/4 -> mm^2                 # Section
sigma = F/A -> MPa                   # Stress
check strong: sigma <= sigma_y       # The rod does not yield
check slim: A <= 600 mm^2            # It fits the bore`;

const plain = async (locator) => (await locator.innerText()).replace(/\s+/g, " ").trim();

async function openRod(code = ROD, options = {}) {
  const file = path.join(scratch({ "rod.md": `# Rod\n\n${calc(code)}` }), "rod.md");
  const opened = await open(exported(file), options);
  const { page, cell } = opened;
  return {
    ...opened,
    file,
    field: (name) => cell(name).locator("input[type=text]").inputValue(),
    explore: () => page.getByRole("button", { name: "What if" }).click(),
    simulate: () => page.getByRole("button", { name: "Simulate" }).click(),
  };
}

inBrowser("what-if in an exported file", () => {
  test("the band lies under the slider where the checks pass, and a click adopts a limit", async () => {
    const { cell, field, enter } = await openRod();
    const passing = await cell("d").locator("w-margin [data-state=pass]").boundingBox();
    const slider = await cell("d").locator("input[type=range]").boundingBox();
    const valueAt = (x) => 12 + (20 * (x - slider.x - 8)) / (slider.width - 16);
    expect(valueAt(passing.x)).toBeCloseTo(Math.sqrt((4 * 40e3) / 180 / Math.PI), 1);
    expect(valueAt(passing.x + passing.width)).toBeCloseTo(Math.sqrt((4 * 600) / Math.PI), 1);
    expect(await plain(cell("d").locator("w-margin"))).toBe("≥ 17 mm strong ≤ 27 mm slim");

    await cell("d")
      .getByRole("button", { name: /below it strong/ })
      .click();
    await expect.poll(() => field("d")).toBe("17");
    expect(await cell("d").locator("w-margin").getAttribute("data-stale")).toBeNull();
    // 180 MPa on a diameter of 17 mm is 40.856 kN.
    await expect.poll(() => plain(cell("F").locator("w-margin"))).toBe("≤ 40.85 kN strong");
    await enter("sigma_y", "10");
    await expect.poll(() => plain(cell("d").locator("w-margin"))).toBe("Never passes: strong ≤ 27 mm slim");
  });

  test("a slider that no check depends on has no band", async () => {
    const { cell } = await openRod(`${ROD}\nL = 2 m @range 1..3\nV = A*L`);
    await cell("L").locator("input[type=range]").waitFor();
    expect([await cell("L").locator("w-margin").count(), await cell("d").locator("w-margin").count()]).toEqual([0, 1]);
  });

  test("a result's inputs are ranked, and follow a change", async () => {
    const { page, cell, enter } = await openRod();
    await cell("sigma").locator("output").click();
    const rows = page.locator("w-sensitivity li");
    // 127.32 MPa times 1/0.81, 1/1.21, 0.9 and 1.1.
    await expect.poll(() => plain(rows.first())).toBe("d Diameter 18 mm +29.9 MPa 22 mm −22.1 MPa");
    expect(await plain(rows.last())).toBe("F Load 36 kN −12.7 MPa 44 kN +12.7 MPa");
    await enter("F", "20");
    await expect.poll(() => plain(rows.last())).toBe("F Load 18 kN −6.37 MPa 22 kN +6.37 MPa");
  });

  test("a click on the map sets both inputs, and the arrow keys move them", async () => {
    const { page, explore, field } = await openRod();
    await explore();
    await page.locator("w-map").scrollIntoViewIfNeeded();
    await page.locator("w-map .area").first().waitFor();
    await page.locator(".whatif-map").click({ position: await centreOf(page) });
    await expect.poll(async () => [await field("F"), await field("d")]).toEqual(["45", "22"]);
    for (let press = 0; press < 6; press++) await page.keyboard.press("ArrowUp");
    await expect.poll(() => plain(page.locator("w-map .whatif-status"))).toBe("F = 45 kN, d = 28 mm: fails slim");
  });

  test("a simulation gives what the command gives, and is marked once it is out of date", async () => {
    const { page, explore, simulate, enter, file, requests } = await openRod();
    await explore();
    await simulate();
    const shown = parseFloat(await plain(page.locator(".whatif-risks td").first()));
    // Φ(−(56.55 − 40)/8) is 1.93 %.
    expect(Math.abs(shown - 1.93)).toBeLessThan(0.5);
    expect(shown).toBeCloseTo(100 * JSON.parse(workings(["simulate", file, "--json"]).stdout).checks[0].failure, 9);
    expect(await page.locator(".whatif-histogram rect").count()).toBe(30);
    expect(await plain(page.locator(".whatif-figures"))).toMatch(/^Mean 12[678](\.\d)? MPa SD 2[56]/);
    await enter("d", "22");
    await expect.poll(() => plain(page.locator("w-simulation [role=status]"))).toMatch(/^Out of date/);
    expect(requests).toHaveLength(1);
  });

  test("the reader can give a scatter, and cancel a long run while the page stays live", async () => {
    const { page, explore, simulate, enter, result } = await openRod(ROD.replace("@normal 8", ""));
    await explore();
    await page.getByLabel("Scatter", { exact: true }).selectOption("rod:sigma_y");
    await page.getByLabel("Distribution of sigma_y").selectOption("uniform");
    const resize = async (text) => {
      await page.getByLabel("Scatter of sigma_y", { exact: true }).fill(text);
      await page.keyboard.press("Enter");
    };
    await resize("3 mm");
    await page.locator("w-simulation [role=alert]").waitFor();
    await resize("100");
    await simulate();
    // The stress, 127.3 MPa, lies 47.3 MPa into a band of 200.
    expect(Math.abs(parseFloat(await plain(page.locator(".whatif-risks td").first())) - 23.66)).toBeLessThan(1.5);

    await page.getByLabel("Samples", { exact: true }).fill("100000000");
    await simulate();
    await page.locator("w-simulation progress").waitFor();
    await enter("F", "20");
    await expect.poll(() => result("sigma")).toContain("63.66");
    await page.locator("w-simulation").getByRole("button", { name: "Cancel" }).click();
    await expect.poll(() => page.locator("w-simulation progress").count()).toBe(0);
  });

  test("the panel is accessible, and fits a phone", async () => {
    const { page, explore, simulate } = await openRod(ROD, { viewport: { width: 360, height: 2000 } });
    await explore();
    await simulate();
    for (const part of [".whatif-ranking", ".area", ".whatif-histogram"]) await page.locator(part).first().waitFor();
    expect(await violationsIn(page, "w-explore", "w-margin")).toEqual([]);
    expect(await page.locator("w-explore").evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
  });
});

/** Of the coloured area, within the map's element. */
function centreOf(page) {
  return page.locator(".whatif-map").evaluate((map) => {
    const [outer, frame] = [map, map.querySelector(".axis")].map((each) => each.getBoundingClientRect());
    return { x: frame.x - outer.x + frame.width / 2, y: frame.y - outer.y + frame.height / 2 };
  });
}
