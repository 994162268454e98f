import path from "node:path";
import { describe, expect, it } from "vitest";
import { load, loadText } from "../../src/cli/library.ts";
import { Calculation } from "../../src/engine/calculation.ts";
import { workings } from "../browser/support.ts";
import { calc, PACKAGE, runCalc, scratch } from "../support.ts";

const LEVER = calc(`F = 2 kN
L = 500 mm
M = F*L -> N*m @printed 1000
M_2 = 2*M -> N*m @printed 2500
check ok: M <= 1250 N*m`);

describe("the library", () => {
  it("reads results, checks and verdicts", async () => {
    const lever = await loadText(LEVER);
    expect(lever.get("M")).toStrictEqual({
      notebook: "notebook",
      name: "M",
      kind: "formula",
      value: 1000,
      unit: "N*m",
      si: 1000,
      printed: { value: "1000", verdict: "agrees" },
    });
    expect(lever.get("M_2").printed.verdict).toBe("differs");
    expect(lever.get("ok")).toMatchObject({ value: true, utilisation: 0.8 });
  });

  it("takes inputs as they are typed, keeps earlier ones, and audits at the file's own", async () => {
    const lever = await loadText(LEVER);
    lever.set({ F: "1,5 kN" });
    lever.set({ L: 2000 });
    expect(lever.get("M")).toMatchObject({ value: 3000, printed: { verdict: "agrees" } });
    expect(lever.get("ok").value).toBe(false);
    lever.reset();
    expect(lever.get("M").value).toBe(1000);
  });

  it.for([
    [{ L: "3 kg" }, /cannot set L to 3 kg: .*length/],
    [{ L: NaN }, /finite number/],
    [{ L: undefined }, /finite number/],
    [{ L: [1, 2] }, /cannot set L/],
    [{ L: "" }, /needs a value/],
    [{ M: 3 }, /not an input but a formula/],
    [{ LL: 3 }, /no cell named LL/],
  ])("refuses %o and changes nothing", async ([wrong, message]) => {
    const lever = await loadText(LEVER);
    const before = lever.report();
    expect(() => lever.set({ F: "9 kN", ...wrong })).toThrow(message);
    expect(lever.report()).toEqual(before);
  });

  it("refuses inputs that are not one object", async () => {
    const lever = await loadText(LEVER);
    for (const wrong of ["F", undefined, new Map([["F", 3]])]) expect(() => lever.set(wrong)).toThrow(/one object/);
  });

  it("sets vectors and texts, and hands out copies", async () => {
    const notebook = await loadText(calc('F = [1, 2] kN\nsteel = "C45"\nk = 1\ntotal = k*sum(F) -> kN'));
    notebook.set({ F: [3, 4], steel: "40X" });
    notebook.get("F").si[0] = 0;
    notebook.set({ k: 1e21 });
    expect(notebook.get("total").value / 7e21).toBeCloseTo(1, 12);
    expect(notebook.get("steel").value).toBe("40X");
  });

  it("says why a cell has no value, until an input cures it", async () => {
    const notebook = await loadText(calc("x = 0\ny = 1/x\nz = 2*y"));
    expect(notebook.report().errors).toMatchObject([{ file: "notebook.md", line: 3 }]);
    expect(() => notebook.get("z")).toThrow(/z has no value: notebook.md:3:/);
    notebook.set({ x: 4 });
    expect(notebook.get("z").value).toBe(0.5);
    expect(notebook.report().errors).toEqual([]);
  });

  it("reads a book from memory, with its tables and the library of cells", async () => {
    const book = await loadText({
      "./1-loads.md": calc('t = table("data/loads.csv")\nr = last(t)\nP = max(t.F) -> kN'),
      "2-bearing.md": calc('import P from "./1-loads.md"\nb = use "bearing-life" with C = 100 kN, P = P, n = 100 rpm'),
      "data/loads.csv": new TextEncoder().encode("F [kN]\n10\n4\n"),
    });
    expect(book.get("2-bearing:b.L_10").value).toBeCloseTo(1000, 9);
    expect(book.get("r.F").value).toBe(4);
    expect(() => book.get("b.nothing")).toThrow(/b has no value named nothing/);
    for (const cell of book.report().cells) expect(book.get(`${cell.notebook}:${cell.name}`)).toEqual(cell);
  });

  it("reads no file of the disk for a text", async () => {
    const notebook = await loadText(calc('import Q from "notebooks/charging-machine/2-drives.md"'));
    expect(notebook.report().errors[0].message).toMatch(/not among the files given/);
    await expect(loadText({ "loads.csv": "F" })).rejects.toThrow(/no notebook/);
  });

  it("keeps to the folder unless root widens it", async () => {
    const root = scratch({ "a.md": calc("x = 2"), "job/b.md": calc('import x from "../a.md"\ny = 3*x') });
    expect((await load(path.join(root, "job"))).report().errors[0].message).toMatch(/outside the folder/);
    expect((await load(path.join(root, "job"), { root })).get("y").value).toBe(6);
    await expect(load(path.join(root, "c.md"))).rejects.toThrow(/no such file/);
  });

  it("reports a book exactly as run --json does", async () => {
    const book = await load(path.join(PACKAGE, "notebooks/charging-machine"));
    book.set({ "2-drives:Q": "120 kN" });
    const { stdout } = workings(["run", "notebooks/charging-machine", "--set", "2-drives:Q=120kN", "--json"]);
    expect(book.report()).toStrictEqual(JSON.parse(stdout));
  });

  it("recomputes only what an input drives, once", async () => {
    const { program } = await runCalc("a = 1\nb = 2\nx = 2*a\ny = 2*b\nz = x + a");
    const calculation = new Calculation(program, new Map());
    const computed = [];
    for (const cell of program.cells) {
      const { evaluate } = cell;
      cell.evaluate = (frame) => (computed.push(cell.name), evaluate(frame));
    }
    calculation.set(new Map([[program.notebooks[0].names.get("a"), 5]]));
    expect(computed).toEqual(["x", "z"]);
  });
});
