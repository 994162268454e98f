import fc from "fast-check";
import { expect, test } from "vitest";
import { ReadError } from "../../src/language/read-error.ts";
import { readTable } from "../../src/language/tables/read.ts";
import { parseUnit } from "../../src/units/parse.ts";
import { sheetXml, workbook } from "./tables-workbook.ts";

const RUNS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const NO_TIMEOUT = 0;

const PIECES = [
  ...["\n", "\n", "\r\n", ",", ",", ";", ";", "\t", "|", " ", '"', "'", "sep=", "a", "Ж", "__proto__", "Total", "# "],
  ...[
    "1",
    "0",
    "500",
    "1,5",
    "1.500",
    ".",
    "-",
    "−",
    "e999",
    "%",
    "$",
    "F [kN]",
    "(",
    ")",
    "[",
    "]",
    "kN",
    "m^99",
    "#N/A",
  ],
];

async function expectSoundOrRefused(bytes) {
  const table = await readTable(bytes, "t", {}).catch((error) => void expect(error).toBeInstanceOf(ReadError));
  for (const { name, type, unit, values, fault } of table?.columns ?? []) {
    expect(name).toMatch(/^[\p{L}_][\p{L}\p{M}\d_]*$/u);
    expect(() => parseUnit(unit)).not.toThrow();
    expect(values).toHaveLength(table.columns[0].values.length);
    const isSound = (value) => (typeof value === "string" ? type === "text" || !!fault : Number.isFinite(value));
    expect(values.every(isSound)).toBe(true);
  }
}

test(
  "any text or bytes give a sound table or a ReadError",
  async () => {
    const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: "max" });
    const saved = fc
      .tuple(text, fc.constantFrom("utf8", "utf8", "utf16le", "latin1"))
      .map(([t, e]) => Buffer.from(t, e));
    await fc.assert(
      fc.asyncProperty(
        fc.oneof({ arbitrary: saved, weight: 5 }, { arbitrary: fc.uint8Array(), weight: 1 }),
        expectSoundOrRefused,
      ),
      RUNS,
    );
  },
  NO_TIMEOUT,
);

test(
  "any workbook, whole or damaged, gives a sound table or a ReadError",
  async () => {
    const attributes = fc.constantFrom("", 's="1"', 's="2"', 't="e"', 't="b"', 't="str"');
    const raw = fc.tuple(attributes, fc.constantFrom("", "<v>1e308</v>", "<v>1</v>", "<v/>", "<f>A1</f>"));
    const cell = fc.oneof(fc.constantFrom(null, ...PIECES), fc.double({ noNaN: true }), fc.nat(9), raw);
    const rows = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 });
    const property = fc.asyncProperty(rows, fc.option(fc.nat(), { freq: 2 }), (rows, damage) => {
      const bytes = workbook({ A: sheetXml(rows) });
      if (damage !== null) bytes[damage % bytes.length] ^= 0x55;
      return expectSoundOrRefused(bytes);
    });
    await fc.assert(property, RUNS);
  },
  NO_TIMEOUT,
);

test(
  "however a table is saved, its numbers are read exactly or said to be ambiguous",
  async () => {
    const number = fc.tuple(fc.integer({ min: -2e6, max: 2e6 }), fc.nat(3)).map(([n, places]) => n / 10 ** places);
    const small = fc.nat(999);
    const style = fc.record({
      rows: fc.array(fc.array(fc.oneof(number, small), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 5 }),
      width: fc.integer({ min: 1, max: 3 }),
      separator: fc.constantFrom(",", ";", "\t"),
      marks: fc.constantFrom([".", ""], [".", ","], [",", ""], [",", " "], [",", "\u00a0"], [".", "'"]),
      heading: fc.constantFrom("_ [kN]", "_ (kN)", "_, кН", "row"),
      title: fc.constantFrom([], [["Loads"]], [["Loads, rev. 2"], []], [["Test 12; draft"]]),
      newline: fc.constantFrom("\n", "\r\n", "\r", "\n\n"),
      pad: fc.constantFrom("", " "),
    });
    const property = fc.asyncProperty(
      style,
      async ({ rows, width, separator, marks, heading, title, newline, pad }) => {
        const names = ["F", "Q", "R"].slice(0, width);
        const header =
          heading === "row" ? [names, names.map(() => "kN")] : [names.map((name) => heading.replace("_", name))];
        const spell = (value) => value.toLocaleString("en-US").replace(/[.,]/g, (sign) => marks[sign === "." ? 0 : 1]);
        const quote = (cell) => pad + (cell.includes(separator) ? `"${cell}"` : cell);
        const lines = [...title, ...header, ...rows.map((row) => row.slice(0, width).map(spell))];
        const bytes = Buffer.from(lines.map((cells) => cells.map(quote).join(separator)).join(newline));
        const guessed = await readTable(bytes, "t.csv", {});
        const told = await readTable(bytes, "t.csv", { decimal: marks[0] });
        const expected = names.map((name, index) => ({
          name,
          unit: expect.stringMatching(/kN|кН/),
          values: rows.map((row) => row[index]),
        }));
        expect(told.columns).toMatchObject(expected);
        guessed.columns.forEach((column, index) => {
          if (column.fault) expect(column.fault.message).toMatch(/may be .* decimal = /);
          else expect(column).toMatchObject(expected[index]);
        });
      },
    );
    await fc.assert(property, RUNS);
  },
  NO_TIMEOUT,
);
