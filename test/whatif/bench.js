// The figures of docs/what-if.md: npm run build && node test/whatif/bench.js [NOTEBOOK TO SIMULATE]
import { spawnSync } from "node:child_process";
import console from "node:console";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { performance } from "node:perf_hooks";
import process from "node:process";
import { compile, unit } from "mathjs";

const [FORMULAS, ROWS, BASELINE_ROWS] = [200, 300_000, 1_000];
const FORMS = [(x) => `${x}*1.001 + F`, (x) => `${x}*L/(L + a)`, (x) => `(${x} + F)/2`, (x) => `${x} - F*a/L`];
const chain = Array.from({ length: FORMULAS }, (_, at) => `x${at + 1} = ${FORMS[at % 4](at ? `x${at}` : "F")}`);
const PEAK = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

const folder = mkdtempSync(path.join(tmpdir(), "workings-"));
const file = path.join(folder, "chain.md");
writeFileSync(file, ["```calc", "F = 10 kN @normal 1", "L = 2 m", "a = 50 mm", ...chain, "```"].join("\n"));

const swept = workings("sweep", file, "--vary", "F=1..20", "--steps", ROWS, "--only", `x${FORMULAS}`);
const [ours, theirs] = [swept.ms / ROWS, baseline()].map((ms) => (1e6 * ms) / FORMULAS);
console.log(`sweep: ${ours.toFixed(1)} ns a formula, with start-up and output; last row ${swept.lastLine}`);
console.log(`mathjs: ${theirs.toFixed(0)} ns a formula, ${(theirs / ours).toFixed(0)} times as long`);
const simulated = workings("simulate", process.argv[2] ?? file, "--samples", 1e6, "--json");
console.log(
  `a million samples: ${(simulated.ms / 1000).toFixed(1)} s, ${simulated.megabytes.toFixed(0)} MB at the peak`,
);
rmSync(folder, { recursive: true });

function workings(...args) {
  const start = performance.now();
  const options = { encoding: "utf8", maxBuffer: 1e8 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", PEAK, "dist/cli/workings.js", ...args],
    options,
  );
  if (status !== 0) throw new Error(stderr);
  const last = (text) => text.trimEnd().split("\n").at(-1);
  return { ms: performance.now() - start, megabytes: last(stderr) * 1024e-6, lastLine: last(stdout) };
}

/** The time of a row, in ms, with the formulas compiled once and the first half of the rows to warm up. */
function baseline() {
  const compiled = chain.map((line) => compile(line));
  const scope = new Map([
    ["L", unit("2 m")],
    ["a", unit("50 mm")],
  ]);
  let start;
  for (let row = 1 - BASELINE_ROWS; row <= BASELINE_ROWS; row++) {
    if (row === 1) start = performance.now();
    scope.set("F", unit(10 + (10 * row) / BASELINE_ROWS, "kN"));
    for (const formula of compiled) formula.evaluate(scope);
  }
  const ms = (performance.now() - start) / BASELINE_ROWS;
  console.log(`mathjs's last row: 20,${scope.get(`x${FORMULAS}`).toNumber("kN")}`);
  return ms;
}
