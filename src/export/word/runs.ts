import { Bookmark, ExternalHyperlink, InternalHyperlink, Paragraph, TextRun } from "docx";
import type { IParagraphOptions, IRunOptions, ParagraphChild } from "docx";
import { safelyDecoded } from "../../language/sources.ts";
import type { Context } from "./context.ts";
import { equation } from "./omml.ts";
import { COLOURS } from "./styles.ts";
import { printMathml } from "./tex.ts";
import { is, legal, textOf, type Branch, type Part } from "./tree.ts";

const LOOKS: readonly (readonly [selector: string, look: IRunOptions])[] = [
  ["b", { bold: true }],
  ["strong", { bold: true }],
  ["output", { bold: true }],
  ["i", { italics: true }],
  ["em", { italics: true }],
  ["s", { strike: true }],
  ["sub", { subScript: true }],
  ["code", { font: "Consolas" }],
  [".verdict", { bold: true }],
  [".pass", { color: COLOURS.pass }],
  [".fail", { color: COLOURS.fail }],
  [".error", { color: COLOURS.fail }],
  [".broken", { color: COLOURS.fail }],
  [".doubt", { color: COLOURS.doubt }],
];

/** `place` is the branch that links may lead to. */
export function paragraphOf(
  parts: readonly Part[],
  context: Context,
  options: IParagraphOptions = {},
  place?: Branch,
): Paragraph {
  return new Paragraph({
    ...context.paragraph,
    ...options,
    children: [...bookmarkOf(place, context), ...runsOf(parts, context)],
  });
}

export function runsOf(parts: readonly Part[], context: Context, look: IRunOptions = {}): ParagraphChild[] {
  return parts.flatMap((part): ParagraphChild[] => {
    const text = (words: string): TextRun[] => [new TextRun({ ...look, text: legal(words).replaceAll("\n", " ") })];
    if (typeof part === "string") return text(part);
    if ("html" in part) return [equation(printMathml(part.html, context.document))];
    if (is(part, "br")) return [new TextRun({ break: 1 })];
    if (is(part, ".tag")) return text(`[${textOf(part)}]`);
    if (is(part, "img") || is(part, "svg") || is(part, "w-plot")) {
      const picture = context.pictures.get(part);
      return picture ? [picture] : text(`[A picture that Word cannot show: ${part.attributes.alt ?? ""}]`);
    }
    if (is(part, "a")) return linkOf(part, context, look);
    const own = LOOKS.filter(([selector]) => is(part, selector)).map(([, each]) => each);
    return runsOf(part.children, context, Object.assign({}, look, ...own));
  });
}

export function bookmarkOf(place: Branch | undefined, { bookmarks }: Context): ParagraphChild[] {
  const name = bookmarks.get(String(place?.attributes.id));
  return name ? [new Bookmark({ id: name, children: [] })] : [];
}

/** The id that a link within the report leads to. */
export function targetOf({ attributes: { href } }: Branch): string {
  return String(href).startsWith("#") ? safelyDecoded(String(href).slice(1)) : "";
}

function linkOf(link: Branch, context: Context, look: IRunOptions): ParagraphChild[] {
  const [target, href] = [targetOf(link), legal(String(link.attributes.href))];
  const anchor = context.bookmarks.get(target);
  if (target && !anchor) return runsOf(link.children, context, look);
  const children = runsOf(link.children, context, { ...look, style: "Hyperlink" });
  return [anchor ? new InternalHyperlink({ anchor, children }) : new ExternalHyperlink({ link: href, children })];
}
