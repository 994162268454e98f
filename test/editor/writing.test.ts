import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { seriousViolations } from "../browser/axe.ts";
import { exported, inBrowser, open, served } from "../browser/support.ts";
import { calc, scratch } from "../support.ts";
import { editing } from "./support.ts";

const ROD = `# Rod\n\nA rod carries {{ F }}.\n\n${calc("F = 10 kN @range 1..50 # Pull\nA = 100 mm^2\ns = F/A -> MPa")}\nThe end.\n`;

inBrowser("writing in the page", () => {
  test("a shaft calculation is written from nothing, corrected, saved, reloaded and exported", async () => {
    const folder = scratch();
    const { page, result, cell, requests } = await open((await served(folder)).url);
    const { source, save } = editing(page);
    expect(requests.filter((url) => url.endsWith(".js"))).toHaveLength(1);
    await page.getByRole("button", { name: "New notebook" }).click();
    await page.getByLabel("File name").fill("shaft");
    await page.getByLabel("A title and an empty calculation").check();
    await page.getByRole("button", { name: "Create" }).click();
    await source.locator(".cm-line").nth(5).click();
    await page.keyboard.type("P = 15 kW\nn = 300 rpm\ntau = 25 MPa\nd = 50 mm\nT = P/n -> N*m\n");
    await page.keyboard.type("d_min = (T/(0.2*tau))^(1/3) -> mm\ncheck d_ok: d >= d_min + 2 kN");
    await expect.poll(() => page.locator(".editor-fault").textContent()).toMatch(/line 12.*length.*force/s);
    expect(await source.locator(".cm-lintRange-error").count()).toBeGreaterThan(0);
    expect(await source.locator(".code-unit").allTextContents()).toEqual(expect.arrayContaining(["kW", "rpm", "N*m"]));
    await page.keyboard.press("Backspace");
    await page.keyboard.press("Backspace");
    await page.keyboard.type("mm");
    await expect.poll(() => page.locator(".editor-fault, .cm-lintRange, main .fault").count()).toBe(0);
    // T = 15000/(10π) = 477.5 N·m, and d = (T/5 MPa)^(1/3) = 45.71 mm.
    await expect.poll(() => result("d_min")).toMatch(/^45\.71/);
    await save();
    const file = path.join(folder, "shaft.md");
    expect(readFileSync(file, "utf8")).toContain("\nn = 300 rpm\ntau = 25 MPa\nd = 50 mm\n");
    await page.reload();
    await expect.poll(() => result("T")).toMatch(/^477\.5/);
    expect(await cell("d_ok").textContent()).toMatch(/pass/i);
    const copy = await open(exported(file));
    await copy.enter("P", "120");
    await expect.poll(() => copy.result("d_min")).toMatch(/^91\.42/);
    expect(await copy.page.content()).not.toMatch(/cm-editor|edit-block|w-editor/);
  });

  test("a block is edited in place from the keyboard, and nothing outside it can change", async () => {
    const folder = scratch({ "rod.md": ROD });
    const { page, result, enter } = await open((await served(folder)).url);
    const { source, save, text } = editing(page);
    await enter("F", "30");
    await page.getByRole("button", { name: "Edit this calculation" }).press("Enter");
    await expect.poll(text).toMatch(/^```calc\nF = .*```$/s);
    await page.keyboard.type("\nhalf = s/2");
    await expect.poll(() => result("half")).toMatch(/^150/);
    await page.keyboard.press("Control+Home");
    await page.keyboard.press("Backspace");
    await page.keyboard.press("Control+End");
    await page.keyboard.press("Delete");
    await page.keyboard.press("Control+a");
    await page.keyboard.insertText(calc("F = 20 kN\ns = F/(50 mm^2) -> MPa").trim());
    await expect.poll(() => result("s")).toMatch(/^400/);
    await save();
    expect(readFileSync(path.join(folder, "rod.md"), "utf8")).toBe(
      `# Rod\n\nA rod carries {{ F }}.\n\n${calc("F = 20 kN\ns = F/(50 mm^2) -> MPa")}\nThe end.\n`,
    );
    await page.keyboard.press("Control+z");
    await expect.poll(() => result("half")).toMatch(/^50/);
    await page.keyboard.press("End");
    await page.keyboard.press("Escape");
    expect(await source.count()).toBe(0);
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe("Edit this calculation");
    expect(await page.locator(".tray").textContent()).toContain("Unsaved: rod.md");
  });

  test("lines out of view follow an edit, and a new block leaves the others their elements", async () => {
    const far = `${calc("a = 2")}\n${"Text.\n\n".repeat(60)}${calc("b = 3*a # Old\ncheck ok: b < 7")}`;
    const { page, result, cell } = await open((await served(scratch({ "far.md": far }))).url);
    const { openPanel, goToLine } = editing(page);
    await openPanel();
    const line = await cell("b").elementHandle();
    await goToLine(2);
    await page.keyboard.type("0\nc = 1");
    await page.getByRole("button", { name: "Add calculation" }).click();
    await page.keyboard.type("e = b");
    await expect.poll(() => result("e")).toBe("60");
    await expect.poll(() => page.locator(".line[data-stale]").count()).toBe(0);
    expect(await line.textContent()).toMatch(/Old.*3.*20.*60/);
    expect(await line.evaluate((element) => element.isConnected && element.id)).toBe("far:b");
    expect(await result("ok")).toContain("fails");
  });

  test("new imports, instances and tables resolve before saving, and their names complete", async () => {
    const folder = scratch({
      "a.md": calc("x = 1"),
      "other/b.md": calc("Q_max = 3 kN"),
      "loads.csv": "F [kN]\n2\n5\n",
    });
    const { page, result } = await open(`${(await served(folder)).url}#a`);
    const { openPanel, goToLine, pick } = editing(page);
    await openPanel();
    await goToLine(2);
    await page.keyboard.type('\nimport Q_max from "./oth');
    await pick("./other/b.md");
    await page.keyboard.type('"\nt = table("loads.csv")\ntotal = Q_m');
    await pick("Q_max");
    await page.keyboard.type(" + sum(t.");
    await pick("F");
    await page.keyboard.type(')\nb = use "shaft-tors');
    await pick("shaft-torsion");
    await page.keyboard.type('" with tau');
    await pick("tau_allow");
    await page.keyboard.type("25 MPa, T = total*0.1 m\nd = b.d_");
    await pick("d_req");
    await expect.poll(() => result("total")).toMatch(/^10/);
    // (16 × 1000 N·m/(π × 25 MPa))^(1/3)
    await expect.poll(() => result("d")).toMatch(/^58\.84/);
    expect(readFileSync(path.join(folder, "a.md"), "utf8")).toBe(calc("x = 1"));
  });

  test("the library inserts a line that runs, and is itself read-only", async () => {
    const { url } = await served(scratch({ "rod.md": ROD }));
    const { page } = await open(url);
    const { openPanel, text, source } = editing(page);
    await openPanel();
    await page.getByRole("button", { name: "Library" }).click();
    await page.getByLabel("Search").fill("bearing life");
    await page.getByRole("button", { name: "Insert bearing-life" }).click();
    await page.waitForSelector('[data-cell="bearing_life"]');
    expect(await page.locator("main .fault").count()).toBe(0);
    await page.goto(`${url}#@cells/bearing-life`);
    await page.getByText("the library is read-only").waitFor();
    const before = await text();
    await source.press("x");
    expect(await text()).toBe(before);
    expect(await page.locator(".edit-block").count()).toBe(0);
  });

  test("renaming reaches other books and saved scenarios, keeps the reader's value, and is undone as one step", async () => {
    const user = calc('import F from "../rod.md"\nG = 2*F');
    const folder = scratch({ "rod.md": ROD, "other/user.md": user, "scenarios/heavy.txt": "rod:F = 50 kN # iced\n" });
    const { page, result, enter } = await open(`${(await served(folder)).url}#rod`);
    const { openPanel, goToLine, save, status } = editing(page);
    await enter("F", "30");
    await openPanel();
    await goToLine(6);
    await page.keyboard.press("Home");
    await page.keyboard.press("F2");
    await page.getByLabel("New name").fill("A");
    await page.keyboard.press("Enter");
    await page.getByText("A is already used").waitFor();
    await page.getByLabel("New name").fill("F_rod");
    await page.keyboard.press("Enter");
    await expect.poll(status).toBe("Unsaved: rod.md, other/user.md");
    await page.waitForSelector('[data-cell="F_rod"]');
    await expect.poll(() => result("s")).toMatch(/^300/);
    const read = (name) => readFileSync(path.join(folder, name), "utf8");
    expect(read("scenarios/heavy.txt")).toBe("rod:F = 50 kN # iced\n");
    await save("scenarios/heavy.txt has the new name too.");
    expect(read("scenarios/heavy.txt")).toBe("rod:F_rod = 50 kN # iced\n");
    expect(read("other/user.md")).toBe(user.replaceAll("F", "F_rod"));
    await page.getByRole("button", { name: "Undo" }).click();
    await expect.poll(status).toBe("Unsaved: rod.md, other/user.md");
    await save("scenarios/heavy.txt has the new name too.");
    expect([read("rod.md"), read("other/user.md")]).toEqual([ROD, user]);
    expect(read("scenarios/heavy.txt")).toBe("rod:F = 50 kN # iced\n");
    await page.waitForSelector('[data-cell="F"]');
    await expect.poll(() => result("s")).toMatch(/^300/);
  });

  test.for(["light", "dark"])("axe finds no serious violation in the %s editor", async (colorScheme) => {
    const { page } = await open((await served(scratch({ "rod.md": ROD }))).url, { colorScheme });
    const { openPanel, goToLine } = editing(page);
    await page.getByRole("button", { name: "Edit this calculation" }).click();
    await page.waitForSelector(".cm-focused");
    await page.keyboard.type('\ncheck ok: sqrt(s) < F @ref "2"');
    await page.waitForSelector(".cm-lintRange-error");
    expect(await seriousViolations(page)).toEqual([]);
    await openPanel();
    await goToLine(9);
    await page.keyboard.type("\nx = sq");
    await page.waitForSelector(".cm-completionInfo");
    expect(await seriousViolations(page)).toEqual([]);
    await page.getByRole("button", { name: "Library" }).click();
    await page.getByLabel("Search").fill("bearing");
    await page.waitForSelector(".library-cells li");
    expect(await seriousViolations(page)).toEqual([]);
  });
});
