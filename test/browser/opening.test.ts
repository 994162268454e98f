import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../support.ts";
import { exported, inBrowser, open } from "./support.ts";

const PROSE = "A paragraph.\n\n".repeat(80);

function book(imports = 'import F from "./1-load.md"') {
  const folder = scratch();
  writeFileSync(path.join(folder, "1-load.md"), `${PROSE}\`\`\`calc\nF = 2 kN\n\`\`\`\n`);
  writeFileSync(
    path.join(folder, "2-lever.md"),
    `\`\`\`calc\n${imports}\nM = F*3 m -> kN*m\n\`\`\`\n\n${PROSE}${PROSE}`,
  );
  return exported(folder);
}

inBrowser("opening an exported book", () => {
  test("the address of a later chapter opens at that chapter's top", async () => {
    const { page, result } = await open(`${book()}#2-lever`);
    await expect.poll(() => result("M")).toBe("6 kN·m");
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test("with scripts off, no symbol poses as a control", async () => {
    const { page, result } = await open(book(), { javaScriptEnabled: false });
    expect(await result("M")).toBe("6 kN·m");
    expect(await page.locator(".line :is([role=button], [tabindex])").count()).toBe(0);
  });

  test.each([
    ['import F from "./1-load.md"', 1],
    ['import F from "./1-load.md" @hide', 0],
    ['import F, missing from "./1-load.md" @hide', 1],
  ])("%s leaves %i line on the page", async (line, count) => {
    const { page } = await open(`${book(line)}#2-lever`);
    expect(await page.locator(".line.import").count()).toBe(count);
  });
});
