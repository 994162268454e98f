import fc from "fast-check";
import { expect, test } from "vitest";
import { Failure } from "../../src/compile/value.ts";
import { findNamed } from "../../src/engine/inputs.ts";
import { Live } from "../../src/engine/live.ts";
import { createTrial } from "../../src/engine/whatif/trial.ts";
import { calc, runFiles } from "../support.ts";

const INPUTS = ["p", "q", "r"];

/** Between them they divide by zero, overflow, find no root, and fail to compile. */
const FORMS = [
  (name, a, b) => `${name} = ${a} + ${b}`,
  (name, a, b) => `${name} = ${a} - ${b}`,
  (name, a, b) => `${name} = ${a}*${b}`,
  (name, a, b) => `${name} = ${a}/${b}`,
  (name, a) => `${name} = sqrt(${a})`,
  (name, a) => `${name} = 1e308*${a}`,
  (name, a, b) => `${name} = if ${a} > 0 then ${a} else ${b}`,
  (name, a, b) => `${name}_v = [${a}, ${b}]*1e308\n${name} = ${name}_v[1]/1e308`,
  (name, a, b) => `${name}_f(x) = x*${a} + 1\n${name} = ${name}_f(${b})`,
  (name, a, b) => `solve ${name} from 0..9: ${name}^2 + ${a} == ${b}`,
  (name, a, b) => `${name}_i = use "./part.md" with u = ${a}\n${name} = ${name}_i.w + ${b}`,
  (name, a, b) => `check ${name}_ok: ${a} <= ${b}\n${name} = if ${name}_ok then 1 else -1`,
  (name, a, b) => `${name} = ${a} + ${b}*(1 m)*0 + 1 kg`,
];

const formulas = fc.array(fc.tuple(fc.constantFrom(...FORMS), fc.nat(), fc.nat()), {
  minLength: 2,
  maxLength: 14,
  size: "max",
});
const values = fc.array(fc.constantFrom(-2, 0, 0.5, 1, 3), { minLength: 3, maxLength: 3 });

/** The inputs and the first half of the formulas stand in one chapter, and the rest in another. */
function bookOf(steps) {
  const names = [...INPUTS];
  const lines = steps.map(([form, a, b], at) => {
    const line = form(`c${at}`, names[a % names.length], names[b % names.length]);
    names.push(`c${at}`);
    return line;
  });
  const half = steps.length >> 1;
  return {
    "b.md": calc(
      [`import ${names.slice(0, 3 + half).join(", ")} from "./a.md"`, ...lines.slice(half).reverse()].join("\n"),
    ),
    "a.md": calc(["p = 1\nq = 0\nr = 3", ...lines.slice(0, half)].join("\n")),
    "part.md": calc("u = 1\nw = 1/(u - 3)"),
  };
}

const outcome = (value) =>
  value instanceof Failure ? { origin: value.origin, message: value.diagnostic?.message } : value;

test("a slice and the runtime agree on random programs and random changes", async () => {
  const seen = { values: 0, failures: 0 };
  const property = fc.asyncProperty(
    formulas,
    fc.subarray(INPUTS, { minLength: 1 }),
    fc.array(values, { minLength: 1, maxLength: 5 }),
    fc.integer({ min: 1, max: 3 }),
    async (steps, names, changes, every) => {
      const design = await runFiles(bookOf(steps));
      const changed = names.map((name) => findNamed(design.program, name));
      const wanted = design.program.cells.filter(({ index }) => index % every === 0);
      const trial = createTrial(design, changed, wanted);
      const live = new Live(design.program);
      for (const change of changes) {
        changed.forEach((input, at) => live.set(input, (trial.frame[input.index] = change[at])));
        trial.run();
        await live.settled();
        const read = ({ frame }) => wanted.map(({ index }) => outcome(frame[index]));
        expect(read(trial)).toEqual(read(live));
        for (const { index } of wanted) seen[trial.frame[index] instanceof Failure ? "failures" : "values"]++;
      }
      live.dispose();
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 300 });
  expect(seen.values).toBeGreaterThan(seen.failures);
  expect(seen.failures).toBeGreaterThan(500);
});
