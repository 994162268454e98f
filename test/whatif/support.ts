import path from "node:path";
import { vi } from "vitest";
import { main } from "../../src/cli/program.ts";
import { findNamed } from "../../src/engine/inputs.ts";
import { calc, runCalc, scratch } from "../support.ts";

/** A design, with a way to find its cells. */
export async function designOf(code, set = {}) {
  const { program, frame } = await runCalc(code, set);
  return { program, frame, find: (name) => findNamed(program, name) };
}

/** Runs a command on one calc block, or on a folder of files. */
export async function command(name, source, ...args) {
  const folder = scratch(typeof source === "string" ? { "main.md": calc(source) } : source);
  let [out, err] = ["", ""];
  const spies = [
    vi.spyOn(console, "log").mockImplementation((line) => (out += `${line}\n`)),
    vi.spyOn(console, "error").mockImplementation((line) => (err += `${line}\n`)),
    vi.spyOn(process.stdout, "write").mockImplementation((text) => Boolean((out += text) || true)),
  ];
  try {
    const code = await main([name, typeof source === "string" ? path.join(folder, "main.md") : folder, ...args]);
    return { code, out, err, json: args.includes("--json") && out ? JSON.parse(out) : undefined };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
