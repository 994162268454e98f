import { spawn } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { loadEngine } from "./engine.js";
import { atEnd, COMMAND, scratch, workings } from "./support.js";

/** Moves of the mouse in one drag. */
const MOVES = 100;

export async function launch() {
  const { findChrome } = await loadEngine("cli/chrome");
  const executablePath = findChrome();
  if (!executablePath) throw new Error("This row needs Chrome or Chromium: put one on PATH, or set CHROME_PATH");
  const browser = await chromium.launch({ executablePath });
  atEnd(() => browser.close());
  return browser;
}

export async function newPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.on("pageerror", (error) => console.error(error));
  await page.addInitScript(installStopwatch);
  return page;
}

export function exported(given) {
  const file = path.join(scratch(), "page.html");
  workings("export", given, "-o", file);
  return pathToFileURL(file).href;
}

export function served(given) {
  const server = spawn(process.execPath, [COMMAND, "serve", given, "--port", "0"]);
  atEnd(() => server.kill());
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (text) => resolve(/http:\S+/.exec(text)[0]));
    server.stderr.once("data", (text) => reject(new Error(String(text))));
  });
}

/** Does `act`, and gives the time from its event of this type to the paint of a new text in `watched`. */
export async function eventToPaint(page, type, watched, act) {
  await page.evaluate(([type, watched]) => window.stopwatch.arm(type, watched), [type, watched]);
  await act();
  return page.evaluate(() => window.stopwatch.read());
}

/** Drags a slider with the mouse across its track and back, and gives the time of each move that changed it. */
export async function drag(page, slider, watched) {
  const { x, y, width, height } = await slider.boundingBox();
  const moveTo = (share) => page.mouse.move(x + width * (0.05 + 0.9 * share), y + height / 2);
  const times = [];
  const time = async (act) => times.push(await eventToPaint(page, "input", watched, act));
  await moveTo(0);
  await time(() => page.mouse.down());
  for (let move = 1; move <= MOVES; move++) await time(() => moveTo(1 - Math.abs((2 * move) / MOVES - 1)));
  await page.mouse.up();
  return times.filter((each) => each !== undefined);
}

/**
 * Runs in the page. A resize observer is called after a frame's scripts and layout, so it sees what that frame will
 * paint, and a message that it posts arrives once the frame has been painted.
 */
function installStopwatch() {
  const textOf = (selector) => [...document.querySelectorAll(selector)].map((each) => each.value ?? each.textContent);
  const paintOf = (isShown) =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        if (isShown()) port2.postMessage(null);
        else requestAnimationFrame(look);
      });
      const look = () => observer.observe(document.documentElement);
      requestAnimationFrame(look);
    });
  let [time, listening] = [];
  window.stopwatch = {
    paintOf,
    arm(type, watched) {
      const before = textOf(watched).join();
      const start = () => {
        const now = performance.now();
        const isShown = () => textOf(watched).join() !== before || performance.now() > now + 5000;
        time = paintOf(isShown).then((end) => end - now);
      };
      listening?.abort();
      [time, listening] = [undefined, new AbortController()];
      addEventListener(type, start, { capture: true, once: true, signal: listening.signal });
    },
    read: () => time,
  };
}
