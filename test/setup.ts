import { findChrome } from "../src/cli/chrome.ts";

export default function setup() {
  if (findChrome()) return;
  const message = "No Chrome or Chromium was found on PATH or in CHROME_PATH";
  if (process.env.CI) throw new Error(`${message}, and CI must run the browser tests.`);
  console.warn(`${message}: the browser tests are skipped.`);
}
