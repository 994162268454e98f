import Papa from "papaparse";
import { decodeText } from "../encoding.ts";
import { ReadError } from "../read-error.ts";
import { tidy, type DecimalMark } from "./figure.ts";
import { tooManyCells, type Grid, type Row } from "./grid.ts";
import { findTable, MOST_COLUMNS, MOST_RAW_CELLS } from "./layout.ts";
import { findSeparator, SPACES, withoutPadding } from "./separator.ts";

const SEPARATOR_LINE = /^"?sep=(\\t|[^"\n])"?[,;\t ]*(?=\n)/i;
const LONGEST_LINE = 1_000_000;

export function readCsv(bytes: Uint8Array, encoding?: string, decimal?: DecimalMark): Grid {
  checkSize(bytes);
  const { text } = decodeText(bytes, encoding);
  if (/^\s*<(?:\?xml|!doctype|html|table)\b/i.test(text)) {
    throw new ReadError(
      "this is a web page or XML, not a table: open it in a spreadsheet, and save it as .xlsx or CSV",
    );
  }
  const [line = "", declared] = SEPARATOR_LINE.exec(text) ?? [];
  // DOS programs end a file with Ctrl-Z.
  const body = text.slice(line.length, text.endsWith("\x1a") ? -1 : undefined);
  const separator = declared?.replace("\\t", "\t") ?? findSeparator(body, decimal);
  const rows = separator === " " ? readRows(body.replace(SPACES, "\t"), "\t") : readRows(body, separator);
  return { ...findTable(rows), origin: separator === ";" ? "semicolons" : "file", decimal };
}

/** A rough count before decoding, which would take several times the file's size in memory. */
function checkSize(bytes: Uint8Array): void {
  const isSeparator = new Uint8Array(256);
  for (const sign of '\t\n\r,;|"') isSeparator[sign.charCodeAt(0)] = 1;
  let [separators, fields, lines, previous, lineStart] = [0, 0, 0, 1, -1];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === 0) continue;
    if (bytes[at] === 0x0a || bytes[at] === 0x0d) lineStart = at;
    else if (at - lineStart > LONGEST_LINE) {
      throw new ReadError(
        `a line is longer than ${LONGEST_LINE / 1e6} MB: put each row of the table on a line of its own`,
      );
    }
    const separates = isSeparator[bytes[at]];
    separators += separates;
    if (previous && !separates) fields++;
    if (at === lineStart + 1 && !separates) lines++;
    previous = separates;
  }
  // A decimal comma counts a cell twice, and a spreadsheet may write out all its empty rows.
  if (lines > MOST_RAW_CELLS || fields > 3 * MOST_RAW_CELLS || separators > 12 * MOST_RAW_CELLS) throw tooManyCells();
}

function readRows(text: string, delimiter: string): Row[] {
  const rows: Row[] = [];
  let [number, count] = [0, 0];
  Papa.parse<string[]>(withoutPadding(text, delimiter), {
    delimiter,
    newline: "\n",
    // The fast mode cuts up the whole text before the first step.
    fastMode: false,
    step({ data, errors }) {
      number++;
      if (errors.length) {
        throw new ReadError(
          `row ${number} has a double quote that is not closed at the end of its cell: ` +
            `close it, or write "" for a quote inside quotes`,
        );
      }
      if (data.length > MOST_COLUMNS)
        throw new ReadError(`row ${number} has over ${MOST_COLUMNS} cells: keep only the columns that are needed`);
      // Some programs write ="007" to keep Excel from changing a cell.
      const cells = data.map((cell) => cell && tidy(cell).replace(/^="(.*)"$/, "$1"));
      const filled = cells.filter(Boolean).length;
      if (filled) rows.push({ number, cells });
      if ((count += filled) > MOST_RAW_CELLS) throw tooManyCells();
    },
  });
  return rows;
}
