import path from "node:path";
import { pathToFileURL } from "node:url";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { seriousViolations } from "../browser/axe.ts";
import { inBrowser, open } from "../browser/support.ts";
import { calc, scratch } from "../support.ts";
import { ELEMENT, examples, openSite } from "./support.ts";

const SCRIPT = '<script src="workings-notebook.js"></script>';
const SHAFT = { "shaft.md": examples("markdown")[0] };
const tag = (src) => `<workings-notebook src="${src}"></workings-notebook>`;
const call = (page, method, argument, nth = 0) =>
  page
    .locator("workings-notebook")
    .nth(nth)
    .evaluate((element, [method, argument]) => element[method](argument), [method, argument]);

inBrowser("<workings-notebook>", () => {
  const [bySrc, inline, scripted, ...untested] = examples("html");

  it("runs the manual's example with src, from two files, and follows the reader", async () => {
    expect(untested).toEqual([]);
    const { page, result, enter, asked } = await openSite(`<main>${bySrc}</main>`, SHAFT);
    await expect.poll(() => result("T")).toBe("716.2 N·m");
    await page.waitForSelector("figure.plot svg");
    await enter("P", "15 kW");
    await page.getByText("0 of 1 checks pass").waitFor();
    expect((await call(page, "get", "T")).value).toBeCloseTo(4500 / Math.PI, 9);
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole("button", { name: "Reset all" }).click();
    await expect.poll(() => result("T")).toBe("716.2 N·m");
    expect(asked).toEqual(["", "workings-notebook.js", "shaft.md"]);
  });

  it("runs the manual's inline example from disk, and follows new text", async () => {
    const folder = scratch({ "page.html": `<!doctype html>${inline}`, "workings-notebook.js": readFileSync(ELEMENT) });
    const { page, result } = await open(pathToFileURL(path.join(folder, "page.html")).href, { ready: "article" });
    expect(await result("sigma")).toBe("100 MPa");
    const edited = await page.locator("workings-notebook").evaluate((element, text) => {
      element.textContent = text;
      return element.get("y");
    }, calc("y = 6*7"));
    expect(edited.value).toBe(42);
    await expect.poll(() => result("y")).toBe("42");
  });

  it("runs the manual's script, and refuses a wrong input whole", async () => {
    const { page, result } = await openSite(scripted, SHAFT);
    await expect.poll(() => page.textContent("#torque")).toBe("1432 N*m");
    await expect(call(page, "set", { n: 50, P: "3 kg" })).rejects.toThrow(/cannot set P to 3 kg/);
    expect((await call(page, "get", "n")).value).toBeCloseTo(100, 9);
    await call(page, "reset");
    await expect.poll(() => page.textContent("#torque")).toBe("716 N*m");
    expect(await result("T")).toBe("716.2 N·m");
    expect(await call(page, "report")).toMatchObject({ errors: [], warnings: [] });
  });

  it("fetches imports, tables and pictures beside the notebook, and has the library", async () => {
    const { page, cell } = await openSite(SCRIPT + tag("job/main.md?v=2"), {
      "job/main.md": `![Sketch](sketch.svg)\n\n${calc('import P from "./parts/load%23 1.md"\nb = use "bearing-life" with C = 100 kN, P = P, n = 100 rpm\nh = P/2')}`,
      "job/parts/load%23 1.md": `# Loads\n\n${calc('t = table("../силы.csv")\nP = max(t.F) -> kN')}`,
      "job/силы.csv": "F [kN]\n4\n10\n",
      "job/sketch.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>',
    });
    expect((await call(page, "report")).errors).toEqual([]);
    expect((await call(page, "get", "b.L_10")).value).toBeCloseTo(1000, 9);
    await expect.poll(() => page.getByAltText("Sketch").evaluate((image) => image.naturalWidth)).toBe(30);
    await cell("h").locator("[data-goto]").first().click();
    await page.getByRole("heading", { name: "Loads" }).waitFor();
    await page.getByRole("button", { name: "← main" }).click();
    await cell("h").waitFor();
  });

  it("asks for nothing outside the notebook's folder", async () => {
    const paths = ["../secret.csv", "/secret.csv", "a/../../secret.csv", "%2e%2e/secret.csv", "moved.csv", "data:,F"];
    const { page, asked } = await openSite(SCRIPT + tag("job/main.md"), {
      "job/main.md": calc(paths.map((each, index) => `t${index} = table("${each}")`).join("\n")),
      "job/moved.csv": (response) => response.writeHead(302, { Location: "/secret.csv" }).end(),
      "secret.csv": "F\n1\n",
    });
    const { errors, cells } = await call(page, "report");
    expect(cells).toEqual([]);
    expect(errors.map(({ message }) => /outside|404|redirects/.exec(message)?.[0]).join()).toBe(
      "outside,outside,outside,404,redirects,outside",
    );
    expect(asked.slice(2).sort()).toEqual(["job/%2e%2e/secret.csv", "job/main.md", "job/moved.csv"]);
  });

  it("explains in place what it cannot load, and recovers with a new src", async () => {
    const inside = (text) => `<workings-notebook>${text}</workings-notebook>`;
    const { page, result } = await openSite(
      [SCRIPT, tag("none.md"), tag("app.md"), tag("big.md"), inside(""), inside(calc("check ok: a <b or c> 2"))].join(
        "",
      ),
      { ...SHAFT, "app.md": "<!DOCTYPE html><p>Home", "big.md": Buffer.alloc(10_000_001, "a") },
    );
    await expect
      .poll(() => page.getByRole("alert").allTextContents())
      .toEqual(
        [
          /none.md: the server answers 404/,
          /a web page in its place/,
          /limit of 10 MB/,
          /there is none/,
          /taken <b for a tag/,
        ].map((each) => expect.stringMatching(each)),
      );
    await expect(call(page, "report")).rejects.toThrow(/404/);
    await page
      .locator("workings-notebook")
      .first()
      .evaluate((element) => (element.src = "shaft.md"));
    await expect.poll(() => result("T")).toBe("716.2 N·m");
  });

  it("leaves its page alone, and is left alone by it", async () => {
    const hostile = `<style>html { font-size: 62.5% } * { color: red; letter-spacing: 4px; --ink: red } output, .line { display: none }</style>
      <script>customElements.define("w-input", class extends HTMLElement {}); keys = 0; onkeydown = () => keys++</script>`;
    const { page, url, cell, enter } = await openSite(
      `${hostile}${SCRIPT}${SCRIPT}<p class="notice" id="shaft">Ours</p>${tag("shaft.md")}${tag("shaft.md")}`,
      { "shaft.md": `${SHAFT["shaft.md"]}\n[To the torque](#T)` },
    );
    await call(page, "set", { P: 15 }, 1);
    expect((await call(page, "get", "P", 0)).value).toBe(7.5);
    expect(
      await page.evaluate(() => [scrollY, document.styleSheets.length, document.querySelectorAll("[id]").length]),
    ).toEqual([0, 1, 1]);
    const style = (element) =>
      (({ color, fontSize, letterSpacing, borderLeftWidth }) => [color, fontSize, letterSpacing, borderLeftWidth])(
        getComputedStyle(element),
      );
    expect(await page.locator("p#shaft").evaluate(style)).toEqual(["rgb(255, 0, 0)", "10px", "4px", "0px"]);
    expect(await page.locator("article").first().evaluate(style)).toEqual([
      "rgb(29, 33, 39)",
      "16.96px",
      "normal",
      "0px",
    ]);
    await enter("n", "200");
    expect(await page.evaluate("keys")).toBe(0);
    await page.getByRole("link", { name: "To the torque" }).last().click();
    await expect
      .poll(() =>
        cell("T")
          .last()
          .evaluate((line) => line.matches(":focus")),
      )
      .toBe(true);
    expect([page.url(), await page.title(), await page.evaluate("history.length")]).toEqual([url, "Host", 2]);
  });

  it("takes a src that a script set before it was defined, and fills a flex box", async () => {
    const early = '<script>document.querySelector("workings-notebook").src = "none.md"</script>';
    const { page, result } = await openSite(
      `<div style="display: flex; width: 700px"><workings-notebook></workings-notebook></div>${early}${SCRIPT}`,
      SHAFT,
    );
    const element = page.locator("workings-notebook");
    await page.getByText("Cannot load none.md").waitFor();
    await element.evaluate((own) => (own.src = "shaft.md"));
    await expect.poll(() => result("T")).toBe("716.2 N·m");
    expect((await element.boundingBox()).width).toBe(700);
  });

  it("grows with its content, outlives a move, and follows light and dark", async () => {
    const { page, cell, enter, result } = await openSite(SCRIPT + tag("shaft.md"), SHAFT, {
      viewport: { width: 380, height: 700 },
    });
    const element = page.locator("workings-notebook");
    await page.waitForSelector("figure.plot svg");
    const { height } = await element.boundingBox();
    await cell("T").locator("output").click();
    await page.getByRole("heading", { name: "Depends on" }).waitFor();
    expect((await element.boundingBox()).height).toBeGreaterThan(height + 100);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
    await page.getByRole("button", { name: "Close the panel" }).click();
    await element.evaluate((own) => document.body.appendChild(document.createElement("div")).append(own));
    await enter("n", "200");
    await expect.poll(() => result("T")).toBe("358.1 N·m");

    const isDark = () =>
      page.locator(".inset").evaluate((inset) => getComputedStyle(inset).backgroundColor.match(/\d+/)[0] < 128);
    expect(await isDark()).toBe(false);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await isDark()).toBe(true);
    await element.evaluate((own) => (own.style.colorScheme = "light"));
    expect(await isDark()).toBe(false);
  });
});
