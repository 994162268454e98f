import path from "node:path";
import { drag, exported, launch, newPage } from "../browser.js";
import { chainNotebook } from "../formulas.js";
import { servedKit } from "../kit.js";
import { inTurns, median, report, requireSame, scratch, spread } from "../support.js";

const CELLS = 200;

/** On both sides the slider changes every cell and the whole curve, and the plot stands in view under it. */
export async function measure() {
  const notebook = chainNotebook(CELLS, [`wave(s) = x${CELLS}*sin(s) @hide`, "plot wave over 0..10"]);
  const kit = await servedKit(CELLS);
  const sides = [
    { url: exported(path.join(scratch({ "chain.md": notebook }), "chain.md")), last: `[data-cell=x${CELLS}] output` },
    kit,
  ];
  const browser = await launch();
  const [ours, theirs] = await inTurns(
    5,
    sides.map((side) => () => dragOn(browser, side)),
  );
  requireSame(ours[0].gain, theirs[0].gain, 1e-3);
  const [a, b] = [ours, theirs].map((drags) => drags.flatMap(({ times }) => times));
  report("Workings", spread(a), median(a) <= median(b));
  report("Notebook Kit", spread(b));
}

async function dragOn(browser, { url, last }) {
  const page = await newPage(browser);
  await page.goto(url);
  const slider = page.locator("input[type=range]");
  await slider.waitFor();
  await page.waitForTimeout(1000);
  const times = await drag(page, slider, last);
  const gain = parseFloat(await page.locator(last).textContent()) / (await slider.inputValue());
  await page.close();
  return { times, gain };
}
