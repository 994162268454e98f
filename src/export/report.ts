import { h, type Tag } from "../render/markup.ts";
import { titleOf } from "../render/outline.ts";
import type { View } from "../render/view.ts";
import { leadingChapter } from "./facts.ts";
import { renderFront } from "./front.ts";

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
