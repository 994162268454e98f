import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { exported, inBrowser, open, served } from "../browser/support.ts";
import { editing } from "../editor/support.ts";
import { calc, scratch } from "../support.ts";
import { readWorkbook } from "./support.ts";

const BOOK = {
  "1-loads.md": `---\ntitle: Loads\n---\n## Given\n\n${calc("L = 1 m\nA = 2*L\ncheck ok: A <= 3 m")}\n## End\n`,
  "2-other.md": `Private words.\n\n${calc("k = 1")}`,
};

async function take(page, name) {
  if (!(await page.locator("w-export").count()))
    await page.getByRole("button", { name: "Export", exact: true }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.locator("w-export").getByRole("button", { name }).click(),
  ]);
  const file = path.join(scratch(), download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

inBrowser("an exported file", () => {
  it("saves a copy with the present inputs and units, which can do the same", async () => {
    const first = await open(exported(scratch(BOOK), "--units", "us"));
    await first.enter("L", "10 ft");
    const file = await take(first.page, "Save a copy");
    expect(readFileSync(file, "utf8")).not.toContain("Private words");
    const still = await open(pathToFileURL(file).href, { javaScriptEnabled: false });
    expect(await still.result("A")).toBe("20 ft");
    const second = await open(pathToFileURL(file).href);
    await second.enter("L", "4 ft");
    const third = await open(pathToFileURL(await take(second.page, "Save a copy")).href);
    await expect.poll(() => third.result("A")).toBe("8 ft");
    expect(readFileSync(await take(third.page, "1-loads.md"), "utf8")).toBe(BOOK["1-loads.md"]);
    expect([first, second, third].map(({ requests }) => requests.length)).toEqual([1, 1, 1]);
  });

  it("prints the report in place of the page, and then comes back", async () => {
    const { page, enter } = await open(exported(scratch(BOOK)));
    await enter("L", "2");
    await page.evaluate(() => void (window.print = () => (document.body.dataset.printing = "yes")));
    await page.getByRole("button", { name: "Export", exact: true }).click();
    await page.getByLabel("The whole book").check();
    await page.getByRole("button", { name: "Print" }).click();
    await page.waitForSelector("[data-printing]");
    await page.emulateMedia({ media: "print" });
    expect(await page.locator("body").innerText()).toMatch(
      /Changed inputs.*Contents.*Summary of checks.*Failing: 1.*Private words/s,
    );
    expect(await page.locator("w-app").isVisible()).toBe(false);
    await page.evaluate(() => dispatchEvent(new Event("afterprint")));
    expect(await page.locator("w-app").isVisible()).toBe(true);
  });

  it("shrinks a wide table and a wide matrix to the printed page", async () => {
    const { page } = await open(exported("test/export/differences.md"));
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.setViewportSize({ width: 673, height: 900 });
    await page.emulateMedia({ media: "print" });
    const edges = await page.$$eval(".notebook :is(table, math)", (parts) =>
      parts.map((part) => part.getBoundingClientRect().right),
    );
    expect(Math.max(...edges)).toBeLessThanOrEqual(673);
  });
});

inBrowser("the served page", () => {
  it("gets a document of the open chapter at the present inputs", async () => {
    const { url } = await served(scratch(BOOK));
    const { page, enter } = await open(url);
    await enter("L", "4");
    const file = await take(page, /^Excel/);
    const { names, line } = readWorkbook(readFileSync(file));
    expect([path.basename(file), names.includes("2-other"), line("A").value]).toEqual(["1-loads.xlsx", false, 8]);
  });

  it("includes an edit that is not yet saved", async () => {
    const { url } = await served(scratch(BOOK));
    const { page, result } = await open(url);
    const editor = editing(page);
    await editor.openPanel();
    await editor.goToLine(8);
    await page.keyboard.type("*5");
    await expect.poll(() => result("A")).toBe("10 m");
    expect(readWorkbook(readFileSync(await take(page, /^Excel/))).line("A").value).toBe(10);
  });
});

it("the server exports the text that the page has, and explains a request that it cannot take", async () => {
  const { url } = await served(scratch(BOOK));
  const order = {
    format: "xlsx",
    name: "",
    entries: ["2-other.md"],
    texts: { "2-other.md": calc("k = 7") },
    settings: {},
  };
  const ask = (change) =>
    fetch(`${url}-/export`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ ...order, ...change }),
    });
  expect(readWorkbook(new Uint8Array(await (await ask()).arrayBuffer())).line("k").value).toBe(7);
  for (const change of [{ format: "odt" }, { entries: [] }, { settings: { k: "1 m" } }, { taste: { system: "old" } }])
    expect((await ask(change)).status).toBe(400);
});
