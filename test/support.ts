import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { PACKAGE } from "../src/cli/folder.ts";
import { load } from "../src/cli/load.ts";
import { compile } from "../src/compile/compile.ts";
import { audit } from "../src/engine/audit.ts";
import { runProgram } from "../src/engine/evaluate.ts";
import { fromSettings } from "../src/engine/inputs.ts";
import { report } from "../src/engine/report.ts";
import { gather } from "../src/language/gather.ts";
import { ReadError } from "../src/language/read-error.ts";
import { LIBRARY } from "../src/language/sources.ts";

export { PACKAGE };

export const calc = (code) => "```calc\n" + code + "\n```\n";

/** Runs one calc block, as main.md. `set` is like { Q: "120 kN" }. */
export const runCalc = (code, set = {}) => runFiles({ "main.md": calc(code) }, set);

/** Runs files held in memory; the first is the entry. The library of cells is read from disk. */
export async function runFiles(files, set = {}, entries = Object.keys(files).slice(0, 1)) {
  const read = async (name) => {
    if (Object.hasOwn(files, name)) return Buffer.from(files[name]);
    try {
      if (name.startsWith(LIBRARY)) return readFileSync(path.join(PACKAGE, "cells", name.slice(LIBRARY.length)));
    } catch {
      throw new ReadError("the library has no such cell");
    }
    throw new ReadError("there is no such file");
  };
  const program = compile(await gather(entries, read));
  const { inputs, faults } = fromSettings(program, set);
  if (faults.length) throw new Error(faults.join("\n"));
  return results(program, inputs);
}

/** Runs a notebook or a book on disk; the path starts from the project's root. */
export async function runPath(given, set = {}) {
  const settings = Object.entries(set).map(([name, value]) => `${name}=${value}`);
  const { program, inputs } = await load(path.resolve(PACKAGE, given), { set: settings });
  return results(program, inputs);
}

/** Within a relative tolerance, element by element; an expected 0 allows 1e-9. */
export function near(actual, expected, tolerance = 1e-6) {
  if (Array.isArray(expected)) {
    return actual?.length === expected.length && expected.every((each, index) => near(actual[index], each, tolerance));
  }
  if (typeof expected !== "number") return actual === expected;
  return typeof actual === "number" && Math.abs(actual - expected) <= (tolerance * Math.abs(expected) || 1e-9);
}

/** A folder with these files, removed when the test ends. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "workings-")));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The report of `run --json`, with the program, its frame, and ways to read one cell. */
function results(program, inputs) {
  const frame = runProgram(program, inputs);
  const all = report(program, frame, audit(program, inputs.size ? undefined : frame));
  const cell = (name) => {
    const found = all.cells.find((each) => each.name === name || `${each.notebook}:${each.name}` === name);
    if (!found) throw new Error(`no value for ${name}: ${all.errors.map(({ message }) => message).join("; ")}`);
    return found;
  };
  return { ...all, program, frame, inputs, cell, value: (name) => cell(name).value, si: (name) => cell(name).si };
}
