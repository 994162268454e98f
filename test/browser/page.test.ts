import { readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { calc, scratch } from "../support.ts";
import { seriousViolations } from "./axe.ts";
import { exported, inBrowser, open, served } from "./support.ts";

const BOOK = {
  "index.md": `---\ntitle: Hoist\n---\n\nA hoist. See [the torque](./2-drum.md#T).`,
  "1-load.md": `# Load\n\n${calc('F = 100 kN @range 50..150 # Hook load\ng = 9.81 m/s^2 @assumed\nsteel = "A" @options ["A", "B"]')}`,
  "2-drum.md": [
    "---\ntitle: Drum\nsource: report\n---\n\nThe torque is {{ T }}.\n\n## Torque",
    calc(
      [
        'import F, steel from "./1-load.md"',
        "show F",
        "r = 0.5 m # Drum radius",
        'T = F*r -> kN*m @printed 60 @note "A larger drum." # Drum torque',
        "T_2 = 2*T -> kN*m @printed 120",
        "A = r^2 -> m^2 @printed 0.25",
        'T_max = if steel == "A" then 60 kN*m else 80 kN*m',
        "check ok: T <= T_max # The drum holds",
        "root = sqrt(F - 60 kN)",
        "twice = 2*root",
      ].join("\n"),
    ),
  ].join("\n\n"),
};

const openDrum = (options) => open(`${exported(scratch(BOOK))}#2-drum`, options);

inBrowser("the page", () => {
  it("takes a value in any fitting unit, and keeps the last good one", async () => {
    const { page, cell, result, enter } = await openDrum();
    for (const [text, torque] of [
      ["120", "60"],
      ["80 kN", "40"],
      ["12 tf", "58.84"],
      ["70,5", "35.25"],
    ]) {
      await enter("F", text);
      await expect.poll(() => result("T")).toBe(`${torque} kN·m`);
    }
    const field = cell("F").locator("input[type=text]");
    await field.clear();
    await field.pressSequentially("90 kg");
    await field.press("Enter");
    await expect.poll(() => cell("F").getByRole("alert").textContent()).toMatch(/force, not a mass/);
    await expect.poll(() => result("T")).toBe("35.25 kN·m");
    await page.getByRole("button", { name: "Reset F" }).click();
    await expect.poll(() => result("T")).toBe("50 kN·m");
    expect(await field.inputValue()).toBe("100");
  });

  it("follows a slider into prose, checks and the summary, and leads to the failing check", async () => {
    const { page, cell, result } = await openDrum();
    await cell("F").getByRole("slider").fill("150");
    await expect.poll(() => result("ok")).toBe("✗ fails 125 %");
    expect(await page.locator("main p").filter({ hasText: "The torque is" }).textContent()).toMatch(/is 75\skN·m/);
    expect(await page.locator("w-status [aria-live]").textContent()).toBe("0 of 1 checks pass");
    await page.getByRole("button", { name: "1 fails" }).click();
    await expect.poll(() => page.evaluate(() => document.activeElement.dataset.cell)).toBe("ok");
  });

  it("shows an error in place, and which cell the others wait for", async () => {
    const { cell, result, enter } = await openDrum();
    await enter("F", "50");
    await expect.poll(() => cell("root").textContent()).toMatch(/2-drum.md:\d+:\d+ a negative number/);
    expect(await cell("twice").textContent()).toContain("Waits for root");
    expect([await cell("twice").locator("output").count(), await result("T")]).toEqual([0, "25 kN·m"]);
  });

  it("audits, filters, and says when the inputs are not the source's", async () => {
    const { page, cell, enter } = await openDrum();
    expect(await cell("T").textContent()).toMatch(/differs The report prints 60\skN·m\. A larger drum\./);
    expect(await cell("T_2").textContent()).toContain("inherited");
    await enter("F", "120");
    await expect.poll(() => page.locator("w-notices").textContent()).toMatch(/no longer the report’s/);
    expect(await cell("T").textContent()).toMatch(/differs.*at its inputs: 50\skN·m/);
    await page.getByRole("button", { name: /^Audit/ }).click();
    await page.getByLabel("Show only what differs").check();
    expect(await Promise.all(["T", "T_2", "A"].map((name) => cell(name).isVisible()))).toEqual([true, false, false]);
  });

  it("describes a symbol, and follows it to another chapter by keyboard with the inputs kept", async () => {
    const { page, cell, enter } = await openDrum();
    await enter("F", "70");
    await cell("T").locator(".own").focus();
    await page.keyboard.press("ArrowRight");
    await expect.poll(() => page.getByRole("tooltip").textContent()).toMatch(/F = 70\skNHook loadFrom Load/);
    await page.keyboard.press("Enter");
    await expect.poll(() => page.locator("h1").textContent()).toBe("Load");
    expect(await cell("F").locator("input[type=text]").inputValue()).toBe("70");
    expect(await cell("g").textContent()).toContain("assumed");
    await cell("steel").getByRole("combobox").selectOption("B");
    await page.getByRole("link", { name: "Drum" }).first().click();
    await expect.poll(() => cell("T_max").locator("output").textContent()).toMatch(/^80/);
  });

  it("shows what a cell depends on and drives, and in other units", async () => {
    const { page, cell, result, enter } = await openDrum();
    await cell("T").locator("output").click();
    await expect
      .poll(() => page.locator("aside").innerText())
      .toMatch(/Depends on[^]*Hook load[^]*Drum radius[^]*Drives[^]*The drum holds/);
    await page.getByLabel("Another unit").fill("N*m");
    await page.keyboard.press("Enter");
    await expect.poll(() => result("T")).toBe("50 000 N·m");
    await page.getByRole("button", { name: "Units" }).click();
    await page.getByLabel("US customary").check();
    await expect.poll(() => result("T")).toBe("36.88 kip·ft");
    await enter("F", "10");
    await expect.poll(() => result("T")).toBe("16.4 kip·ft");
  });

  it("explains a unit that does not fit, for that cell alone", async () => {
    const { page, cell } = await openDrum();
    await cell("T").locator("output").click();
    await page.getByLabel("Another unit").fill("kg");
    await page.keyboard.press("Enter");
    await page.getByText("kg is a mass").waitFor();
    await page.locator("aside").getByRole("button", { name: "Hook load" }).click();
    await expect.poll(() => page.getByText("kg is a mass").count()).toBe(0);
  });

  it("keeps the chosen colours through a reload", async () => {
    const { page } = await openDrum();
    await page.getByRole("button", { name: "Units" }).click();
    await page.getByLabel("Dark").check();
    await page.reload();
    await page.getByRole("button", { name: "Units" }).click();
    expect(await page.getByLabel("Dark").isChecked()).toBe(true);
    expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe("dark");
  });

  it("reads with scripts off, at the inputs that it was exported with", async () => {
    const url = exported(scratch(BOOK), "--set", "F=70");
    const still = await open(url, { javaScriptEnabled: false });
    expect(await still.result("T")).toBe("35 kN·m");
    expect(await still.page.locator("h1").allTextContents()).toEqual(["Hoist", "Load", "Drum"]);
    expect(await (await open(`${url}#2-drum`)).result("T")).toBe("35 kN·m");
  });

  it("keeps a notebook's text as text, and allows no network", async () => {
    const attack = `<img src=x onerror="document.title='hit'"></script><script>document.title='hit'</script>`;
    const text = `---\ntitle: "</title><b>T"\n---\n\n${attack}\n\n[a](javascript:document.title='hit') $\\href{javascript:x}{y}$\n\n${calc(`x = 1 # ${attack}\ny = "<b>"`)}`;
    const url = exported(scratch({ "a.md": text }));
    const { page, requests } = await open(url);
    expect([await page.title(), requests]).toEqual(["</title><b>T", [url]]);
    expect(await page.locator("main :is(img, script, [href^=javascript])").count()).toBe(0);
    expect(await page.locator("main").textContent()).toContain(attack);
    expect(readFileSync(fileURLToPath(url), "utf8")).toMatch(
      /Content-Security-Policy" content="default-src 'none'; script-src 'sha256-[^;]*';/,
    );
  });

  it("lists the books on its home page, with the tour first", async () => {
    const { page } = await open((await served("notebooks")).url);
    const titles = await page.locator(".books h2").allTextContents();
    expect([titles[0], titles.length]).toEqual(["A tour of Workings", 7]);
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole("link", { name: "A tour of Workings" }).click();
    await page.getByRole("navigation").getByRole("link", { name: "Units" }).click();
    await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe("Units");
  });

  it.each(["light", "dark"])("has no serious fault of accessibility in %s", async (colorScheme) => {
    const { page } = await open(`${exported(path.join("notebooks", "tour"))}#2-further`, { colorScheme });
    for (const name of [/checks pass/, /^Audit/, "Units", "What if"]) {
      await page.locator("header.bar").getByRole("button", { name }).click();
      expect(await seriousViolations(page)).toEqual([]);
    }
  });
});
