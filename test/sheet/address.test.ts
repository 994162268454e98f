import { describe, expect, it } from "vitest";
import { exported, inBrowser, open, served } from "../browser/support.ts";
import { scratch } from "../support.ts";
import { BOOK, inFolder } from "./book.ts";

const HOSTS = { served: async (...args) => (await served(...args)).url, exported };

inBrowser("the address", () => {
  describe.each(Object.entries(HOSTS))("%s", (_, host) => {
    it("reproduces the changed inputs, and Back does not undo them", async () => {
      const { page, enter, result } = await open(`${await host(scratch(BOOK))}#1-load`);
      await enter("Q", "120");
      await expect.poll(() => page.url()).toContain("#1-load?1-load:Q=120+kN");
      await page.locator(".turns [rel=next]").click();
      await expect.poll(() => result("s")).toContain("120");
      await enter("W", "1 L");
      await expect.poll(() => page.url()).toContain("2-beam:W=1000");
      const copy = await open(page.url());
      await expect.poll(() => copy.result("s")).toMatch(/^60\b/);
      await page.goBack();
      await expect.poll(() => page.url()).toMatch(/#1-load\?1-load:Q=120\+kN&2-beam:W=1000/);
      await page.reload();
      await page.goForward();
      await expect.poll(() => result("s")).toMatch(/^60\b/);
    });

    it("takes a short name, and can say that the inputs given at the start are reset", async () => {
      const url = await host(scratch(BOOK), "--set", "Q=300");
      const { page, result } = await open(`${url}#1-load?Q=200`);
      await expect.poll(() => result("M")).toMatch(/^100\b/);
      await page.getByLabel("Reset Q").click();
      await expect.poll(() => page.url()).toBe(`${url}#1-load?`);
      await page.reload();
      await expect.poll(() => result("M")).toMatch(/^50\b/);
    });
  });

  it("gives each book of a folder only its own part of a scenario", async () => {
    const top = scratch({ ...inFolder("x", { ...BOOK, "scenarios/a.txt": "Q = 200 kN" }), ...inFolder("y", BOOK) });
    const { url } = await served(top, "--scenario", "a");
    const { page, result } = await open(`${url}#y/1-load`);
    expect(await page.locator("w-notices").innerText()).toBe("");
    await page.goto(`${url}#x/1-load`);
    await expect.poll(() => result("M")).toMatch(/^100\b/);
  });
});
