import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { exported, inBrowser, open } from "./support.ts";

inBrowser("the books", () => {
  it("the drives chapter follows Q from disk, with no request made", async () => {
    const url = exported("notebooks/charging-machine/2-drives.md");
    const { result, enter, requests } = await open(url, { offline: true });
    await enter("Q", "120");
    // By the reference's formulas, the torque is now 1.3104 kN·m; at 40 rpm and 94 % that is 5.839 kW.
    await expect.poll(() => result("P_rot")).toBe("5.839 kW");
    expect(requests).toEqual([url]);
    expect(statSync(fileURLToPath(url)).size).toBeLessThan(800_000);
  });

  // The reference's values, scaled by their closed forms: + 20 kN × 3.87 m, × 2, and × (32/28)².
  it.each([
    ["charging-machine", "2-drives", "Q", "120", "3-boom", "M_vert", "502.1 kN·m"],
    ["hammer-crusher", "1-couplings", "T_coupling", "1000", "3-tyre-coupling", "sigma_torque", "6.738 MPa"],
    ["ingot-crane", "2-travel-drive", "d_rope", "32", "3-vibration", "k_rope", "4265 kN/m"],
  ])("%s: in %s, %s = %s reaches %s", async (book, chapter, input, value, later, name, expected) => {
    const url = exported(`notebooks/${book}`);
    const { page, cell, result, requests } = await open(`${url}#${chapter}`, { offline: true });
    await cell(input).getByRole("slider").fill(value);
    await page.locator(`nav.contents a[href="#${later}"]`).click();
    await expect.poll(() => result(name)).toBe(expected);
    expect(requests).toEqual([url]);
  });
});
