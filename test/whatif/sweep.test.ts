import { expect, test } from "vitest";
import { calc } from "../support.ts";
import { command } from "./support.ts";

const ROD = `
F = 10 kN @range 10..30
A = 100 mm^2
s = F/A -> MPa
check ok: s <= 150 MPa`;

const lines = async (source, ...args) => (await command("sweep", source, ...args)).out.trimEnd().split("\n");

test.each(["F=10..20", "F=10kN..20 kN", "F=10000N..0.02MN"])("lists N rows for --vary %s", async (vary) => {
  expect(await lines(ROD, "--vary", vary, "--steps", "3")).toEqual([
    "F [kN],s [MPa],ok",
    "10,100,true",
    "15,150,true",
    "20,200,false",
  ]);
});

test("makes a grid, with the first input slowest", async () => {
  const rows = await lines(ROD, "--vary", "F", "--vary", "A=200..100", "--steps", "3", "--steps", "2", "--only", "s");
  expect(rows).toEqual([
    "F [kN],A [mm^2],s [MPa]",
    "10,200,50",
    "10,100,100",
    "20,200,100",
    "20,100,200",
    "30,200,150",
    "30,100,300",
  ]);
});

test("takes --set, and prints JSON", async () => {
  const { json } = await command("sweep", ROD, "--vary", "F=10..20", "--steps", "2", "--set", "A=50", "--json");
  expect(json.columns[1]).toMatchObject({ name: "s", unit: "MPa" });
  expect(json.rows).toEqual([
    { F: 10, s: 200, ok: false },
    { F: 20, s: 400, ok: false },
  ]);
});

test("steps through round values, zero included", async () => {
  const rows = await lines("t = 5 degC\nd = t - 1 degC", "--vary", "t=-0.1..0.2", "--steps", "4");
  expect(rows.slice(1).map((row) => row.split(",")[0])).toEqual(["-0.1", "0", "0.1", "0.2"]);
});

test("leaves a failed cell empty, says why, and recovers in the next row", async () => {
  const { out, err, code } = await command(
    "sweep",
    "x = 1\ny = 1/x\nz = 2*y\nw = x + 1",
    "--vary",
    "x=-1..1",
    "--steps",
    "3",
  );
  expect(out).toBe("x,y,z,w\n-1,-1,-2,0\n0,,,1\n1,1,2,2\n");
  expect(err).toMatch(/y cannot be evaluated in 1 of 3 rows, first at x = 0:\s+main.md:3:\d+ +division by zero/);
  expect(code).toBe(0);
});

test("keeps text from running as a formula in a spreadsheet", async () => {
  const rows = await lines('x = 1\nt = if x < 2 then "=1+1" else "a, b"', "--vary", "x=1..2", "--steps", "2");
  expect(rows).toEqual(["x,t", `1,"'=1+1"`, '2,"a, b"']);
});

test("lists the fields of a chosen row", async () => {
  const table = "Table motors: Motors\n\n| type | P [kW] |\n|---|---|\n| A | 3 |\n| B | 5 |\n\n";
  const book = { "m.md": table + calc("need = 2 kW\nm = first(motors, motors.P >= need)") };
  expect(await lines(book, "--vary", "need=2..6", "--steps", "3")).toEqual([
    "need [kW],m.type,m.P [kW]",
    "2,A,3",
    "4,B,5",
    "6,,",
  ]);
});

test("names the notebook where two results share a name", async () => {
  const book = { "1.md": calc("x = 1\ny = 2*x"), "2.md": calc('import x from "./1.md"\ny = 3*x') };
  expect(await lines(book, "--vary", "x=1..2", "--steps", "2")).toEqual(["x,1:y,2:y", "1,2,3", "2,4,6"]);
});

test("exits 1 on an error in the notebook, and still lists the rest", async () => {
  const { code, out, err } = await command("sweep", `${ROD}\nbad = F + A`, "--vary", "F", "--steps", "2");
  expect([code, out.split("\n")[1]]).toEqual([1, "10,100,true"]);
  expect(err).toContain("cannot add");
});

test.each([
  [[], "give --vary"],
  [["--vary", "A"], "NAME=A..B"],
  [["--vary", "F=10"], "NAME=A..B"],
  [["--vary", "F=1m..2m"], "is a force"],
  [["--vary", "s=1..2"], "not an input"],
  [["--vary", "F", "--vary", "F"], "twice"],
  [["--vary", "F", "--steps", "2.5"], "whole number"],
  [["--vary", "F", "--steps", "0"], "whole number"],
  [["--vary", "F", "--vary", "A=1..2", "--steps", "5000"], "limit"],
  [["--vary", "F", "--only", "t"], "no cell named t"],
])("refuses %j in one line", async (args, cause) => {
  const { code, out, err } = await command("sweep", ROD, ...args);
  expect([code, out, err.trimEnd().split("\n").length]).toEqual([2, "", 1]);
  expect(err).toContain(cause);
});
