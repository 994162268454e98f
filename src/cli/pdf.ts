import { fitForPrint } from "../export/pdf/fit.ts";
import { fillInPages, pagesOfAnchors } from "../export/pdf/pages.ts";
import { withTab, type Tab } from "./browser.ts";
import { findChrome } from "./chrome.ts";
import { UsageError } from "./usage.ts";

/** Prints twice: the first time tells on which page each heading and check falls. */
export function printToPdf(html: string): Promise<Uint8Array> {
  return withTab(needChrome(), async (tab) => {
    const { frameTree } = await tab.send<{ frameTree: { frame: { id: string } } }>("Page.getFrameTree");
    await tab.send("Emulation.setEmulatedMedia", { media: "print" });
    await tab.send("Page.setDocumentContent", { frameId: frameTree.frame.id, html });
    await tab.run(
      `Promise.allSettled([...[...document.fonts].map((font) => font.load()), ...[...document.images].map((image) => image.decode())]).then(() => (${fitForPrint})(document))`,
    );
    const pages = pagesOfAnchors(await print(tab, false));
    await tab.run(`(${fillInPages})(document, ${JSON.stringify(pages)})`);
    const numbered = await print(tab, true);
    const now = pagesOfAnchors(numbered);
    if (Object.keys(pages).every((id) => now[id] === pages[id])) return numbered;
    // No page numbers are better than wrong ones.
    await tab.run(`(${fillInPages})(document, {})`);
    return print(tab, true);
  });
}

function needChrome(): string {
  const chrome = findChrome();
  if (chrome) return chrome;
  const { CHROME_PATH } = process.env;
  const cause = CHROME_PATH ? `CHROME_PATH names ${CHROME_PATH}, which is not a program` : "none was found";
  throw new UsageError(
    `a PDF needs Chrome, Chromium or Edge, and ${cause}. Install one, or set CHROME_PATH to its program. ` +
      "Or export to .html, open that in any browser, and choose Export, then Print",
  );
}

/** Chrome makes bookmarks only for a tagged file. */
async function print(tab: Tab, final: boolean): Promise<Uint8Array> {
  const options = {
    preferCSSPageSize: true,
    printBackground: true,
    generateTaggedPDF: final,
    generateDocumentOutline: final,
  };
  return Buffer.from((await tab.send<{ data: string }>("Page.printToPDF", options)).data, "base64");
}
