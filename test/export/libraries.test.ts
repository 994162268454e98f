import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { builtinNames } from "../../src/compile/builtins/catalogue.ts";
import { LIBRARIES } from "../../src/export/html/libraries.ts";
import { mathjs } from "../../src/numerics/mathjs.ts";
import { exported, inBrowser, open } from "../browser/support.ts";
import { calc, runCalc, scratch } from "../support.ts";

vi.mock("../../src/numerics/mathjs.ts", { spy: true });

const M = "[[2, 1], [1, 3]]";
const ARGUMENTS = ["0.3", "[1, 2]", M, `${M}, [1, 2]`, `${M}, ${M}`, `${M} kg, ${M} N/m`, "sin, 0.3", "sin, 0, 1"];

test("every function that reaches mathjs brings it into an export", async () => {
  const { isUsed } = LIBRARIES.find(({ name }) => name === "mathjs");
  const reaching = [];
  for (const name of builtinNames()) {
    mathjs.mockClear();
    const { program } = await runCalc(ARGUMENTS.map((given, at) => `x${at} = ${name}(${given})`).join("\n"));
    if (mathjs.mock.calls.length) reaching.push(name);
    expect([name, isUsed(program)]).toEqual([name, reaching.includes(name)]);
  }
  expect(reaching).toContain("linsolve");
});

test("the drives chapter is under 800 kB", () => {
  expect(readFileSync(new URL(exported("notebooks/charging-machine/2-drives.md"))).length).toBeLessThan(800_000);
});

inBrowser("an export", () => {
  const exportOf = (code) => exported(path.join(scratch({ "a.md": calc(`a = 2\n${code}`) }), "a.md"));
  const credited = (url) =>
    ["@observablehq/plot", "mathjs"].filter((name) => readFileSync(new URL(url)).includes(name));

  test("computes without the libraries that it has no use for", async () => {
    const url = exportOf("b = 3*a");
    expect(credited(url)).toEqual([]);
    const { enter, result } = await open(url);
    await enter("a", "5");
    await expect.poll(() => result("b")).toBe("15");
  });

  test("carries those that it uses, with their licences", async () => {
    const url = exportOf("solve x from 1, y from 1: x + y == a, x - y == 1\nf(s) = a*s\nplot f over 0..1");
    expect(credited(url)).toEqual(["@observablehq/plot", "mathjs"]);
    const { page, enter, result } = await open(url);
    await enter("a", "5");
    await expect.poll(() => result("x")).toBe("3");
    await expect.poll(() => page.locator("w-plot .plot-curve path").count()).toBe(1);
  });
});
