import { readdirSync } from "node:fs";
import path from "node:path";
import { drag, launch, newPage, served } from "../browser.js";
import { PACKAGE, percentile, report, spread } from "../support.js";

const BOOKS = ["charging-machine", "forging-machine", "hammer-crusher", "ingot-crane", "roller-table"];
const NAMED = { "charging-machine/2-drives": "Q" };

export async function measure(filter = "") {
  const url = await served(path.join(PACKAGE, "notebooks"));
  const browser = await launch();
  for (const chapter of BOOKS.flatMap(chaptersOf).filter((each) => each.includes(filter))) {
    const page = await newPage(browser);
    await page.goto(`${url}#${chapter}`);
    await page.waitForSelector("w-input input[type=range]", { state: "attached" });
    const { index, name, drives } = await page.evaluate(mainSlider, NAMED[chapter]);
    const input = `w-input[data-index="${index}"]`;
    const slider = page.locator(`${input} input[type=range]`).first();
    await slider.evaluate((element) => element.scrollIntoView({ block: "center" }));
    await page.waitForTimeout(1500);
    const times = await drag(page, slider, `${input} input[type=text]`);
    report(`${chapter}, ${name}`, `${spread(times)} (${drives} cells)`, percentile(times, 95) <= 16);
    await page.close();
  }
}

function chaptersOf(book) {
  const files = readdirSync(path.join(PACKAGE, "notebooks", book)).filter((name) => /^\d.*\.md$/.test(name));
  return files.map((name) => `${book}/${name.slice(0, -3)}`);
}

/** Runs in the page. Unless one is named, the main slider is the one that drives the most cells of the chapter. */
function mainSlider(named) {
  const { session, notebook } = document.querySelector("w-app");
  const sliders = [...document.querySelectorAll("w-input:has(input[type=range])")].map(({ cell }) => {
    const reached = new Set([cell]);
    for (const each of session.program.cells) if (each.inputs.some((input) => reached.has(input))) reached.add(each);
    const drives = [...reached].filter((each) => each !== cell && each.notebook === notebook).length;
    return { index: cell.index, name: cell.name, drives };
  });
  return sliders.find(({ name }) => name === named) ?? sliders.sort((a, b) => b.drives - a.drives)[0];
}
