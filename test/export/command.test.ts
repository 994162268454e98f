import { chmodSync, existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { pagesOfAnchors } from "../../src/export/pdf/pages.ts";
import { inBrowser, workings } from "../browser/support.ts";
import { calc, scratch } from "../support.ts";
import { readWorkbook } from "./support.ts";

const NOTEBOOK = calc("L = 3.048 m @range 1..4\nA = L^2\nplot A over L");

function exporting(output, { files = { "a.md": NOTEBOOK }, args = [], env = {}, before } = {}) {
  const cwd = scratch(files);
  before?.(cwd);
  const result = workings(["export", ".", "-o", output, ...args], { cwd, env: { ...process.env, ...env } });
  const file = path.join(cwd, output);
  return { ...result, bytes: existsSync(file) ? readFileSync(file) : undefined };
}

it("takes --units, and refuses a system that it does not know", () => {
  expect(readWorkbook(exporting("a.xlsx", { args: ["--units", "us"] }).bytes).line("L").value).toBe(10);
  expect(exporting("a.xlsx", { args: ["--units", "imperial"] })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("technical"),
  });
});

it("says what to do for a PDF with no browser, and still writes Word", () => {
  const env = { CHROME_PATH: "no-such-browser" };
  expect(exporting("a.pdf", { env })).toMatchObject({
    status: 2,
    bytes: undefined,
    stderr: expect.stringContaining("Install one"),
  });
  const { status, stderr, bytes } = exporting("a.docx", { env });
  expect([status, stderr]).toEqual([0, expect.stringContaining("SVG alone")]);
  expect(Object.keys(unzipSync(bytes)).filter((name) => /\.(svg|png)$/.test(name))).toHaveLength(2);
});

it.skipIf(process.platform === "win32").each([
  ["exit 1", "stopped before"],
  ["exec sleep 30", "did not finish"],
])("reports a browser that does %j", (script, message) => {
  const { status, stderr, bytes } = exporting("a.pdf", {
    files: { "a.md": NOTEBOOK, browser: `#!/bin/sh\n${script}\n` },
    before: (folder) => chmodSync(path.join(folder, "browser"), 0o755),
    env: { CHROME_PATH: "./browser", WORKINGS_CHROME_TIMEOUT: script.includes("sleep") ? "0.2" : "30" },
  });
  expect([status, bytes, stderr]).toEqual([1, undefined, expect.stringContaining(message)]);
});

inBrowser("a PDF", () => {
  it("is A4 with bookmarks, and starts each chapter on a page that the contents can name", () => {
    const { bytes, stderr } = exporting("a.pdf", { files: { "1 a.md": NOTEBOOK, "2-вал.md": "## Размер\n\nText." } });
    expect(bytes, stderr).toBeDefined();
    expect(pagesOfAnchors(bytes)).toEqual({ "1 a": 2, "2-вал": 3, "2-вал::размер": 3 });
    expect(bytes.toString("latin1")).toMatch(/\/MediaBox \[0 0 59[45][.\d]* 84[12]/);
    expect(bytes.toString("latin1")).toContain("/Outlines");
  });
});
