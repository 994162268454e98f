import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { openFolder } from "../../src/cli/folder.ts";
import { load } from "../../src/cli/load.ts";
import { startServer } from "../../src/cli/server/server.ts";
import { toSettings } from "../../src/engine/inputs.ts";
import { editScenario, readScenario, writeScenario } from "../../src/engine/scenario.ts";
import { toTabbed } from "../../src/page/sheet/values.ts";
import { workings } from "../browser/support.ts";
import { start } from "../server/support.ts";
import { calc, scratch } from "../support.ts";
import { BOOK, inFolder } from "./book.ts";

const withScenario = (text) => scratch({ ...BOOK, "scenarios/a.txt": text });
const settings = async (given, scenario = "a", set = []) => toSettings((await load(given, { scenario, set })).inputs);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("--scenario", () => {
  it("means the same for a chapter, its book and a folder of books", async () => {
    const top = scratch(
      inFolder("crane", { ...BOOK, "scenarios/Тяжёлый груз.txt": "Q = 0.2 MN\n2-beam:r = 3 mm\nW = 1 L" }),
    );
    const at = (given) => settings(path.join(top, given), "Тяжёлый груз".normalize("NFD"));
    const all = { "1-load:Q": "200 kN", "2-beam:r": "3 mm", "2-beam:W": "1000 cm^3" };
    expect(await at("crane")).toEqual(all);
    expect(await at("crane/2-beam.md")).toEqual(all);
    expect(await at("crane/1-load.md")).toEqual({ "1-load:Q": "200 kN" });
    expect(await at("")).toEqual(inFolder("crane", all));
  });

  it("takes every book's scenario of a name, or one book's", async () => {
    const book = (text) => ({ ...BOOK, "scenarios/a.txt": text });
    const top = scratch({ ...inFolder("x", book("Q = 1 kN")), ...inFolder("y", book("Q = 2 kN")) });
    expect(await settings(top)).toEqual({ "x/1-load:Q": "1 kN", "y/1-load:Q": "2 kN" });
    expect(await settings(top, "y/a")).toEqual({ "y/1-load:Q": "2 kN" });
  });

  it("lies under --set, and is no notebook", () => {
    const book = withScenario("Q = 200 kN\nW = 1 L");
    const { cells } = JSON.parse(workings(["run", book, "--json", "--scenario", "a", "--set", "Q=300"]).stdout);
    expect(cells.find(({ name }) => name === "s").value).toBeCloseTo(150);
    expect([...new Set(cells.map(({ notebook }) => notebook))]).toEqual(["1-load", "2-beam"]);
  });

  it("reads a file as an editor on Windows saves it", async () => {
    const text = '# Зима\r\n\r\n\t1-load.md : Q=7,5 кН  # note\r\ngrade = "No #2" # note\r\n';
    for (const bytes of [text, `\ufeff${text}`, utf16(text)])
      expect(await settings(withScenario(bytes))).toEqual({ "1-load:Q": "7.5 kN", "1-load:grade": '"No #2"' });
  });

  it.each([
    ["Q = 5 kg", /mass/],
    ["Q = 5", /needs its unit: write 5 kN/],
    ["1-load:grade2 = 1", /did you mean grade/],
    ["Q =", /has no value/],
    ["Q 5 kN", /write NAME = VALUE/],
    ["M = 5 kN*m", /not an input/],
    ["nothing = 5 kN", /no cell named nothing/],
    ["r = 1 m", /write 1-load:r or 2-beam:r/],
    ["2-baem:r = 1 m", /did you mean 2-beam/],
    ['1-load:grade = "b"', /set on line 1 too/],
  ])("gives the file and the line of %s, for a book and for a chapter", async (line, message) => {
    const book = withScenario(`grade = "a"\n\n${line}\n`);
    for (const given of [book, path.join(book, "1-load.md")]) {
      const error = await settings(given).catch((error) => error);
      expect(error.message).toMatch(/^scenarios\/a\.txt:3: /);
      expect(error.message).toMatch(message);
    }
  });

  it("takes a text only in straight quotes", async () => {
    for (const text of ["grade = No #2", "grade = “S355”"])
      await expect(settings(withScenario(text))).rejects.toThrow("a.txt:1: grade is a text");
  });

  it("suggests or lists the names, in one line", async () => {
    const book = scratch({ ...BOOK, "scenarios/heavy.txt": "", "scenarios/light.txt": "", "out.txt": "Q = 1 kN" });
    const { status, stderr } = workings(["check", book, "--scenario", "haevy"]);
    expect([status, stderr]).toEqual([2, 'workings: there is no scenario "haevy": did you mean "heavy"?\n']);
    await expect(settings(book, "../out")).rejects.toThrow('choose from "heavy", "light"');
    await expect(settings(scratch(BOOK))).rejects.toThrow("none is saved yet");
  });

  it("follows no link out of the folder", async () => {
    const outside = scratch({ "a.txt": "Q = 1 kN" });
    const [first, second] = [scratch(BOOK), scratch({ ...BOOK, "scenarios/b.txt": "" })];
    symlinkSync(outside, path.join(first, "scenarios"));
    symlinkSync(path.join(outside, "a.txt"), path.join(second, "scenarios/a.txt"));
    for (const book of [first, second]) await expect(settings(book)).rejects.toThrow("outside the folder");
  });
});

describe("a scenario's text", () => {
  it("gives back what was saved, whatever the chapter is called", async () => {
    const code = 'T = 20 degC\nv = [1, 2] kN\nlabel = "a"\nk = 5 %';
    const top = scratch({
      "b/pump #2=x.md": calc(`import g from "../c/data.md"\n${code}`),
      "c/data.md": calc("g = 1 m"),
    });
    const set = ["T=-5", "v=[3, 4.5]", 'label=say "#1"', "k=7", "g=2"];
    const { program, inputs } = await load(top, { set });
    const text = writeScenario("b", inputs);
    expect(text).toContain("../c/data:g = 2 m\n");
    expect(readScenario(program, { book: "b", name: "a", text })).toMatchObject({ inputs, faults: [] });
  });

  it("keeps its comments and its other lines through an edit", async () => {
    const { program } = await load(scratch(BOOK));
    const scenario = { book: "", name: "a", text: "# Winter\nQ = 1 kN  # iced\nW=1 L" };
    const edit = (id, value) =>
      editScenario(
        scenario,
        readScenario(program, scenario),
        program.cells.find((cell) => cell.id === id),
        value,
      );
    expect(edit("1-load:Q", 2000)).toBe("# Winter\nQ = 2 kN  # iced\nW=1 L");
    expect(edit("1-load:Q")).toBe("# Winter\n# iced\nW=1 L");
    expect(edit("2-beam:r", 0.004)).toBe(`${scenario.text}\n2-beam:r = 4 mm\n`);
  });
});

describe("the server", () => {
  const named = (name, text = "Q = 1 kN\n", book = "") => ({ book, name, text });
  async function serving(folder) {
    const { url, close } = await startServer(await openFolder(folder), { port: 0 });
    onTestFinished(close);
    const headers = { "Content-Type": "application/json" };
    return async (before, after) =>
      (await fetch(`${url}-/scenarios`, { method: "POST", headers, body: JSON.stringify({ before, after }) })).status;
  }

  it("saves, edits in the file's own encoding, renames and deletes", async () => {
    const book = withScenario(utf16("Q = 1 kN\r\n"));
    const change = await serving(book);
    expect(await change(undefined, named("重い"))).toBe(200);
    expect(await change(named("a"), named("A", "Q = 2 kN\n"))).toBe(200);
    expect(readFileSync(path.join(book, "scenarios/A.txt"))).toEqual(utf16("Q = 2 kN\r\n"));
    expect(await change(named("A", "Q = 2 kN\n"))).toBe(200);
    expect(readdirSync(path.join(book, "scenarios"))).toEqual(["重い.txt"]);
  });

  it("lists and edits the scenarios at the top of a folder of books, as each book reads them", async () => {
    const text = "x/1-load:Q = 1 kN\nz = 2\n";
    const top = scratch({ ...inFolder("x", BOOK), "y/a.md": calc("z = 1"), "scenarios/all.txt": text });
    const { ask, post } = await start(top);
    const { program } = await load(top);
    for (const [book, expected] of [
      ["x", { "x/1-load:Q": "1 kN" }],
      ["y", { "y/a:z": "2" }],
    ]) {
      const { all, bookInputs } = JSON.parse((await ask(`/-/scenarios?book=${book}`)).text);
      expect(all).toEqual([named("all", text)]);
      const notebooks = program.notebooks.filter((each) => each.path.startsWith(book));
      const { inputs, faults } = readScenario({ ...program, notebooks }, all[0], bookInputs);
      expect([toSettings(inputs), faults]).toEqual([expected, []]);
    }
    expect((await post("/-/scenarios", { before: named("all", text), after: named("all", "z = 3") })).status).toBe(200);
    expect(await settings(top, "all")).toEqual({ "y/a:z": "3" });
  });

  it("keeps each line on its own input when a save has renamed it", async () => {
    const [base, text] = [calc("a = 1\nb = 2\nc = 3"), calc("b = 1\na = 2\nc = 3")];
    const book = scratch({ "n.md": base, "scenarios/s.txt": "# Swapped\r\na = 10\r\nn:b = 20 # two\r\nc=30\r\n" });
    const renamed = ["at", "ba", "tb"].map(([from, to]) => ({ from, to }));
    await (await start(book)).post("/-/save", { files: [{ path: "n.md", base, text, renamed }] });
    expect(readFileSync(path.join(book, "scenarios/s.txt"), "utf8")).toBe(
      "# Swapped\r\nn:b = 10\r\nn:a = 20 # two\r\nc=30\r\n",
    );
  });

  it("overwrites nothing that the page has not seen", async () => {
    const book = scratch({ ...BOOK, "scenarios/a.txt": "Q = 9 kN\n", "scenarios/b.txt": "Q = 1 kN\n" });
    const change = await serving(book);
    const refused = [[undefined, named("A")], [named("b"), named("a")], [named("a"), named("a", "")], [named("a")]];
    for (const [before, after] of refused) expect(await change(before, after)).toBe(409);
    expect(readFileSync(path.join(book, "scenarios/a.txt"), "utf8")).toBe("Q = 9 kN\n");
    const both = await Promise.all([change(undefined, named("c")), change(undefined, named("c", ""))]);
    expect(both.sort()).toEqual([200, 409]);
  });

  it("writes nowhere but in a book's own folder of scenarios", async () => {
    const outside = scratch({ "a.txt": "Q = 1 kN\n", "n.md": "" });
    const top = scratch({ ...inFolder("x", BOOK), ...inFolder("y", { ...BOOK, "scenarios/b.txt": "" }) });
    symlinkSync(outside, path.join(top, "x/scenarios"));
    symlinkSync(outside, path.join(top, "z"));
    symlinkSync(path.join(outside, "a.txt"), path.join(top, "y/scenarios/a.txt"));
    const change = await serving(top);
    for (const name of ["../out", "..\\out", "", ".hidden", "NUL", "я".repeat(101)])
      expect(await change(undefined, named(name, "", "y")), name).toBe(409);
    for (const book of ["..", "z", outside]) expect(await change(undefined, named("c", "", book))).toBe(404);
    for (const book of ["x", "@cells"]) expect(await change(undefined, named("c", "", book))).toBe(403);
    expect(await change(named("a", undefined, "y"), named("a", "", "y"))).toBe(403);
    expect(await change(null, 5)).toBe(400);
    expect(readdirSync(outside).sort()).toEqual(["a.txt", "n.md"]);
    expect(readFileSync(path.join(outside, "a.txt"), "utf8")).toBe("Q = 1 kN\n");
  });
});

it("copied text is never a spreadsheet's formula", () => {
  expect(toTabbed([["=1+1", "-5", "-x", "a\tb", '"q']])).toBe(`'=1+1\t-5\t'-x\ta b\t"""q"`);
});
