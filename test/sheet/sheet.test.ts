import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { seriousViolations } from "../browser/axe.ts";
import { exported, inBrowser, open, served } from "../browser/support.ts";
import { calc, scratch } from "../support.ts";
import { BOOK, inFolder } from "./book.ts";

const HEAVY = { ...BOOK, "scenarios/heavy.txt": "Q = 150 kN # iced\n" };

async function openSheet(url, options = {}) {
  const { page } = await open(url, { permissions: ["clipboard-read", "clipboard-write"], ...options });
  const click = (name) => page.getByRole("button", { name, exact: true }).click();
  await click("Sheet");
  const places = (id) => page.locator(`[data-row$="${id}"] > :is(.column-file, .column-present, .column-scenario)`);
  return {
    page,
    click,
    places,
    values: async (id) => (await places(id).allTextContents()).map((text) => text.replace(/\s+/g, " ").trim()),
    rows: () => page.locator("[data-row*=':']").evaluateAll((all) => all.map((row) => row.dataset.row)),
    openScenario: (name) => page.getByRole("columnheader", { name }).click(),
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

inBrowser("the sheet", () => {
  it("compares, filters, follows the reader's units, copies and leads to a definition", async () => {
    const { page, click, places, values, rows, keys } = await openSheet(exported(scratch(HEAVY)));
    await expect.poll(() => values(":s")).toEqual(["100", "100", "▲150"]);
    expect(await values(":ok")).toEqual(["✓ passes 80 %", "✓ passes 80 %", "≠✗ fails 120 %"]);
    await page.getByLabel("Only what differs").check();
    await expect.poll(rows).toEqual(["1-load:Q", "1-load:M", "2-beam:s", "2-beam:ok"]);
    await page.getByLabel("Kind of row").selectOption("Results");
    await page.getByLabel("Search the sheet").fill("STRESS");
    await expect.poll(rows).toEqual(["2-beam:s"]);
    const copied = () => page.evaluate(() => navigator.clipboard.readText());
    await click("Copy");
    await expect
      .poll(copied)
      .toBe("Name\tDescription\tUnit\tFile\tPresent\theavy\nBeam\t\t\t\t\t\ns\tStress\tMPa\t100\t100\t150");
    await places(":s").nth(1).click();
    await keys("Shift+End", "Control+c");
    await expect.poll(copied).toBe("100\t150");
    await keys("Enter");
    await expect.poll(() => page.evaluate(() => document.activeElement.id)).toBe("2-beam:s");
    await click("Units");
    await page.getByLabel("Technical").check();
    await click("Sheet");
    // 100 MPa is 1019.7 kgf/cm².
    await expect.poll(() => values(":s")).toEqual(["1020", "1020", "▲1530"]);
  });

  it("is edited from the keyboard, and keeps the last good value", async () => {
    const { page, values, keys } = await openSheet(exported(scratch(BOOK)));
    await page.getByRole("grid").focus();
    await page.keyboard.type("120\n");
    await expect.poll(() => values(":M")).toEqual(["50", "▲60"]);
    await page.keyboard.type("3 kg\n");
    await expect.poll(() => page.getByRole("alert").innerText()).toMatch(/r keeps its value.*mass/);
    await keys("Escape");
    expect(await values("1-load:r")).toEqual(["0.5", "0.5"]);
    await keys("Enter");
    await page.keyboard.type("250 mm\n");
    await expect.poll(() => values(":M")).toEqual(["50", "▼30"]);
    await keys("ArrowUp", "ArrowUp", "Delete");
    await expect.poll(() => page.url()).toMatch(/\?1-load:r=0.25\+m$/);
    await keys("Escape");
    await expect.poll(() => page.getByRole("grid").count()).toBe(0);
  });

  it("makes way for a chapter that is chosen", async () => {
    const { page, click } = await openSheet(exported(scratch(BOOK)));
    await click("Chapters and contents");
    await page.getByRole("link", { name: "Beam" }).click();
    await expect.poll(() => page.locator("main h1").isVisible()).toBe(true);
  });

  it("saves, edits, renames, applies and deletes a scenario's file, and follows it", async () => {
    const top = scratch(inFolder("crane", HEAVY));
    const file = (name) => path.join(top, "crane/scenarios", name);
    const { url } = await served(top);
    const { page, click, places, values, openScenario } = await openSheet(`${url}#crane/1-load?Q=80`);
    await click("Save as scenario");
    await page.getByLabel("Name", { exact: true }).fill("Heavy");
    await click("Save");
    await expect.poll(() => page.getByRole("alert").innerText()).toContain("already a scenario named heavy");
    await page.getByLabel("Name", { exact: true }).fill("лёгкий");
    await click("Save");
    await expect.poll(() => values(":M")).toEqual(["50", "▼40", "▲75", "▼40"]);
    expect(readFileSync(file("лёгкий.txt"), "utf8")).toBe("1-load:Q = 80 kN\n");

    await places(":Q").nth(2).click();
    await page.keyboard.type("160\n1\n");
    await expect.poll(() => readFileSync(file("heavy.txt"), "utf8")).toBe("Q = 160 kN # iced\n1-load:r = 1 m\n");
    await openScenario("heavy");
    await page.getByLabel("Name", { exact: true }).fill("iced");
    await click("Save and apply");
    await expect.poll(() => values(":M")).toEqual(["50", "▲160", "▲160", "▼40"]);
    await openScenario("iced");
    await click("Delete");
    await click("Yes, delete it");
    await expect.poll(() => page.locator("dialog").count()).toBe(0);
    expect(readdirSync(file(""))).toEqual(["лёгкий.txt"]);
    await click("Undo");
    await expect.poll(() => values(":M")).toHaveLength(4);

    writeFileSync(file("iced.txt"), "\nQ = 1 m\n");
    writeFileSync(file("new.txt"), "Q = 10 kN\n");
    await expect.poll(() => values(":M")).toEqual(["50", "▲160", "—", "▼5", "▼40"]);
    expect(await page.locator("w-sheet .notice").innerText()).toContain("crane/scenarios/iced.txt:2: ");
  });

  it("gives a scenario that was made in an exported file as a download", async () => {
    const { page, click, values, openScenario } = await openSheet(`${exported(scratch(BOOK))}#1-load?Q=80`);
    await click("Save as scenario");
    await page.keyboard.type("light\n");
    await expect.poll(() => values(":M")).toEqual(["50", "▼40", "▼40"]);
    await openScenario("light");
    const [download] = await Promise.all([page.waitForEvent("download"), click("Download")]);
    expect(download.suggestedFilename()).toBe("light.txt");
    expect(readFileSync(await download.path(), "utf8")).toBe("1-load:Q = 80 kN\n");
  });

  it("goes into a saved copy of one chapter, with the scenarios made in the page", async () => {
    const book = scratch({ ...BOOK, "scenarios/heavy.txt": "Q = 150 kN\nW = 1 L\n" });
    const { page, click, values } = await openSheet(`${exported(book)}#1-load?Q=80`);
    await click("Save as scenario");
    await page.keyboard.type("light\n");
    await expect.poll(() => values(":M")).toHaveLength(4);
    await click("Export");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save a copy" }).click(),
    ]);
    await download.saveAs(path.join(book, "copy.html"));
    const copy = await openSheet(pathToFileURL(path.join(book, "copy.html")).href);
    await expect.poll(() => copy.values(":M")).toEqual(["50", "▼40", "▲75", "▼40"]);
  });

  it("draws only the rows in view of 2,000, and reaches the last", async () => {
    const chain = Array.from({ length: 1999 }, (_, at) => `x${at + 1} = x${at} + 1`).join("\n");
    const scenarios = Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.txt`, `x0 = ${n}`]));
    const book = scratch({ "1.md": "# Start", "2.md": calc(`x0 = 0\n${chain}`), ...inFolder("scenarios", scenarios) });
    const { page, values, rows, keys } = await openSheet((await served(book)).url);
    await page.getByRole("grid").focus();
    await keys("PageDown", "Control+End");
    await expect.poll(() => values(":x1999")).toEqual(["1999", "1999", "▲2000", "▲2001", "▲2002", "▲2003"]);
    expect((await rows()).length).toBeLessThan(60);
    const { y, height } = await page.locator("w-grid .active").boundingBox();
    expect(y > 0 && y + height < 900).toBe(true);
  });

  it.each([
    ["light", 1280],
    ["dark", 1280],
    ["light", 375],
  ])("has no serious violation of accessibility: %s, %i px", async (colorScheme, width) => {
    const { url } = await served(scratch({ ...HEAVY, "scenarios/old.txt": "gone = 1" }));
    const { page, values, keys, openScenario } = await openSheet(url, {
      colorScheme,
      viewport: { width, height: 800 },
    });
    await expect.poll(() => values(":M")).toEqual(["50", "50", "▲75", "—"]);
    await page.getByRole("grid").focus();
    await keys("Control+a");
    expect(await seriousViolations(page)).toEqual([]);
    await page.locator("[data-row$=':Q'] .column-present").click();
    await page.keyboard.type("x\n");
    expect(await seriousViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await openScenario("old");
    expect(await seriousViolations(page)).toEqual([]);
  });
});
