import { strToU8, zipSync } from "fflate";

const RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** Styles 1 to 4: a date, the built-in percentage, a custom one, and a percent sign that is only text. */
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0%"/>
<numFmt numFmtId="165" formatCode="0&quot;%&quot;"/></numFmts>
<cellXfs>${[0, 14, 9, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;

/** A cell is a text, a number, null, or `[attributes, content]` as XML. */
export function sheetXml(rows) {
  const cell = (value, address) => {
    if (value === null) return "";
    if (Array.isArray(value)) return `<c r="${address}" ${value[0]}>${value[1]}</c>`;
    if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
    return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (cells, n) => `<row r="${n + 1}">${cells.map((v, c) => cell(v, "ABCDEF"[c] + (n + 1))).join("")}</row>`;
  return rows.map(row).join("");
}

/** An xlsx file, from the XML of each sheet's rows by the sheet's name. */
export function workbook(sheets) {
  const each = (write) => Object.keys(sheets).map(write).join("");
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATION}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n + 1}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${RELATION}/worksheet" Target="s${n}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": STYLES,
  };
  Object.values(sheets).forEach((rows, n) => {
    parts[`xl/s${n}.xml`] = `<worksheet><sheetData>${rows}</sheetData></worksheet>`;
  });
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { mtime: "2024-01-01" });
}
