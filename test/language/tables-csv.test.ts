import { expect, test } from "vitest";
import { ReadError } from "../../src/language/read-error.ts";
import { readTable } from "../../src/language/tables/read.ts";

const read = async (text, options = {}) =>
  (await readTable(typeof text === "string" ? Buffer.from(text) : text, "t.csv", options)).columns;

const CLEAN = [
  { name: "Part", title: "Part", type: "text", unit: "", values: ["a", "b"] },
  { name: "F", title: "F", type: "number", unit: "kN", values: [7.5, -1250] },
];

test.each([
  ["commas", "Part,F [kN]\na,7.5\nb,-1250\n"],
  ["semicolons", "Part;F, kN\r\na;7,5\r\nb;−1 250\r\n"],
  ["points as groups", "Part;F (kN)\na;7,50\nb;-1.250"],
  ["commas as groups", 'Part,F [kN]\na,7.5\nb, "-1,250"'],
  ["tabs in UTF-16", Buffer.from("\ufeffPart\tF [kN]\r\na\t7,5\r\nb\t-1250", "utf16le")],
  ["spaces", "Part   F [kN]\na      7,5\nb    -1250"],
  ["a sep= line", "\ufeffsep=:\nPart:F [kN]\na:7.5\nb:-1250"],
  ["a title", "Loads, 2024; draft\n\nPart,F [kN]\na,7.5\nb,-1250"],
  ["a title block", "Author;Ann\nRevision;2\nPart;F [kN]\na;7,5\nb;-1250"],
  ["a row of units", "Loads;\nPart;F\n;kN\na;7,5\nb;-1250"],
  ["empty rows and columns", ";;;\n; Part ; F [kN] ;\n\n;a\u00a0; 7,5;\n;;;\n;b;-1250 ;\n\x1a"],
  ["notes", "# by the logger\nPart,F [kN]\na,7.5\n# a pause\nb,-1250\n\nSource: the maker"],
  ["units in the cells", "Part,F\na,7.5 kN\nb,-1250 kN"],
])("a file with %s reads as a clean one", async (_, text) => expect(await read(text)).toEqual(CLEAN));

test("Windows-1251", async () => {
  const [column] = await read(Buffer.from("F, \xea\xcd\r\n7,5\r\n12,25", "latin1"));
  expect(column).toMatchObject({ name: "F", unit: "кН", values: [7.5, 12.25] });
});

test.each([
  ["F [kN]\n1,5\n2,5", {}, [[1.5, 2.5]]],
  ["F, kN\n1\n2", {}, [[1, 2]]],
  [
    "x,h\n1,5\n2,5",
    {},
    [
      [1, 2],
      [5, 5],
    ],
  ],
  ["x,y,z\n1,200,300", {}, [[1], [200], [300]]],
  ["F,Q\nkN,kN\n1,5", { decimal: "," }, [[1], [5]]],
  ["a\tb\tc\n1\t117 963,1\t100", {}, [[1], [117963.1], [100]]],
  ["F,kN\n1,5", { decimal: "," }, [[1.5]]],
  ["gear,rpm\n1,5", { decimal: "." }, [[1], [5]]],
  ["a;b\n1,500;2,5", {}, [[1.5], [2.5]]],
  ["a;b\n1,500;2", { decimal: "," }, [[1.5], [2]]],
  ["a;b\n1,500;2", { decimal: "." }, [[1500], [2]]],
  ["a,b\n1.500,2", {}, [[1.5], [2]]],
  ["d,10,20\n1,2,3", {}, [[1], [2], [3]]],
  [
    ",a\n0,5\n1,6",
    {},
    [
      [0, 1],
      [5, 6],
    ],
  ],
  ["Names\na,b\nx,y", {}, [["x"], ["y"]]],
])("%j with %j", async (text, options, values) => {
  expect((await read(text, options)).map((column) => column.values)).toEqual(values);
});

test("percent signs give the unit", async () => {
  expect((await read("a;eta\n1;95%\n2;7,5 %"))[1]).toMatchObject({ unit: "%", values: [95, 7.5] });
});

test.each([
  ["a;F\n1;1,500", 0, /row 2 of column F: "1,500" may be 1.5 or 1500: add decimal = /],
  ["a;F\n1;1.500", 0, /may be 1500 or 1.5/],
  ["a;F\n1.1;1,500", 0, /may be/],
  ["Loads\n\na,F\nx,1\n\ny,\nz,3", 1, /row 6 of column F: the cell is empty/],
  ["a,F\nx,1\ny\nz,3", 1, /row 3 .* empty/],
  ["a,F\nx,abc\ny,2\nz,3", 0, /row 2 .* "abc" is not a number/],
  ["a,F\nx,1\ny,#DIV/0!", 1, /spreadsheet's error/],
  ["a;F\nx;1\ny;01.05.2024", 1, /is a date/],
  ["a,F\nx,5%\ny,0.05", 1, /not in the column's unit/],
])("%j has a fault in one column", async (text, index, message) => {
  const [first, second] = await read(text);
  expect(first.fault).toBeUndefined();
  expect(second.fault).toEqual({ index, message: expect.stringMatching(message) });
});

test.each([
  ["", {}, /no table/],
  ["1,2\n3,4", {}, /no headings/],
  ["a,b\n", {}, /no rows/],
  ["a,b\nx,7,5\ny,2", {}, /row 2 has 3 cells/],
  ['a,b\n1,"x\n2,y', {}, /row 2 has a double quote/],
  ["a,b\nx,1\ny,2\nTotal,3", {}, /row 4 is a total/],
  ["F,kN\n1,5", {}, /one number or two/],
  ["<html><table>", {}, /web page/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), {}, /old .xls/],
  ["a\n1", { delimiter: ";" }, /no option delimiter/],
  ["a\n1", { decimal: ";" }, /not a decimal mark/],
  ["a\n1", { sheet: "1" }, /no sheets/],
])("%j with %j is refused", async (text, options, message) => {
  const error = await read(text, options).catch((error) => error);
  expect(error).toBeInstanceOf(ReadError);
  expect(error.message).toMatch(message);
});

test("over a million cells are refused", async () => {
  await expect(read(`a,b,c,d\n${"1,2,3,4\n".repeat(250_001)}`)).rejects.toThrow(/over a million cells/);
});
