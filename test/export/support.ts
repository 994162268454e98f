import { strFromU8, unzipSync } from "fflate";
import { blankDocument } from "../../src/cli/formats.ts";
import { exportExcel } from "../../src/export/excel/excel.ts";
import { exportWord } from "../../src/export/word/word.ts";
import { stillView } from "../../src/render/view.ts";
import { runFiles } from "../support.ts";

export async function viewOf(files, { set = {}, taste = {}, entries } = {}) {
  const { program, inputs } = await runFiles(typeof files === "string" ? { "main.md": files } : files, set, entries);
  return stillView(program, inputs, taste);
}

export async function wordOf(files, options = {}) {
  const rasterise = options.rasterise ?? (async () => []);
  const parts = unzipSync(await exportWord(await viewOf(files, options), "Book", await blankDocument(), rasterise));
  const xml = strFromU8(parts["word/document.xml"]);
  return { parts, xml, text: plain(xml), equations: xml.match(/<m:oMath>.*?<\/m:oMath>/g) ?? [] };
}

export async function workbookOf(files, options) {
  return readWorkbook(await exportExcel(await viewOf(files, options), "Book"));
}

/** `line(name)` finds a row of a notebook's sheet by its name. */
export function readWorkbook(bytes) {
  const parts = unzipSync(bytes);
  const part = (name) => strFromU8(parts[name]);
  const strings = (part("xl/sharedStrings.xml").match(/<si>.*?<\/si>/gs) ?? []).map(unescaped);
  const names = [...part("xl/workbook.xml").matchAll(/<sheet [^>]*?name="([^"]*)"/g)].map(([, name]) =>
    unescaped(name),
  );
  const cells = names.flatMap((sheet, index) =>
    [...part(`xl/worksheets/sheet${index + 1}.xml`).matchAll(/<c r="([A-Z]+)(\d+)"([^>]*?)(?:\/>|>(.*?)<\/c>)/gs)].map(
      ([, column, row, attributes, body = ""]) => {
        const type = /t="(\w+)"/.exec(attributes)?.[1] ?? "n";
        const [formula, text] = ["f", "v"].map(
          (tag) => new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, "s").exec(body)?.[1],
        );
        const read =
          { s: () => strings[text], n: () => Number(text), b: () => text === "1" }[type] ?? (() => unescaped(text));
        return {
          sheet,
          column,
          row: Number(row),
          formula: formula && unescaped(formula),
          value: text === undefined ? undefined : read(),
        };
      },
    ),
  );
  const byPlace = new Map(cells.map((cell) => [`${cell.sheet}!${cell.column}${cell.row}`, cell]));
  const at = (sheet, column, row) => byPlace.get(`${sheet}!${column}${row}`);
  const line = (name) => {
    const { sheet, row } = cells.find((cell) => cell.sheet !== "Summary" && cell.column === "B" && cell.value === name);
    const [description, value, unit, remark] = [..."ACDE"].map((column) => at(sheet, column, row));
    return { ...value, description, unit, remark };
  };
  return { parts, names, cells, at, line };
}

export function plain(xml) {
  return unescaped(xml.replace(/<\/w:p>/g, "\n")).replace(/[\u00a0\u202f]/g, " ");
}

function unescaped(xml) {
  const signs = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };
  return xml.replace(/<[^>]*>/g, "").replace(/&(lt|gt|quot|apos|amp);/g, (_, name) => signs[name]);
}
