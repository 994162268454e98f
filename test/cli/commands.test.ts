import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { workings } from "../browser/support.ts";
import { calc, scratch } from "../support.ts";

const BOOK = {
  "book/1-drive.md": calc("P = 75 kW\nn = 980 rpm\nk = 1"),
  "book/10-end.md": calc("k = 3"),
  "book/2-shaft.md": calc(
    'import P, n from "./1-drive.md"\nT = P/n -> N*m @printed 731 @note "Rounded" # Torque\ncheck ok: T <= 800 N*m @claimed pass',
  ),
};
const inScratch = (files, ...args) => workings(args, { cwd: scratch(files) });

describe("run", () => {
  it("prints a book as JSON, in file order", () => {
    const { stdout, status } = inScratch(BOOK, "run", "book", "--json");
    const { cells, errors, warnings } = JSON.parse(stdout);
    expect([status, errors, warnings]).toEqual([0, [], []]);
    expect([...new Set(cells.map(({ notebook }) => notebook))]).toEqual(["1-drive", "2-shaft", "10-end"]);
    const torque = expect.closeTo(75e3 / ((980 * Math.PI) / 30), 9);
    expect(cells.slice(3, 5)).toMatchObject([
      {
        name: "T",
        kind: "formula",
        value: torque,
        unit: "N*m",
        si: torque,
        note: "Rounded",
        printed: { value: "731", verdict: "agrees" },
      },
      { name: "ok", kind: "check", value: true, claimed: true },
    ]);
  });

  it("takes --set with a unit, without one, and with a notebook", () => {
    const { stdout } = inScratch(BOOK, "run", "book", "--set", "P=10hp", "--set", "n=100", "--set", "10-end:k=7");
    expect(stdout).toMatch(/T = 712\.1 N·m[^]*k = 7/);
  });

  it("prints the other cells, underlines the error and exits with 1", () => {
    const { stdout, stderr, status } = inScratch({ "a.md": calc("F = 1 kN\nx = F + 1 m") }, "run", "a.md");
    expect([status, stdout]).toEqual([1, "a.md\n  F = 1 kN\n"]);
    expect(stderr).toMatch(/^a.md:3:5 {2}cannot add a force and a length.*\n {2}x = F \+ 1 m\n {6}┬ {3}┬──/);
  });

  it.each([
    [["run", "bok"], /did you mean book/],
    [["run", "book", "--set", "p=1"], /did you mean P/],
    [["run", "book", "--set", "P=1m"], /power.*length/],
    [["run", "book", "--set", "T=1"], /not an input/],
    [["run", "book", "--set", "k=1"], /1-drive:k or 10-end:k/],
    [["run", "book", "--set", "P"], /NAME=VALUE/],
    [["run"], /path/],
    [["export", "book", "-o", "a.txt"], /\.html/],
    [["export", "book", "-o", "none/a.html"], /folder/],
  ])("answers %j with one line and exit code 2", (args, message) => {
    const { stderr, status } = inScratch(BOOK, ...args);
    expect(stderr).toMatch(message);
    expect([status, stderr.trim().split("\n").length]).toEqual([2, 1]);
  });
});

it("check fails on a failed check, which run does not", () => {
  expect(inScratch(BOOK, "check", "book").status).toBe(0);
  const failed = inScratch(BOOK, "check", "book", "--set", "P=100");
  expect([failed.status, inScratch(BOOK, "run", "book", "--set", "P=100").status]).toEqual([1, 0]);
  expect(failed.stdout).toMatch(/2-shaft:ok FAILS at 122 %/);
});

it.each(["run", "check", "new", "serve", "export", "sweep", "margins", "simulate"])("%s has help", (command) => {
  expect(workings([command, "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`workings ${command}`),
  });
});

describe("files outside the folder", () => {
  const files = { "private.md": calc("secret = 4242"), "private.csv": "x\n4242\n", "private.svg": "<svg>4242</svg>" };

  it.each([
    calc('import secret from "../private.md"'),
    calc('a = use "../private.md"'),
    calc('a = use "./link.md"'),
    calc('import secret from "@cells/../../private.md"'),
    calc('t = table("../private.csv")'),
    calc('t = table("up/private.csv")'),
    "![](../private.svg)",
    "---\nlogo: up/private.svg\n---\n",
  ])("are refused in %j", (text) => {
    const cwd = scratch({ ...files, "job/a.md": text });
    symlinkSync(path.join(cwd, "private.md"), path.join(cwd, "job/link.md"));
    symlinkSync(cwd, path.join(cwd, "job/up"));
    const { stdout, status } = workings(["run", "job/a.md", "--json"], { cwd });
    expect([status, stdout.includes("4242")]).toEqual([1, false]);
    expect(stdout).toMatch(/outside the folder|no such file/);
  });

  it("are read with --root", () => {
    const all = { ...files, "job/a.md": calc('import secret from "../private.md"\ny = secret + 1') };
    expect(inScratch(all, "run", "job", "--root", ".").stdout).toContain("y = 4243");
  });
});

it("an export with errors leaves an earlier file whole, unless it is forced", () => {
  const cwd = scratch({ "a.md": calc("x = 1 m + 1 s"), "old.html": "earlier" });
  const run = (...args) => workings(["export", "a.md", ...args], { cwd }).status;
  expect([run("-o", "old.html"), readFileSync(path.join(cwd, "old.html"), "utf8")]).toEqual([1, "earlier"]);
  expect([run("-o", "new.html"), existsSync(path.join(cwd, "new.html"))]).toEqual([1, true]);
  expect(run("-o", "new.docx")).toBe(1);
  run("-o", "old.html", "--force");
  expect(readFileSync(path.join(cwd, "old.html"), "utf8")).toContain("cannot add a length and a time");
  expect(readdirSync(cwd).sort()).toEqual(["a.md", "new.html", "old.html"]);
});

it("does not say that a check fails at 100 %", () => {
  const { stdout } = inScratch({ "a.md": calc("s = 100.2 MPa\ncheck ok: s <= 100 MPa") }, "check", "a.md");
  expect(stdout).toContain("a:ok FAILS at 100.2 %");
});
