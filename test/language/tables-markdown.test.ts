import { expect, test } from "vitest";
import { parseDocument } from "../../src/language/markdown/parse.ts";
import { readMarkdownTable } from "../../src/language/tables/markdown-table.ts";

const tableOf = (header, ...rows) =>
  [header, header.replace(/[^|]+/g, "-"), ...rows].map((row) => `|${row}|`).join("\n");
const read = (text) => readMarkdownTable(parseDocument(text).blocks[0].node);
const column = (...lines) => read(tableOf(...lines)).data.columns[0];

test.each([
  ["F [kN]", "F", "kN"],
  ["F (kN)", "F", "kN"],
  ["F, кН", "F", "кН"],
  ["d, мм.", "d", "мм"],
  ["F [kN] max", "F_max", "kN"],
  ["k (W/(m^2*K))", "k", "W/(m^2*K)"],
  ["Rated torque `T` [N*m]", "T", "N*m"],
  ["**Damping [N*m*s]**", "Damping", "N*m*s"],
  ["$F_r$ [kN]", "F_r", "kN"],
  ["Gear ratio [-]", "Gear_ratio", ""],
  ["Ratio (nominal)", "Ratio_nominal", ""],
  ["z, шт.", "z", ""],
])("the heading %s", (heading, name, unit) => {
  expect(column(heading, "2")).toEqual({ name, title: expect.any(String), type: "number", unit, values: [2] });
});

test("brackets over text are no unit", () => {
  expect(column("Class (A)", "x")).toMatchObject({ name: "Class_A", type: "text", unit: "" });
});

test.each([
  [
    ["7,5", "1,500", "0,125"],
    [7.5, 1.5, 0.125],
  ],
  [
    ["1,500", "2,000.5"],
    [1500, 2000.5],
  ],
  [
    ["12 500", "12\u202f500,5", "1'000"],
    [12500, 12500.5, 1000],
  ],
  [
    ["−3", "–0.5", "+2", ".5", "1.125"],
    [-3, -0.5, 2, 0.5, 1.125],
  ],
  [
    ["1,2e3", "2·10⁻³", "~~5~~ 600"],
    [1200, 0.002, 600],
  ],
])("the numbers %j", (cells, values) => {
  expect(column("x", ...cells)).toEqual({ name: "x", title: "x", type: "number", unit: "", values });
});

test.each([
  [" ", /row 2 of column F: the cell is empty/],
  ["—", /row 2 .* not a number/],
  ["1O", /"1O" is not a number/],
  ["1 2", /not a number/],
  ["1e999", /not a number/],
  ["{{a}} 5", /not a number/],
  ["1,500", /may be 1.5 or 1500/],
  ["5 N", /not in the column's unit/],
])("the cell %j is a fault", (cell, message) => {
  const { values, fault } = column("F [kN]", "1", cell, "3 kN");
  expect(values).toEqual([1, expect.any(String), 3]);
  expect(fault).toEqual({ index: 1, message: expect.stringMatching(message) });
});

test("faults of a whole column", () => {
  expect(column("F (kn)", "1").fault.message).toMatch(/column F: .*kn/);
  expect(column("F [k N]", "1").fault.message).toMatch(/column F: /);
  expect(column("P [kW]|P [hp]", "1|2").fault.message).toMatch(/2 columns are named P/);
  expect(column("F [kN]", "N", "1").fault.message).toMatch(/two units/);
});

test("models that look like quantities are text", () => {
  expect(column("Steel", "40K", "20K")).toMatchObject({ type: "text", values: ["40K", "20K"] });
});

test("formulas are counted from below a row of units", () => {
  const text = tableOf("Part|F", " |kN", "a|1", "b|**{{ 2*Q }}**");
  const { data, formulas } = read(text);
  expect(data.columns).toMatchObject([{ values: ["a", "b"] }, { unit: "kN", values: [1, 0] }]);
  const from = text.indexOf(" 2*Q ");
  expect(formulas).toEqual([{ column: 1, row: 1, span: { from, to: from + 5 } }]);
});
