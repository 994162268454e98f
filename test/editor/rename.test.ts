import { expect, test } from "vitest";
import { findUsage, rename } from "../../src/compile/rename/rename.ts";
import { calc, runFiles } from "../support.ts";

/** `§` stands wherever the cell's name must change. The cursor is on the first one. */
async function renamed(files, old, name) {
  const spelt = (as) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replaceAll("§", as)]));
  const { program, errors } = await runFiles(spelt(old), {}, Object.keys(files));
  const [path, text] = Object.entries(files).find(([, text]) => text.includes("§"));
  const changes = rename(findUsage(program.sources, path, text.indexOf("§")), name);
  const result = { ...spelt(old), ...Object.fromEntries([...changes].map(([path, { text }]) => [path, text])) };
  return { result, expected: spelt(name), errors };
}

const one = (code) => ({ "a.md": calc(code) });

test.for([
  [
    "formulas, but not texts, comments or longer names",
    "d",
    one('§ = 2 mm # d\nd_1 = 2*§\nt = "d"\ncheck ok: § < d_1\nshow §'),
  ],
  ["a unit of the same spelling", "m", one("§ = 2 kg\nv = 3 m/s\nE = §*v^2/2 -> kg*m^2/s^2\nL = [1, 2] m")],
  ["a parameter that hides it", "x", one("§ = 1\nf(x) = 2*x\ng(y) = §*y + f(§)")],
  ["a function of the same name", "max", one("§ = 1\ny = max(§, 2)")],
  ["a function, called and passed", "f", one("§(x) = x^2\ny = §(2) + integral(§, 0, 1)\nplot § over 0..1")],
  ["an unknown", "d", one("solve § from 1 mm: §^2 == 4 mm^2\ny = §")],
  ["a state", "x", one("ode § from 1, t from 0 s..1 s: §' == -§/(1 s)\ny = §(1 s)\nplot § over t")],
  [
    "the variable of an ode",
    "t",
    one("§ = 2 s\node x from 1, t from 0 s..§: x' == t/(1 s^2)\nplot x over t\ny = x(§)"),
  ],
  [
    "plots and their annotations",
    "y",
    one("§ = 2 @range 1..3\nz = 2*§\nplot z over § @limit § @log y\nplot z over § from 1..2"),
  ],
  ["a plot's own variable", "x", one("§ = 2 kg\nf(u) = 2*u\nplot f(x) over x from 0 m..1 m\nw = §")],
  ["a diagram, but not its arguments' names", "span", one("§ = 2 m\ndraw beam(span = §, loads = 1 kN, at = §/2)")],
  ["a verdict of the same spelling", "pass", one("§ = 1\ncheck ok: § > 0 @claimed pass")],
  ["a table, but not a column", "t", { "a.md": `Table §: x\n\n| t |\n|---|\n| 1 |\n\n${calc("y = sum(§.t)")}` }],
  [
    "prose, tables and links",
    "d",
    {
      "a.md": `${calc("§ = 2 mm")}\nd is {{ § -> m }}, $d$, \`d\`, [d](#§) and [d][r].\n\n| a |\n|---|\n| {{2*§}} |\n\n[r]: a.md#§\n`,
      "in/b.md": `[there](../a.md#§), [here](#d)\n\n${calc("d = 1")}`,
    },
  ],
  [
    "imports, passed on and aliased",
    "n",
    {
      "a.md": calc("§ = 1"),
      "b.md": calc('import § from "./a.md"\nx = §'),
      "c.md": calc('import § as k from "./b.md"\nn = 2*k'),
    },
  ],
  ["an alias alone", "k", { "b.md": calc('import k as § from "./a.md"\nx = §'), "a.md": calc("k = 1") }],
  [
    "the inputs and members of instances",
    "x",
    {
      "a.md": calc("§ = 1\ny = 2*§"),
      "b.md": calc('x = 3\nb = use "./a.md" with § = x\nz = b.§'),
      "c.md": calc('import b as e from "./b.md"\nc = use "./b.md" with x = 4\nw = c.b.§ + e.§ + c.x'),
    },
  ],
])("renaming minds %s", async ([, old, files]) => {
  const { result, expected, errors } = await renamed(files, old, "fresh");
  expect(errors).toEqual([]);
  expect(result).toEqual(expected);
});

test.for([
  ["a keyword", "x", "over", one("§ = 1"), /word of the language/],
  ["what is no name", "x", "2x", one("§ = 1"), /starts with a letter/],
  ["a name that is taken", "x", "y", one("§ = 1\ny = 2"), /already used, at a.md:3/],
  ["a name that an error waits for", "x", "z", one("§ = 1\ny = z"), /already used/],
  ["a name that a parameter would capture", "k", "x", one("§ = 2\nf(x) = §*x\ny = f(3)"), /a.md:3 would change/],
  ["a name that would be read as a unit", "eta", "kg", one("§ = 0.9\nP = 10 kW/§"), /a.md:3 would change/],
  ["a name that makes a unit ambiguous", "x", "A", one("§ = 1\ny = 10 kN/A"), /a.md:3 would say/],
  ["to turn an ambiguous name into a unit", "g", "g_0", one("§ = 9.81 m/s^2\nW = 80 kg*g"), /a.md:3/],
  ["to capture a built-in function", "f", "sin", one("§(x) = x\ny = sin(1)"), /a.md:3 would change/],
  [
    "a name that an importer has",
    "x",
    "y",
    { ...one("§ = 1"), "b.md": calc('import § from "./a.md"\ny = 2') },
    /b.md:\d would say/,
  ],
  ["while a line that uses it does not parse", "x", "z", one("§ = 1\ny = (x +"), /a.md:3 has an error/],
  ["a parameter", "x", "z", one("f(x) = 2*§"), /Put the cursor on the name of a cell/],
])("renaming refuses %s", async ([, old, name, files, message]) => {
  await expect(renamed(files, old, name)).rejects.toThrow(message);
});
