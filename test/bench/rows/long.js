import path from "node:path";
import { exported, launch, newPage, served } from "../browser.js";
import { calc, chainOf } from "../formulas.js";
import { figure, inTurns, median, percentile, report, scratch, spread } from "../support.js";

const [SECTIONS, CELLS] = [100, 20];
const [NOTCHES, NOTCH] = [200, 100];

/** A chapter of 2,000 cells, each with a description, in sections with a heading and a sentence. */
export async function measure() {
  const file = path.join(scratch({ "long.md": longChapter() }), "long.md");
  const urls = { served: await served(file), exported: exported(file) };
  const browser = await launch();
  const all = await inTurns(
    3,
    Object.values(urls).map((url) => () => openAndScroll(browser, url)),
  );
  Object.keys(urls).forEach((name, side) => {
    const opening = median(all[side].map(({ opened }) => opened));
    const frames = all[side].flatMap(({ frames }) => frames);
    report(`Opening, ${name}`, `${figure(opening)} ms`, opening <= 2000);
    report(`Between frames while scrolling, ${name}`, spread(frames), percentile(frames, 95) < 20);
  });
}

function longChapter() {
  const lines = chainOf(SECTIONS * CELLS).map((formula, at) => `x${at + 1} = ${formula} # Force after step ${at + 1}`);
  const sections = Array.from({ length: SECTIONS }, (_, at) => {
    const prose = `## Stage ${at + 1}\n\nThis stage ends at {{ x${CELLS * (at + 1)} }}.\n\n`;
    return prose + calc(lines.slice(CELLS * at, CELLS * (at + 1)));
  });
  return ["# A long chapter\n", calc(["F = 10 kN @range 1..20", "L = 2 m", "a = 50 mm"]), ...sections].join("\n");
}

async function openAndScroll(browser, url) {
  const page = await newPage(browser);
  await page.addInitScript(() =>
    addEventListener("DOMContentLoaded", () => {
      window.opened = window.stopwatch.paintOf(() => document.querySelector("w-input input"));
    }),
  );
  await page.goto(url);
  const opened = await page.evaluate(() => window.opened);
  await page.mouse.move(640, 450);
  await page.evaluate(() => {
    window.stamps = [];
    const note = (time) => (window.stamps.push(time), requestAnimationFrame(note));
    requestAnimationFrame(note);
  });
  for (let notch = 0; notch < NOTCHES; notch++) await page.mouse.wheel(0, NOTCH);
  const { stamps, scrolled } = await page.evaluate(() => ({ stamps: window.stamps, scrolled: window.scrollY }));
  if (scrolled < (NOTCHES * NOTCH) / 2) throw new Error(`the page scrolled only ${scrolled} px`);
  await page.close();
  return { opened, frames: stamps.slice(1).map((time, at) => time - stamps[at]) };
}
