import { deflateRawSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readTable } from "../../src/language/tables/read.ts";
import { sheetXml, workbook } from "./tables-workbook.ts";

const open = async (bytes, options = {}) => (await readTable(bytes, "t.xlsx", options)).columns;
const read = (...rows) => open(workbook({ Data: sheetXml(rows) }));
const styled = (style, value) => [`s="${style}"`, `<v>${value}</v>`];

test("a title, a margin, a row of units, and numbers stored as text", async () => {
  const rows = [["Loads"], [], [null, "Part", "F"], [null, null, "kN"], [null, " a ", 1.125], [null, "b", "7,5"]];
  expect(await read(...rows)).toEqual([
    { name: "Part", title: "Part", type: "text", unit: "", values: ["a", "b"] },
    { name: "F", title: "F", type: "number", unit: "kN", values: [1.125, 7.5] },
  ]);
});

test.each(["eta", "eta [%]"])("under %s, a percentage is what the sheet shows", async (heading) => {
  const [column] = await read([heading], [styled(2, 0.07)], [styled(3, 0.955)]);
  expect(column).toMatchObject({ unit: "%", values: [7, 95.5] });
});

test("a percent sign that is only text does not scale", async () => {
  expect((await read(["eta [%]"], [styled(4, 95)]))[0].values).toEqual([95]);
});

test.each([
  [['t="e"', "<f>1/0</f><v>#DIV/0!</v>"], /row 4 of column F: "#DIV\/0!"/],
  [["", "<f>A2*2</f>"], /row 4 .*NOT-CALCULATED/],
  [styled(1, 45413), /row 4 .*"2024-05-01" is a date/],
  [['t="b"', "<v>0</v>"], /"FALSE" is not a number/],
])("the cell %j is a fault, even alone in the last row", async (cell, message) => {
  const [column] = await read(["F [kN]"], [["", "<f>1+1</f><v>2</v>"]], [], [cell]);
  expect(column.values[0]).toBe(2);
  expect(column.fault).toEqual({ index: 1, message: expect.stringMatching(message) });
});

test("sheets", async () => {
  const bytes = workbook({
    Cover: sheetXml([["Report"], [2024]]),
    A: sheetXml([["a"], [1], [2]]),
    "R&amp;D": sheetXml([["b"], [3]]),
  });
  expect((await open(bytes))[0].name).toBe("a");
  expect((await open(bytes, { sheet: "r&d" }))[0].name).toBe("b");
  expect((await open(bytes, { sheet: "3" }))[0].name).toBe("b");
  await expect(open(bytes, { sheet: "B" })).rejects.toThrow('no sheet "B": choose from "Cover", "A", "R&D"');
});

test("a damaged workbook, and an archive of something else", async () => {
  await expect(open(workbook({ A: sheetXml([["a"], [1]]) }).subarray(0, 100))).rejects.toThrow(/damaged/);
  await expect(open(zipSync({ "content.xml": new Uint8Array(1) }))).rejects.toThrow(/not an .xlsx workbook/);
});

test("one cell in the far corner does not fill memory", async () => {
  const bytes = workbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' });
  await expect(open(bytes)).rejects.toThrow(/over a million cells/);
});

test("a workbook that unpacks past the limit is refused, whatever size it declares", async () => {
  const data = deflateRawSync(Buffer.alloc(110e6), { level: 1 });
  const header = Buffer.alloc(30);
  header.write("PK\x03\x04");
  header.writeUInt16LE(8, 8);
  header.writeUInt32LE(data.length, 18);
  header.writeUInt32LE(100, 22);
  header.writeUInt16LE("a.xml".length, 26);
  await expect(open(Buffer.concat([header, Buffer.from("a.xml"), data]))).rejects.toThrow(
    /unpacks to more than 100 MB/,
  );
});
