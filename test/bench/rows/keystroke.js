import { cpSync } from "node:fs";
import path from "node:path";
import { eventToPaint, launch, newPage, served } from "../browser.js";
import { PACKAGE, percentile, report, scratch, spread } from "../support.js";

const [KEYS, PAUSE] = [40, 150];
const WATCHED = "[data-cell=typed] output";

/** Digits are typed into a formula of the chapter with the most cells, and deleted again, with its whole book open. */
export async function measure() {
  const folder = scratch();
  cpSync(path.join(PACKAGE, "notebooks/ingot-crane"), folder, { recursive: true });
  const page = await newPage(await launch());
  await page.goto(`${await served(folder)}#2-travel-drive`);
  await page.getByRole("button", { name: "Edit", exact: true }).click();
  await page.waitForSelector("aside .cm-focused");
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("\n```calc\n\n```\n");
  for (let line = 0; line < 2; line++) await page.keyboard.press("ArrowUp");
  await page.keyboard.insertText("typed = d_rope*1");
  await page.locator(WATCHED).scrollIntoViewIfNeeded();
  await page.waitForTimeout(1500);
  const times = [];
  for (let key = 0; key < KEYS; key++) {
    times.push(await eventToPaint(page, "keydown", WATCHED, () => page.keyboard.press(key % 2 ? "Backspace" : "5")));
    await page.waitForTimeout(PAUSE);
  }
  report("In the editor, on the ingot crane’s travel drive", spread(times), percentile(times, 95) <= 100);
}
