import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { preview } from "vite";
import { A, chainOf, L } from "./formulas.js";
import { atEnd, scratch } from "./support.js";

const MODULES = path.join(import.meta.dirname, "node_modules");

/** Builds the chain as a Notebook Kit page, with its own command and local copies of Plot and Inputs, and serves it. */
export async function servedKit(count) {
  const cells = [
    ["module", 'import * as Plot from "@observablehq/plot";\nimport * as Inputs from "@observablehq/inputs";'],
    ["module", 'const F = view(Inputs.range([1, 20], {label: "F", step: 0.01, value: 10}));'],
    ["module", `const L = ${L}, a = ${A};`],
    ["module", `Plot.line(Array.from({length: 101}, (_, i) => [i/10, x${count}*Math.sin(i/10)])).plot()`],
    ...chainOf(count).map((formula, at) => ["module", `const x${at + 1} = display(${formula});`]),
  ];
  const scripts = cells.map(([type, code], at) => `<script id="${at + 1}" type="${type}">\n${code}\n</script>`);
  const root = scratch({ "index.html": `<!doctype html>\n<notebook>\n${scripts.join("\n")}\n</notebook>\n` });
  symlinkSync(MODULES, path.join(root, "node_modules"), "junction");
  const command = path.join(MODULES, "@observablehq/notebook-kit/dist/bin/notebooks.js");
  execFileSync(process.execPath, [command, "build", "--out", "dist", "--", "index.html"], { cwd: root, stdio: "pipe" });
  const server = await preview({ root, configFile: false, logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
  atEnd(() => server.close());
  return { url: server.resolvedUrls.local[0], last: `#cell-${cells.length}` };
}
