import { spawn, spawnSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, describe, expect, onTestFinished } from "vitest";
import { findChrome } from "../../src/cli/chrome.ts";
import { PACKAGE, scratch } from "../support.ts";

export const COMMAND = path.join(PACKAGE, "dist/cli/workings.js");

const executablePath = findChrome();
let launching;
afterAll(async () => (await launching)?.close());

/** Like `describe`, but skipped where there is no browser. test/setup.ts says so, and fails in CI. */
export const inBrowser = describe.skipIf(!executablePath);

/** Runs the built command, from the project's root unless `cwd` is given. */
export function workings(args, options = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: PACKAGE,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
}

/** Exports a notebook or a book, and gives the file's address. */
export function exported(given, ...args) {
  const file = path.join(scratch(), "page.html");
  const { stdout, stderr } = workings(["export", given, "-o", file, ...args]);
  expect(stdout, stderr).toContain("Wrote");
  return pathToFileURL(file).href;
}

/** Serves a folder until the test ends. Gives its address, and a way to stop it sooner. */
export async function served(given, ...args) {
  const port = args.includes("--port") ? [] : ["--port", "0"];
  const server = spawn(process.execPath, [COMMAND, "serve", given, ...port, ...args], { cwd: PACKAGE });
  const ended = new Promise((resolve) => server.once("exit", resolve));
  const stop = () => (server.kill(), ended);
  onTestFinished(async () => void (await stop()));
  const url = await new Promise((resolve, reject) => {
    server.stdout.once("data", (text) => resolve(/http:\S+/.exec(text)[0]));
    server.stderr.once("data", (text) => reject(new Error(String(text))));
  });
  return { url, stop };
}

/** Opens a page until the test ends. `requests` lists what it fetched, and an error in it fails the test. */
export async function open(url, { ready = "w-app main h1", ...options } = {}) {
  const browser = await (launching ??= chromium.launch({ executablePath }));
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  const [requests, errors] = [[], []];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  if (options.javaScriptEnabled !== false) await page.waitForSelector(ready);
  const cell = (name) => page.locator(`[data-cell="${name}"]`);
  return {
    page,
    requests,
    cell,
    /** The text of a result, with plain spaces. Read it with `expect.poll`. */
    result: async (name) => (await cell(name).locator("output").first().textContent()).replace(/\s/g, " "),
    async enter(name, text) {
      const field = page.locator(`:is([data-cell="${name}"], [data-shows="${name}"]) input[type=text]`).first();
      await field.fill(text);
      await field.press("Enter");
    },
  };
}
