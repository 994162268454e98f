import { describe, expect, it } from "vitest";
import { diagnosticsOf } from "../../src/engine/report.ts";
import { excerpt } from "../../src/language/position.ts";
import { calc, runCalc, runFiles } from "../support.ts";

const messages = ({ errors }) => errors.map(({ file, line, message }) => `${file}:${line} ${message}`);

it("reads a table and a column whose names have a micro sign", async () => {
  const table = "Table µ_all: Friction\n\n| Pair | µ |\n| - | - |\n| Steel | 0.15 |\n\n";
  const result = await runFiles({ "main.md": table + calc("f = µ_all.µ[1]") });
  expect(result.value("f")).toBe(0.15);
});

describe("imports", () => {
  it("carries a changed input into the notebook that imports it, and lists each cell once", async () => {
    const files = { "b.md": calc('import Q as load from "./a.md"\nM = load*2 m -> kN*m'), "a.md": calc("Q = 10 kN") };
    const result = await runFiles(files, { "a:Q": "30" });
    expect(result.value("M")).toBe(60);
    expect(result.cells.map(({ notebook, name }) => `${notebook}:${name}`)).toEqual(["b:M", "a:Q"]);
  });

  it("passes a name on, and lets two notebooks import from each other", async () => {
    const result = await runFiles({
      "a.md": calc('import y, x as own from "sub/b.md"\nx = 2\nz = y + own'),
      "sub/b.md": calc('import x from "../a.md"\ny = 10*x'),
    });
    expect(result.value("z")).toBe(22);
  });

  it("reports a missing file once, and stops only what needs it", async () => {
    const result = await runCalc('import a, b from "./none.md"\nc = a + b\nd = 1');
    expect(messages(result)).toEqual([expect.stringMatching(/^main.md:2 cannot import from .\/none.md/)]);
    expect(result.cells.map(({ name }) => name)).toEqual(["d"]);
  });

  it("suggests the near name, and ends on a name that nobody defines", async () => {
    const result = await runFiles({
      "a.md": calc('import speeed, ghost from "b.md"'),
      "b.md": calc('import ghost from "a.md"\nspeed = 1'),
    });
    expect(messages(result).join("\n")).toMatch(/did you mean speed\?[^]*no cell ghost/);
  });

  it("finds a cycle across notebooks", async () => {
    const result = await runFiles({
      "a.md": calc('import y from "b.md"\nx = y'),
      "b.md": calc('import x from "a.md"\ny = x'),
    });
    expect(messages(result)).toEqual([expect.stringMatching(/x → y → x/)]);
  });

  it("audits across notebooks, at the file's own inputs", async () => {
    const files = {
      "b.md": calc('import M from "a.md"\ns = 2*M @printed 72'),
      "a.md": calc("F = 10\nM = 3*F @printed 36"),
    };
    const result = await runFiles(files, { F: "12" });
    expect([result.value("s"), result.cell("s").printed.verdict, result.cell("M").printed.verdict]).toEqual([
      72,
      "inherited",
      "differs",
    ]);
  });
});

describe("instances", () => {
  const disc = calc("d = 10 mm @range 1..20\nt = 2 mm\nV = pi*d^2/4*t -> mm^3 @printed 1\ncheck thin: t < d");

  it("keeps instances apart, nests them, and follows the caller's inputs", async () => {
    const files = {
      "main.md": calc(
        'D = 20 mm\na = use "./disc.md" with d = D\np = use "./pair.md" with size = 2*D\nratio = p.big.V/a.V',
      ),
      "pair.md": calc('size = 1 m\nbig = use "./disc.md" with d = size, t = 4 mm'),
      "disc.md": disc,
    };
    const result = await runFiles(files, { D: "1 mm" });
    expect(result.value("ratio")).toBeCloseTo(8, 12);
    expect([result.value("a.thin"), result.cell("a.V").printed]).toEqual([false, undefined]);
  });

  it("lets an input read another output of the same instance", async () => {
    const result = await runFiles({ "main.md": calc('a = use "./disc.md" with t = a.d/5\nV = a.V'), "disc.md": disc });
    expect(result.value("V")).toBeCloseTo(50 * Math.PI, 9);
  });

  it("refuses a notebook that uses itself", async () => {
    expect(messages(await runFiles({ "main.md": calc('a = use "./main.md"\nb = 1') }))).toEqual([
      expect.stringMatching(/uses itself/),
    ]);
  });
});

describe("tables", () => {
  const motors =
    "Table motors: Motors\n\n| name | P [kW] | n [rpm] |\n|-|-|-|\n| A | 5,5 | 960 |\n| B | 7,5 | — |\n| C | 11 | 970 |\n\n";
  const choose = (code, set) => runFiles({ "main.md": motors + calc(`P = 8 kW\n${code}`) }, set);

  it("chooses the first row that fits", async () => {
    const result = await choose("m = first(motors, motors.P >= P)\nT = m.P/m.n -> N*m");
    expect(result.value("m.name")).toBe("C");
    expect(result.value("T")).toBeCloseTo(11000 / ((970 * Math.PI) / 30), 9);
  });

  it("needs a fallback where no row fits", async () => {
    const result = await choose("a = first(motors, motors.P >= P)\nb = first(motors, motors.P >= P, last(motors))", {
      P: "20",
    });
    expect(messages(result)).toEqual([expect.stringMatching(/no row.*fallback/)]);
    expect(result.value("b.P")).toBe(11);
  });

  it("never reads a cell with no number as zero", async () => {
    const result = await choose("m = first(motors, motors.P >= P)\nn = m.n\nall = sum(motors.n)", { P: "7" });
    expect(messages(result)).toEqual([expect.stringMatching(/row 2/), expect.stringMatching(/row 2/)]);
  });

  it("computes a formula in a cell, and checks its dimension", async () => {
    const table = (formula) =>
      `Table t: x\n\n| L [mm] |\n|-|\n| 5 |\n| {{ ${formula} }} |\n\n${calc("a = 2 cm\ns = sum(t.L)")}`;
    expect((await runFiles({ "main.md": table("2*a") })).value("s")).toBe(45);
    expect(messages(await runFiles({ "main.md": table("a^2") }))).toEqual([expect.stringMatching(/length.*area/)]);
  });

  it("reads a file, and filters it", async () => {
    const result = await runFiles({
      "main.md": calc('t = table("l.csv")\nbig = filter(t, t.F > 1 kN)\ns = sum(big.F)'),
      "l.csv": "F [kN]\n1\n2\n3\n",
    });
    expect(result.value("s")).toBe(5);
  });
});

describe("the reader's values", () => {
  const set = async (input, text) => (await runCalc(`x = ${input}`, { x: text })).si("x");

  it.each([
    ["100 kN", "120", 120e3],
    ["100 kN", "120 kN", 120e3],
    ["100 kN", "12 tf", 117679.8],
    ["100 kN", "1,5", 1500],
    ["100 kN", "2*60", 120e3],
    ["20 degC", "-5", 268.15],
    ["20 degC", "300 K", 300],
    ["5 deltaC", "8 degC", 8],
    ["90 %", "85", 0.85],
    ["30 deg", "pi/2", Math.PI / 2],
  ])("takes %s set to %s", async (input, text, si) => expect(await set(input, text)).toBeCloseTo(si, 9));

  it.each([
    ["100 kN", "5 kg", /force.*mass/],
    ["100 kN", "1,500", /ambiguous/],
    ["100 kN", "abc", /number/],
    ["100 kN", "1/0", /zero/],
    ["100 kN", "[1, 2]", /vector/],
    ["1500 rpm", "25 Hz", /2π/],
    ["25 Hz", "1500 rpm", /2π/],
    ["20 degC", "-300", /absolute zero/],
    ["20 degC", "5 deltaC", /difference/],
  ])("refuses %s set to %s", async (input, text, reason) => expect(set(input, text)).rejects.toThrow(reason));
});

it("underlines both operands and names their dimensions", async () => {
  const { program, frame, errors } = await runCalc("F = 10 kN\nL = 2 m\nx = F + L");
  expect(errors).toMatchObject([{ file: "main.md", line: 4, column: 5 }]);
  expect(excerpt(program.notebooks[0].document, diagnosticsOf(program, frame)[0])).toBe(
    ["x = F + L", "    ┬   ┬", "    │   length (m)", "    force (kN)"].join("\n"),
  );
});

it.each([
  ["s <= 200 MPa", 0.75],
  ["200 MPa >= s", 0.75],
  ["s <= 200 MPa and s <= 100 MPa", 1.5],
  ["s <= 200 MPa or s <= 100 MPa", 0.75],
  ["-s >= -200 MPa", 0.75],
  ["s*[1, 2] < 200 MPa", 1.5],
  ["s > 0", undefined],
  ["30 degC < 40 degC", undefined],
])("gives the utilisation of %s", async (condition, utilisation) => {
  expect((await runCalc(`s = 150 MPa\ncheck ok: ${condition}`)).cell("ok").utilisation).toBe(utilisation);
});
