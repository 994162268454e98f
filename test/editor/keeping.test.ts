import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { inBrowser, open, served } from "../browser/support.ts";
import { calc, scratch } from "../support.ts";
import { editing } from "./support.ts";

const notebook = (a, b = "2") => `# T\n\n${calc(`a = ${a}\nb = ${b}\nc = a + b`)}`;

/** Leaves `a = 10` unsaved over `a = 1`. */
async function withDraft(content = notebook("1")) {
  const folder = scratch({ "n.md": content });
  const server = await served(folder);
  const opened = await open(server.url);
  const editor = editing(opened.page);
  await editor.openPanel();
  await editor.goToLine(4);
  await opened.page.keyboard.type("0");
  await expect.poll(() => opened.result("c")).toBe("12");
  return {
    ...opened,
    ...editor,
    ...server,
    folder,
    file: path.join(folder, "n.md"),
    click: (name) => opened.page.getByRole("button", { name, exact: true }).click(),
    files: () =>
      Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(path.join(folder, name), "utf8")])),
  };
}

inBrowser("no work is lost", () => {
  test("unsaved text survives a reload and a stopped server, and stays with its own folder", async () => {
    const { page, result, url, stop, folder, files, status, save } = await withDraft();
    const port = ["--port", new URL(url).port];
    await stop();
    await page.keyboard.type("0");
    await expect.poll(() => result("c")).toBe("102");
    await page.keyboard.press("Control+s");
    await page.locator("w-editor").getByText("The server does not answer").waitFor();
    const other = await served(scratch({ "n.md": notebook("1", "5") }), ...port);
    await expect.poll(() => result("c")).toBe("6");
    expect(await page.locator(".saving").count()).toBe(0);
    await other.stop();
    await served(folder, ...port);
    await expect.poll(() => result("c")).toBe("102");
    await page.reload();
    await expect.poll(status).toBe("Unsaved: n.md");
    await page.keyboard.press("Control+s");
    await expect.poll(files).toEqual({ "n.md": notebook("100") });
    await editing(page).openPanel();
    await save();
  });

  test.for([
    ["Keep mine", { "n.md": notebook("10"), "n.disk.md": notebook("7") }, "12"],
    ["Take the disk's", { "n.md": notebook("7"), "n.mine.md": notebook("10") }, "9"],
  ])("after a change on disk, %s keeps both versions", async ([choice, expected, sum]) => {
    const { page, file, click, files, result } = await withDraft();
    writeFileSync(file, notebook("7"));
    await page.keyboard.press("Control+s");
    await page.locator("w-editor .conflict").waitFor();
    expect(files()).toEqual({ "n.md": notebook("7") });
    await click(choice);
    await expect.poll(files).toEqual(expected);
    await expect.poll(() => result("c")).toBe(sum);
  });

  test("changes to other lines can be combined, and a deleted file written again", async () => {
    const { file, click, files, text } = await withDraft();
    writeFileSync(file, notebook("1", "5"));
    await click("Combine both");
    await expect.poll(text).toBe(notebook("10", "5"));
    rmSync(file);
    await click("Write it again");
    await expect.poll(files).toEqual({ "n.md": notebook("10", "5") });
  });

  test("a sign that the file's code page lacks is saved as UTF-8 only when the user says so", async () => {
    const { page, click, files } = await withDraft(Buffer.from(`${notebook("1")}\nGröße\n`, "latin1"));
    await page.keyboard.insertText(" # σ");
    await click("Save");
    await click("Save as UTF-8");
    await expect.poll(files).toEqual({ "n.md": `${notebook("10 # σ")}\nGröße\n` });
  });

  test("a file that another program saves updates the page, and keeps the reader's inputs and place", async () => {
    const long = (b) => `${"Text.\n\n".repeat(80)}${notebook("1", b)}\n${"Text.\n\n".repeat(80)}`;
    const folder = scratch({ "n.md": long("2") });
    const { page, result, enter, cell } = await open((await served(folder)).url);
    await enter("a", "40");
    await expect.poll(() => result("c")).toBe("42");
    const place = await cell("c").boundingBox();
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(1000);
    writeFileSync(path.join(folder, "n.md"), long("3"));
    await expect.poll(() => result("c")).toBe("43");
    expect(await cell("c").boundingBox()).toEqual(place);
    await editing(page).openPanel();
    writeFileSync(path.join(folder, "n.md"), `Above.\n\n${long("4")}`);
    await expect.poll(editing(page).text).toMatch(/^Above/);
    await expect.poll(() => result("c")).toBe("44");
    expect(await editing(page).status()).toBe("Saved");
  });
});
