import { expect, test } from "vitest";
import { sensitivity } from "../../src/engine/whatif/sensitivity.ts";
import { finish } from "../../src/engine/work.ts";
import { designOf } from "./support.ts";

async function ranked(code) {
  const design = await designOf(code);
  const { present, effects, skipped } = finish(sensitivity(design, design.find("y")));
  const results = effects.map(({ input, moves }) => [
    input.name,
    ...moves.map(({ result }) => result && Number(result.toPrecision(10))),
  ]);
  return { present, results, skipped: skipped.map(({ name }) => name) };
}

test("ranks the inputs upstream by the swing of ±10 %", async () => {
  const { present, results } = await ranked("a = 2\nb = 10\nunused = 3\nc = b^3\ny = a*c");
  expect(present).toBe(2000);
  expect(results).toEqual([
    ["b", 1458, 2662],
    ["a", 1800, 2200],
  ]);
});

test.each([
  ["a check's utilisation", "x = 50 MPa\ncheck y: x <= 100 MPa", [0.45, 0.55]],
  ["zero by a tenth of its range", "x = 0 @range -20..20\ny = x + 1", [-3, 5]],
  ["a temperature by 10 K", "x = 0 degC\ny = x - 20 degC", [-30, -10]],
  ["a level by 1 dB", "x = 80 dB\ny = x + 3 dB", [82, 84]],
  ["a count by at least a step", "x = 4 @step 1\ny = 2*x", [6, 10]],
  ["an efficiency within its range", "x = 0.95 @range 0.5..1\ny = 2*x", [1.71, 2]],
  ["a fraction no further than 1", "x = 0.95\ny = 2*x", [1.71, 2]],
  ["options to their neighbours", "x = 12 @options [20, 8, 12, 10, 16]\ny = 2*x", [20, 32]],
  ["a vector as a whole", "x = [10, 20]\ny = sum(x)", [27, 33]],
  [
    "a text through its options",
    'x = "a" @options ["a", "b", "c", "d"]\ny = if x == "b" then 9 else if x == "d" then 1 else 5',
    [1, 9],
  ],
  ["to a side that has no value", "x = 10\ny = sqrt(x - 9.5) * 0 + x", [undefined, 11]],
])("moves %s", async (_, code, expected) => {
  expect((await ranked(code)).results).toEqual([["x", ...expected]]);
});

test("names a zero that has no range, instead of calling it unimportant", async () => {
  expect(await ranked("x = 0 mm\ny = x + 1 m")).toMatchObject({ results: [], skipped: ["x"] });
});

test("ranks nothing for a result that has no value", async () => {
  expect(await ranked("x = 1\ny = 1/(x - 1)")).toMatchObject({ present: undefined, results: [] });
});
