import { expect, test } from "vitest";
import { findNamed } from "../../src/engine/inputs.ts";
import { Live } from "../../src/engine/live.ts";
import { runCalc } from "../support.ts";

test("a change in the middle of a long chain recomputes only what follows it", async () => {
  const steps = Array.from({ length: 100 }, (_, at) => `e${at + 1} = 1\nx${at + 1} = x${at} + e${at + 1}`);
  const { program } = await runCalc(["x0 = 0", ...steps].join("\n"));
  let changed;
  const live = new Live(program, undefined, { onChange: (cells) => (changed = cells.map(({ name }) => name)) });
  live.set(findNamed(program, "e50"), 11);
  await live.settled();
  expect(changed).toEqual(["e50", ...Array.from({ length: 51 }, (_, at) => `x${50 + at}`)]);
  expect(["x49", "x100"].map((name) => live.frame[findNamed(program, name).index])).toEqual([49, 110]);
});
