import type { Token } from "markdown-it";
import type { Span } from "../diagnostic.ts";
import { plainText, type Block, type Element, type Markup, type Node, type Table } from "../document.ts";
import { spanOfLines, type Context } from "./context.ts";
import { readInline } from "./inline.ts";
import type { RawTable } from "./table-rule.ts";
import { readTex } from "./tex.ts";

/** Turns markdown-it's flat list of block tokens into trees. */
export function readBlocks(context: Context, tokens: readonly Token[]): Block[] {
  let next = 0;

  function read(quoted: boolean): Node[] {
    const token = tokens[next++];
    if (token.nesting === 0) return readLeaf(context, token, quoted);
    const parts: Node[][] = [];
    while (tokens[next].nesting >= 0) parts.push(read(quoted || token.tag === "blockquote"));
    next++;
    const children = parts.flat();
    // The paragraphs of a tight list are hidden: their text stands directly in the item.
    if (token.hidden) return tokens[next]?.hidden ? [...children, "\n"] : children;
    if (/^h\d$/.test(token.tag)) return [markup(token.tag, children, { id: headingId(context, children) })];
    const start = token.attrGet("start");
    return [markup(token.tag, children, start === null ? undefined : { start: String(start) })];
  }

  const blocks: Block[] = [];
  while (next < tokens.length) {
    const span = spanOf(context, tokens[next]);
    const [node] = read(false);
    if (node) blocks.push({ ...span, node: typeof node === "string" ? markup("p", [node]) : node });
  }
  return blocks;
}

function readLeaf(context: Context, token: Token, quoted: boolean): Node[] {
  const span = spanOf(context, token);
  switch (token.type) {
    case "inline":
      return readInline(context, { content: token.content, from: span.from });
    case "table":
      return [readTable(context, token.meta?.table as RawTable, span)];
    case "display":
      return [readTex(context, token.content, true, span)];
    case "hr":
      return [markup("hr", [])];
    case "fence":
    case "code_block":
      return [readCode(context, token, quoted)];
    default:
      return [];
  }
}

function readCode(context: Context, token: Token, quoted: boolean): Node {
  const [language] = token.info.trim().toLowerCase().split(/\s/, 1);
  if (language === "math") return readTex(context, token.content, true, spanOf(context, token));
  if (language !== "calc") return markup("pre", [markup("code", [token.content])]);
  const first = (token.map?.[0] ?? 0) + 1;
  const lines = token.content ? token.content.replace(/\n$/, "").split("\n").length : 0;
  return { type: "calc", ...spanOfLines(context, first, first + lines), ...(quoted && { quoted }) };
}

function readTable(context: Context, { name, caption, align, rows }: RawTable, span: Span): Element {
  const heading: Partial<Table> = {
    ...(name && { name }),
    ...(caption?.content && { caption: readInline(context, caption) }),
  };
  context.inTableCell = true;
  const read = rows.map(({ from, to, cells }) => ({ from, to, cells: cells.map((cell) => readInline(context, cell)) }));
  context.inTableCell = false;
  return { type: "table", ...span, ...heading, align, rows: read };
}

/** As on GitHub, so that a link to a section works in both places. */
function headingId({ ids }: Context, children: readonly Node[]): string {
  const words = plainText(children).toLowerCase().trim();
  const base = words.replace(/[^\p{L}\p{M}\p{N}\s_-]/gu, "").replace(/\s/g, "-") || "section";
  let [id, count] = [base, ids.get(base) ?? 0];
  while (ids.has(id)) id = `${base}-${++count}`;
  ids.set(id, 0).set(base, count);
  return id;
}

/** markdown-it counts the blank lines after a list as part of it. */
function spanOf(context: Context, { map }: Token): Span {
  const [first, end] = map ?? [0, 1];
  const isBlank = ({ from, to }: Span): boolean => !context.text.slice(from, to).trim();
  let last = end;
  while (last > first + 1 && isBlank(spanOfLines(context, last - 1, last))) last--;
  return spanOfLines(context, first, last);
}

function markup(tag: string, children: readonly Node[], attributes?: Markup["attributes"]): Markup {
  return { type: "markup", tag, ...(attributes && { attributes }), children };
}
