import { h, toHtml } from "../../render/markup.ts";
import type { View } from "../../render/view.ts";
import { renderChapters } from "../html/still.ts";
import { footerText, renderReport, titleOfReport } from "../report.ts";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

export function footerStyle(view: View, name: string): string {
  const escaped = footerText(view, name).replace(/[^\p{L}\d]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `);
  return `@page{@bottom-left{content:"${escaped}";font:8pt sans-serif}}`;
}

/** A whole page with no script, for a browser to print. */
export function reportHtml(view: View, name: string, styles: string, document: Document): string {
  const head = h(
    "head",
    {},
    h("meta", { charset: "utf-8" }),
    h("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
    h("title", {}, titleOfReport(view, name)),
    h("style", {}, { html: styles + footerStyle(view, name) }),
  );
  const body = h("body", {}, renderReport(view, name, renderChapters(view, document)));
  return `<!doctype html>${toHtml(h("html", { lang: "en" }, head, body))}`;
}
