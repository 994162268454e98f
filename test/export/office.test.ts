import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { exportExcel } from "../../src/export/excel/excel.ts";
import { stillView } from "../../src/render/view.ts";
import { near, runPath, scratch } from "../support.ts";
import { readWorkbook } from "./support.ts";

const BOOKS = ["charging-machine", "forging-machine", "hammer-crusher", "ingot-crane", "roller-table"];
const DIFFERENCES = "test/export/differences.md";

// These need LibreOffice and take minutes: OFFICE=1 npx vitest run test/export/office
describe.skipIf(!process.env.OFFICE)("LibreOffice computes our results", { timeout: 600_000 }, () => {
  it.each([
    [DIFFERENCES, {}],
    [DIFFERENCES, { a: 3.3, b: 27, d: 62, T: -7, P: 9, i: 3 }],
    ["notebooks/charging-machine/2-drives.md", { Q: 120 }],
    ...BOOKS.map((book) => [`notebooks/${book}`, {}]),
  ])("%s after changing %j", async (given, changes) => {
    const [own, changed] = [await workbook(given), await workbook(given, changes)];
    const computed = recompute(own, changes);
    const wrong = [];
    for (const { sheet, column, row, formula, value } of own.cells) {
      if (!formula || value === undefined || column === "E" || sheet === "Summary") continue;
      const got = computed.at(sheet, column, row).value;
      const name = sheet === "Tables" ? undefined : own.at(sheet, "B", row).value;
      const remark = computed.at(sheet, "E", row)?.value;
      if (name?.startsWith("counted[") && changes.i) expect(got).toBe("#N/A");
      else if (name === "rim" && changes.d) expect(remark).toMatch(/^OUT OF DATE/);
      else {
        // A vector that has grown moves the rows below it.
        const place = name && changes.i ? changed.line(name) : { row };
        const expected = changed.at(sheet, column, place.row).value;
        if (!near(got, expected, 1e-9) || /^OUT/.test(remark)) wrong.push({ name, formula, got, expected, remark });
      }
    }
    expect(wrong).toEqual([]);
  });
});

async function workbook(given, set) {
  const { program, inputs, errors } = await runPath(given, set);
  expect(errors).toEqual([]);
  return readWorkbook(await exportExcel(stillView(program, inputs), "Book"));
}

/** Types the changes into the workbook, and drops the stored results so that all are computed. */
function recompute({ parts, names, line }, changes) {
  const edited = { ...parts };
  names.forEach((name, index) => {
    const file = `xl/worksheets/sheet${index + 1}.xml`;
    let xml = strFromU8(parts[file]).replace(/ t="\w+">(<f>[^<]*<\/f>)<v>[^<]*<\/v>/g, ">$1");
    for (const [input, value] of Object.entries(changes)) {
      const { sheet, row } = line(input);
      if (sheet === name) xml = xml.replace(new RegExp(`(<c r="C${row}"[^>]*><v>)[^<]*`), (_, start) => start + value);
    }
    edited[file] = strToU8(xml);
  });
  const folder = scratch();
  writeFileSync(path.join(folder, "book.xlsx"), zipSync(edited));
  const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
  spawnSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "book.xlsx"], {
    cwd: folder,
  });
  return readWorkbook(readFileSync(path.join(folder, "out/book.xlsx")));
}
