import { startsWith } from "../encoding.ts";
import { LIMITS } from "../limits.ts";
import { ReadError } from "../read-error.ts";
import type { TableData } from "../sources.ts";
import { readColumns } from "./columns.ts";
import type { DecimalMark } from "./figure.ts";
import type { Grid } from "./grid.ts";

type Options = Readonly<Record<string, string>>;

/** Reads CSV, TSV, TXT or xlsx, told apart by content. Whatever stops the whole file is a ReadError. */
export async function readTable(bytes: Uint8Array, path: string, options: Options): Promise<TableData> {
  const unknown = Object.keys(options).find((name) => !["encoding", "decimal", "sheet"].includes(name));
  if (unknown !== undefined)
    throw new ReadError(`table has no option ${unknown}: it takes encoding, decimal and sheet`);
  if (bytes.length > LIMITS.tableBytes) {
    throw new ReadError(
      `the file is larger than ${LIMITS.tableBytes / 1e6} MB: keep only the rows and columns that are needed`,
    );
  }
  return { columns: readColumns(await readGrid(bytes, path, options)) };
}

/** Each reader is loaded on first use, to keep the command's start short. */
async function readGrid(bytes: Uint8Array, path: string, { encoding, decimal, sheet }: Options): Promise<Grid> {
  const mark = decimal === undefined ? undefined : readMark(decimal);
  if (startsWith(bytes, "PK\x03\x04")) return (await import("./xlsx.ts")).readXlsx(bytes, sheet, mark);
  if (startsWith(bytes, "\xd0\xcf\x11\xe0")) {
    throw new ReadError(
      /\.xls[xm]$/i.test(path)
        ? "the workbook has a password, or is an old .xls under a new name: save it as .xlsx with no password"
        : "the old .xls format cannot be read: save the workbook as .xlsx or CSV",
    );
  }
  if (sheet !== undefined) throw new ReadError("this is a text file, which has no sheets: remove the option sheet");
  return (await import("./csv.ts")).readCsv(bytes, encoding, mark);
}

function readMark(decimal: string): DecimalMark {
  if (decimal === "," || decimal === "comma") return ",";
  if (decimal === "." || decimal === "point") return ".";
  throw new ReadError(`"${decimal}" is not a decimal mark: write decimal = "," or decimal = "."`);
}
