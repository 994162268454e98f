import { renderChapters } from "../../export/html/still.ts";
import { fitForPrint } from "../../export/pdf/fit.ts";
import { footerStyle } from "../../export/pdf/report.ts";
import { renderReport, titleOfReport } from "../../export/report.ts";
import { h, toHtml } from "../../render/markup.ts";
import { viewOf, type Outlet } from "./selection.ts";

/** Prints the report in place of the page. It stands first, so that links and clip paths find its ids, not the page's. */
export const PRINT: Outlet = {
  title: "Print, or save as PDF",
  help: "The browser’s own dialog, with a title block, contents and the summary of checks.",
  async make(selection) {
    const [view, { name }] = [viewOf(selection), selection];
    const sheet = Object.assign(document.createElement("div"), { className: "printed" });
    const style = h("style", {}, { html: footerStyle(view, name) });
    sheet.innerHTML = toHtml(style) + toHtml(renderReport(view, name, renderChapters(view, document)));
    document.querySelector(".printed")?.remove();
    document.body.prepend(sheet);
    await Promise.allSettled([...sheet.querySelectorAll("img")].map((image) => image.decode()));
    const { title } = document;
    const restore = (): void => {
      sheet.remove();
      document.title = title;
    };
    addEventListener("afterprint", restore, { once: true });
    document.title = titleOfReport(view, name);
    print();
    return "";
  },
};

// Chrome tells of the change of medium after `beforeprint`, when lines that were out of sight have been drawn again.
addEventListener("beforeprint", () => fitForPrint(document));
matchMedia("print").addEventListener("change", ({ matches }) => matches && fitForPrint(document));
