import { expect, test } from "vitest";
import { PLOT_ANNOTATIONS, readOptions } from "../../src/compile/plots/annotations.ts";
import { parseFragment } from "../../src/language/parse.ts";
import { runCalc } from "../support.ts";
import { SHAFT } from "./support.ts";

test.each([
  ["plot sigma over G", /unknown name G/],
  ["plot sigmaa over F", /did you mean sigma/],
  ["plot sigma over F -> kN", /is a stress or pressure, but kN is a force/],
  ["plot sigma over F from 1 m..2 m", /needs a force, not a length/],
  ["plot x over x from 1 m..2 s", /needs a time, not a length/],
  ["plot sigma over F from 1 kN", /two ends/],
  ["plot sigma over F @limit 2 kN", /@limit needs a stress or pressure, not a force/],
  ["plot sigma over F @mark 2 m", /@mark needs a force, not a length/],
  ["plot sigma over F @points 1 m, 2 MPa", /x of @points needs a force/],
  ['plot sigma over F @xunit "mm"', /x is a force, but mm is a length/],
  ['plot sigma over F @titel "a"', /did you mean @title/],
  ["plot sigma over F @band 3", /write it as @band 20\.\.40/],
  ["plot sigma over F @samples 1e9", /from 2 to 5000/],
  ["plot sigma over F @log @log", /given twice/],
  ["plot sigma over F @log @stacked", /do not add up/],
  ["plot sigma @bars @mark 3", /bars have names/],
  ["plot sigma over 2*F", /name a cell/],
  ['plot "a" over F', /needs a number, not a text/],
  ["plot F == 2 kN over F", /no utilisation/],
  ["f(x) = x\nplot f", /needs an interval/],
  ["f(x) = x\nplot f(x) over x", /over x from a\.\.b/],
  ["f(x) = x + F\nplot f over 0 m..1 m", /cannot add a length and a force/],
])("%s is refused", async (line, message) => {
  const { errors } = await runCalc(SHAFT + line);
  expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
});

test("a limit in cycles on an axis of speed is flagged, unless it is checked", async () => {
  const code = "n = 100 rpm\nplot 2*n over n @limit 3 Hz";
  expect((await runCalc(code)).warnings).toHaveLength(1);
  expect((await runCalc(`${code} @checked "meant"`)).warnings).toEqual([]);
});

test.each([...PLOT_ANNOTATIONS])("the example of @%s can be read", (name, { example }) => {
  expect([...readOptions(parseFragment(`1 ${example}`).annotations).keys()]).toEqual([name]);
});
