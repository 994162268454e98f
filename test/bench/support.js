import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export const PACKAGE = path.join(import.meta.dirname, "../..");
export const COMMAND = path.join(PACKAGE, "dist/cli/workings.js");
export const DRIVES = path.join(PACKAGE, "notebooks/charging-machine/2-drives.md");

const PEAK = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
const closers = [];

/** `close` is called when the row ends. */
export function atEnd(close) {
  closers.push(close);
}

export async function closeAll() {
  while (closers.length) await closers.pop()();
}

/** A folder that holds these files until the row ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), "workings-bench-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  return folder;
}

/** Runs the built command in a process of its own. */
export function workings(...args) {
  const start = performance.now();
  const options = { encoding: "utf8", maxBuffer: 1e8 };
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", PEAK, COMMAND, ...args], options);
  if (status !== 0) throw new Error(stderr);
  return { ms: performance.now() - start, megabytes: lastLine(stderr) * 1024e-6, stdout };
}

function lastLine(text) {
  return text.trimEnd().split("\n").at(-1);
}

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Gives each side a turn in every round, with a different one first, and lists what each returned. */
export async function inTurns(rounds, sides) {
  const results = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < sides.length; turn++) {
      const side = (round + turn) % sides.length;
      results[side].push(await sides[side](round));
    }
  }
  return results;
}

export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.ceil((percent / 100) * values.length) - 1];
}

export function median(values) {
  return percentile(values, 50);
}

export function figure(value) {
  return String(Number(value.toPrecision(value < 100 ? 2 : 3)));
}

export function spread(times) {
  return `median ${figure(median(times))} ms, 95th percentile ${figure(percentile(times, 95))} ms`;
}

/** A line of the report. `holds` says whether it meets its target, if it has one. */
export function report(what, text, holds) {
  console.log(`  ${what.padEnd(46)} ${text}${holds === undefined ? "" : holds ? "  ✓" : "  ✗ misses its target"}`);
}

/** A comparison counts only if both sides computed the same thing. */
export function requireSame(ours, theirs, tolerance = 1e-9) {
  if (!(Math.abs(ours - theirs) <= tolerance * Math.abs(theirs))) throw new Error(`${ours} is not ${theirs}`);
}
