import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { exported, launch, newPage } from "../browser.js";
import { servedKit } from "../kit.js";
import { DRIVES, figure, report } from "../support.js";

export async function measure() {
  const ours = readFileSync(new URL(exported(DRIVES)));
  const { url } = await servedKit(200);
  const page = await newPage(await launch());
  const bodies = [];
  page.on("response", (response) => response.ok() && bodies.push(response.body()));
  await page.goto(url, { waitUntil: "networkidle" });
  report("Workings, the drives chapter", sizeOf([ours]), ours.length <= 800_000);
  report("Notebook Kit, the 200 cells and a plot", sizeOf(await Promise.all(bodies)));
}

function sizeOf(files) {
  const total = (all) => figure(all.reduce((sum, { length }) => sum + length, 0) / 1000);
  return `${total(files)} kB in ${files.length} file(s), ${total(files.map((file) => gzipSync(file)))} kB with gzip`;
}
