import { expect } from "vitest";

/** What a user does with the editor of an open page. */
export function editing(page) {
  const source = page.locator("w-editor .cm-content");
  const status = () => page.locator(".saving [role=status]:visible").textContent();
  return {
    source,
    status,
    text: async () => (await source.locator(".cm-line").allTextContents()).join("\n"),
    async openPanel() {
      await page.getByRole("button", { name: "Edit", exact: true }).click();
      await page.waitForSelector("aside .cm-focused");
    },
    /** To its end. */
    async goToLine(number) {
      await source
        .locator(".cm-line")
        .nth(number - 1)
        .click();
      await page.keyboard.press("End");
    },
    /** Takes a completion. */
    pick: (label) => page.locator(".cm-completionLabel").getByText(label, { exact: true }).click(),
    async save(news) {
      await page.keyboard.press("Control+s");
      await expect.poll(status).toBe(news ? `Saved. ${news}` : "Saved");
    },
  };
}
