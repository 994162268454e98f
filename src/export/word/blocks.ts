import { Paragraph, TableOfContents, TextRun, type IParagraphOptions } from "docx";
import type { Block, Context } from "./context.ts";
import { writeLines } from "./lines.ts";
import { equation } from "./omml.ts";
import { bookmarkOf, paragraphOf, targetOf } from "./runs.ts";
import { COLOURS, INDENT, listLevels } from "./styles.ts";
import { writeTable } from "./tables.ts";
import { printMathml } from "./tex.ts";
import { findAll, is, isBranch, legal, textOf, type Branch, type Part } from "./tree.ts";

const BLOCK_TAGS = /^(?:main|article|header|div|p|h[1-6]|[oud]l|blockquote|pre|hr|table|details|summary|nav)$/;

const PARAGRAPHS: readonly (readonly [selector: string, options: IParagraphOptions])[] = [
  [".comment", { style: "Comment" }],
  ["summary", { style: "TableTitle" }],
  [".figure-title", { style: "TableTitle", alignment: "center" }],
  [".caption", { style: "Caption" }],
  [".logo", { alignment: "right" }],
  ["blockquote", { style: "Quote" }],
  [".fault", { style: "Fault" }],
];

const RULE_BELOW = { bottom: { style: "single", size: 8, color: COLOURS.ink, space: 4 } } as const;

/** Running text between blocks becomes a paragraph, and lines of a calculation that follow each other one table. */
export function writeBlocks(parts: readonly Part[], context: Context, first: IParagraphOptions = {}): Block[] {
  const groups: { kind: "line" | "block" | "text"; parts: Part[] }[] = [];
  for (const part of parts) {
    if (isBranch(part) && part.attributes.hidden) continue;
    const kind = is(part, ".line")
      ? "line"
      : isBranch(part) && (BLOCK_TAGS.test(part.tag) || is(part, ".display"))
        ? "block"
        : "text";
    if (kind === "block" || groups.at(-1)?.kind !== kind) groups.push({ kind, parts: [] });
    groups.at(-1)!.parts.push(part);
  }
  return groups.flatMap(({ kind, parts }, index) => {
    if (kind === "line") return writeLines(parts as Branch[], context, writeBlock);
    if (kind === "block") return writeBlock(parts[0] as Branch, context);
    return parts.some((part) => typeof part !== "string" || part.trim())
      ? paragraphOf(parts, context, index ? {} : first)
      : [];
  });
}

function writeBlock(branch: Branch, outer: Context): Block[] {
  const { tag, children } = branch;
  const own = PARAGRAPHS.find(([selector]) => is(branch, selector))?.[1];
  const context = own ? { ...outer, paragraph: { ...outer.paragraph, ...own } } : outer;
  if (/^h\d$/.test(tag)) return [paragraphOf(children, context, { style: `Heading${tag[1]}` }, branch)];
  if (tag === "main")
    return children.filter(isBranch).flatMap((each, index) => writeChapter(each, index === 0, context));
  if (tag === "ul" || tag === "ol") return writeList(branch, context);
  if (tag === "hr") return [new Paragraph({ border: RULE_BELOW })];
  if (tag === "pre") return [writeCode(branch, context)];
  if (tag === "table") return writeTable(branch, context);
  if (tag === "nav") return [writeContents(branch, context)];
  if (is(branch, ".front")) {
    return children.flatMap((each) =>
      is(each, "h2")
        ? paragraphOf([textOf(each)], context, { style: "FrontHeading" })
        : writeBlocks([each], { ...context, paragraph: { keepNext: is(each, "p") } }),
    );
  }
  if (is(branch, ".display")) {
    const { html } = children[0] as { html: string };
    return [new Paragraph({ style: "Equation", children: [equation(printMathml(html, context.document), "center")] })];
  }
  if (is(branch, ".figure")) {
    const keepNext = findAll(branch, ".caption").length > 0;
    return children.flatMap((each) =>
      is(each, ".picture") || is(each, "w-plot")
        ? paragraphOf([each], context, { style: "Figure", keepNext })
        : writeBlocks([each], context),
    );
  }
  const captions = is(branch, ".table") ? findAll(branch, "caption") : [];
  const marks = bookmarkOf(branch, context);
  return [
    ...(marks.length ? [new Paragraph({ style: "Gap", keepNext: true, children: marks })] : []),
    ...captions.map((caption) => paragraphOf(caption.children, context, { style: "TableTitle" })),
    ...writeBlocks(children, context),
  ];
}

/** The first chapter's title is the document's. */
function writeChapter(article: Branch, leads: boolean, context: Context): Block[] {
  const [header, ...body] = article.children as Branch[];
  const [title] = findAll(header, "h1");
  const fields = findAll(header, "dl").flatMap((list) => findAll(list, "div"));
  const words = fields.flatMap(({ children: [label, value] }, index): Part[] => [
    `${index ? "     " : ""}${textOf(label)}: `,
    { tag: "b", attributes: {}, children: [value] },
  ]);
  const marks = [article, title].flatMap((place) => bookmarkOf(place, context));
  return [
    new Paragraph({ style: "Gap", keepNext: true, pageBreakBefore: !leads, children: marks }),
    ...writeBlocks(findAll(header, ".logo"), context),
    paragraphOf(title.children, context, { style: leads ? "Title" : "Heading1" }),
    paragraphOf(words, context, {
      style: words.length ? "TableText" : "Gap",
      border: RULE_BELOW,
      spacing: { after: 200 },
    }),
    ...writeBlocks(body, context),
  ];
}

function writeList({ tag, attributes, children }: Branch, context: Context): Block[] {
  const reference = `list-${context.lists.length}`;
  context.lists.push({ reference, levels: listLevels(tag === "ol" ? Number(attributes.start ?? 1) : undefined) });
  const level = Math.min(context.depth, 8);
  const inner = {
    ...context,
    depth: level + 1,
    paragraph: { ...context.paragraph, indent: { left: INDENT * (level + 1) } },
  };
  const bullet = { numbering: { reference, level }, indent: undefined, spacing: { after: 60 } };
  return children.filter(isBranch).flatMap(({ children: [first = "", ...rest] }) => {
    if (is(first, "p")) return [paragraphOf((first as Branch).children, inner, bullet), ...writeBlocks(rest, inner)];
    return writeBlocks([{ tag: "span", attributes: {}, children: [] }, first, ...rest], inner, bullet);
  });
}

function writeCode(block: Branch, { paragraph }: Context): Paragraph {
  const lines = legal(textOf(block)).replace(/\n$/, "").split("\n");
  return new Paragraph({
    ...paragraph,
    style: "Code",
    children: lines.map((text, index) => new TextRun({ text, break: index ? 1 : 0 })),
  });
}

/** A real table of contents, written with its links. Word adds the page numbers when it is updated. */
function writeContents(list: Branch, { bookmarks }: Context): TableOfContents {
  const cachedEntries = findAll(list, "a").map((link) => ({
    title: legal(textOf(link)),
    level: Number(link.attributes["data-level"]),
    href: bookmarks.get(targetOf(link)),
  }));
  return new TableOfContents("Contents", {
    hyperlink: true,
    headingStyleRange: "1-3",
    beginDirty: false,
    tabLeader: "none",
    cachedEntries,
  });
}
