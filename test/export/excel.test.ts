import { describe, expect, it } from "vitest";
import { calc } from "../support.ts";
import { workbookOf } from "./support.ts";

/** The first cell of a notebook stands in C3. */
const lastFormula = async (code) => (await workbookOf(calc(code))).line("y").formula;

describe("a formula", () => {
  it.each([
    ["F = 2 kN\nL = 3 m\ny = F*L -> kN*m", "C3*C4"],
    ["F = 2 kN\nA = 3 mm^2\ny = F/A -> MPa", "C3/C4*1000"],
    ["a = 2 m\nb = 30 mm\ny = a - (b + 5 mm)", "C3-(C4+5)/1000"],
    ["x = 30 deg\ny = sin(x)", "SIN(C3*PI()/180)"],
    ["a = 3\ny = -a^2", "-(C3^2)"],
    ["a = 3\ny = 2^a^2", "2^(C3^2)"],
    ["a = -8\ny = a^(1/3)", "SIGN(C3)*ABS(C3)^(1/3)"],
    ["a = -8\ny = a^(2/3)", "ABS(C3)^(2/3)"],
    ["T = 20 degC\ny = T -> K", "C3+273.15"],
    ["T = 300 K\ny = T -> degC", "C3-273.15"],
    ['g = "A"\ny = if g == "a" then 1 else 2', 'IF(EXACT(C3,"a"),1,2)'],
    ["a = 1 m\nb = 2 m\ncheck y: a <= b", "C3<=C4+1E-12*ABS(C4)"],
    ["a = 1\ny = a != 0 and 1/a > 0", "IF(C3<>0,1/C3>0,FALSE)"],
    ["d = 2 m\narea(x) = pi*x^2/4\ny = area(2*d) -> m^2", "PI()*(2*C3)^2/4"],
    ["v = [1, 2, 3] kN\ny = sum(v)", "SUM(C3:C5)"],
  ])("%j", async (code, formula) => expect(await lastFormula(code)).toBe(formula));

  it("gives ATAN2 its x first", async () => {
    expect(await lastFormula("p = 1 m\nq = 2 m\ny = atan2(p, q) -> rad")).toContain("ATAN2(C4,C3)");
  });

  it("stays within Excel's limits when functions are written out", async () => {
    const functions = Array.from({ length: 10 }, (_, i) => `f${i + 1}(x) = sqrt(abs(f${i}(x) + f${i}(x + ${i})))`);
    const { cells, line } = await workbookOf(calc(`a = 1\nf0(x) = x*a\n${functions.join("\n")}\ny = f10(a)`));
    expect(line("y").formula).toBeDefined();
    expect(Math.max(...cells.map(({ formula = "" }) => formula.length))).toBeLessThan(8192);
  });
});

describe("a workbook", () => {
  it("holds the present inputs in the reader's units, with the results stored", async () => {
    const code = calc("L = 1 m # =1+1\nA = L^2\ncheck ok: L < 1 m");
    const { line, cells } = await workbookOf(code, { set: { L: "3.048 m" }, taste: { system: "us" } });
    expect(line("L")).toMatchObject({ value: 10, formula: undefined, unit: { value: "ft" } });
    expect(line("L").description).toMatchObject({ value: "=1+1", formula: undefined });
    expect(line("A").value).toBeCloseTo(100, 9);
    expect(line("ok")).toMatchObject({ value: false, unit: { value: "FAILS" } });
    expect(cells.find(({ sheet, value }) => sheet === "Summary" && value === "FAILS").formula).toBe("'main'!D5");
  });

  it("refers across chapters and into instances", async () => {
    const { line, names } = await workbookOf({
      "main.md": calc('import Q from "./loads.md"\nb = use "./part.md" with F = 2*Q\ny = b.M'),
      "loads.md": `---\ntitle: "Bob's loads: all"\n---\n${calc("Q = 5 kN")}`,
      "part.md": calc("F = 1 kN\nr = 2 m\nM = F*r"),
    });
    expect(names).toEqual(["Summary", "main", "Bob's loads  all"]);
    expect(line("b.F").formula).toBe("2*'Bob''s loads  all'!C3");
    expect(line("b.r")).toMatchObject({ value: 2, formula: undefined });
    expect(line("y")).toMatchObject({ formula: `C${line("b.M").row}`, value: 20 });
  });

  it("marks a root as a value, and all that rests on it", async () => {
    const { line, cells } = await workbookOf(
      calc("a = 4\nk = 2\nsolve x from 1: x^2 == a\nf(u) = u*x\ny = f(k)\nz = k*a"),
    );
    expect(line("x").formula).toBeUndefined();
    expect(line("x").value).toBeCloseTo(2, 9);
    expect(line("x").remark.value).toMatch(/^Value only/);
    expect(line("y").remark.value).toMatch(/Will not follow fully.* x$/);
    expect(line("y").remark.formula).toMatch(/^IF\(.*Steps.*"OUT OF DATE/);
    expect(line("z").remark).toBeUndefined();
    const watch = cells.find(({ sheet, formula }) => sheet === "Steps" && formula).formula;
    expect([watch.includes("C3"), watch.includes("C4")]).toEqual([true, false]);
  });

  it("shows an error as #N/A with its message, and a gap in a table too", async () => {
    const table = "Table t: rows\n\n| F [kN] |\n|---|\n| 1 |\n| – |\n| 3 |\n\n";
    const { line, cells } = await workbookOf(table + calc("x = 1 m + 1 kg\ny = 2*x"));
    expect(line("x")).toMatchObject({ formula: "NA()", remark: { value: expect.stringContaining("cannot add") } });
    expect(line("y").remark.value).toContain("waits for x");
    const column = cells.filter(({ sheet, column }) => sheet === "Tables" && column === "B");
    expect(column.map(({ value }) => value)).toEqual(["F [kN]", 1, "#N/A", 3]);
  });
});
