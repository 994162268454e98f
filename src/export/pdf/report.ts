import { h, toHtml, type Tag } from "../../render/markup.ts";
import { titleOf } from "../../render/outline.ts";
import type { View } from "../../render/view.ts";
import { leadingChapter } from "../facts.ts";
import { renderChapters } from "../html/still.ts";
import { renderFront } from "./front.ts";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** `name` titles a book that has no index. */
export function titleOfReport(view: View, name: string): string {
  const leading = leadingChapter(view);
  return leading ? titleOf(leading) : name;
}

/** The document to hand in: a title block, the front pages, and the chapters as they were drawn. */
export function renderReport(view: View, name: string, chapters: readonly Tag[]): Tag {
  const [first, ...others] = chapters;
  const front = renderFront(view);
  const kind = chapters.length > 1 ? "report book" : "report";
  if (first && leadingChapter(view)) {
    const [titleBlock, ...body] = first.children;
    return h("main", { class: kind }, { ...first, children: [titleBlock, front, ...body] }, others);
  }
  const titleBlock = h("header", { class: "title-block" }, h("h1", {}, name));
  return h("main", { class: kind }, h("article", { class: "notebook" }, titleBlock, front), chapters);
}

/** For the foot of each page. */
export function footerText(view: View, name: string): string {
  const { revision, date } = leadingChapter(view)?.document.meta ?? {};
  return [titleOfReport(view, name), revision && `Revision ${revision}`, date].filter(Boolean).join(" · ");
}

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
