import writeXlsxFile, { type Cell, type Feature, type Sheet } from "write-excel-file/universal";
import { sanitizeTextContent } from "write-excel-file/utility";
import { FAILS, STALE, type Entry, type Grid } from "./grid.ts";
import { addressOf, withSheetNames } from "./term.ts";
import { FORMULA_START } from "../spreadsheet.ts";

const LONGEST_TEXT = 32_767;

/** `order` lists the sheets to write. */
export async function writeWorkbook(grids: readonly Grid[], order: readonly number[]): Promise<Uint8Array> {
  const names = grids.map(({ name }) => name);
  const sheets = order.map((index): Sheet<Blob> => {
    const { name, widths, rows, sticky } = grids[index];
    const alarm = {
      cellRange: { from: { row: 1, column: 3 }, to: { row: Math.max(rows.length, 1), column: 5 } },
      condition: { formula: `OR(LEFT(C1,${FAILS.length})="${FAILS}",LEFT(C1,${STALE.length})="${STALE}")` },
      style: { textColor: "#FFFFFF", backgroundColor: "#B0271D", fontWeight: "bold" as const },
    };
    return {
      sheet: name,
      data: rows.map((row) => Array.from(row, (entry) => toCell(entry ?? {}, names, index))),
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: sticky,
      orientation: "landscape",
      conditionalFormatting: [alarm],
    };
  });
  const features = [storedValues(order.map((index) => grids[index]))];
  return new Uint8Array(
    await (await writeXlsxFile(sheets, { features, fontFamily: "Arial", fontSize: 10 }).toBlob()).arrayBuffer(),
  );
}

function toCell({ value, formula, look }: Entry, names: readonly string[], sheet: number): Cell {
  const style = { alignVertical: "top", ...look } as const;
  if (formula !== undefined || value === null)
    return { ...style, type: "Formula", value: withSheetNames(formula ?? "NA()", names, sheet) };
  if (value === undefined) return null;
  if (typeof value !== "string") return { ...style, value };
  // An empty cell would be read as 0.
  if (value === "" && look?.backgroundColor) return { ...style, type: "Formula", value: '""' };
  // The format keeps it a text when the reader edits it, too.
  return {
    ...style,
    type: String,
    value: value.slice(0, LONGEST_TEXT),
    format: FORMULA_START.test(value) ? "@" : undefined,
  };
}

/** Puts our own result beside each formula, for viewers that do not compute, and has Excel compute on opening. */
function storedValues(grids: readonly Grid[]): Feature<Blob> {
  const transform = (xml: string, _: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const values = new Map(
      grids[sheetIndex].rows.flatMap((cells, row) =>
        cells.map((entry, column) => [addressOf({ row, column }), entry.value] as const),
      ),
    );
    const stored = xml.replace(
      /<c r="([A-Z]+\d+)"([^>]*)>(<f>[^<]*<\/f>)<\/c>/g,
      (whole, address, attributes, formula) => {
        const value = values.get(address);
        if (value === undefined) return whole;
        const type = value === null ? "e" : typeof value === "string" ? "str" : typeof value === "boolean" ? "b" : "n";
        const text = value === null ? "#N/A" : typeof value === "string" ? sanitizeTextContent(value) : Number(value);
        return `<c r="${address}"${attributes} t="${type}">${formula}<v>${text}</v></c>`;
      },
    );
    return stored
      .replace(/<worksheet\b[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
      .replace("<pageSetup ", '<pageSetup fitToHeight="0" ');
  };
  return {
    files: {
      transform: {
        "xl/worksheets/sheet{id}.xml": { transform },
        "xl/workbook.xml": {
          transformElementAttributes: (tag, attributes) =>
            tag === "calcPr" ? { ...attributes, fullCalcOnLoad: 1 } : attributes,
        },
      },
    },
  };
}
