import type { Token } from "markdown-it";
import { Problem, type Span } from "../diagnostic.ts";
import type { Node } from "../document.ts";
import { LIMITS } from "../limits.ts";
import { report, spend, type Context } from "./context.ts";
import { markdownParser } from "./parser.ts";
import { readTex } from "./tex.ts";

/** The Markdown of a paragraph, a heading or a cell, without the marks of the blocks round it. */
export interface InlineSource {
  readonly content: string;
  /** A place in the file at or before its start, on the same line. */
  readonly from: number;
}

const LONGEST_PARAGRAPH = 500_000;

export function readInline(context: Context, source: InlineSource): Node[] {
  const { content } = source;
  if (!/[\n\\`*_~[<&{$]/.test(content)) return content ? [content] : [];
  context.at = source.from;
  if (content.length > LONGEST_PARAGRAPH) {
    const message = `this paragraph is longer than ${LONGEST_PARAGRAPH} characters: divide it with empty lines`;
    throw new Problem(message, { from: source.from, to: source.from });
  }
  const md = markdownParser();
  const tokens: Token[] = [];
  md.inline.parse(content, md, context, tokens);
  const locate = locator(context.text, source);
  const open: Node[][] = [[]];
  for (const token of tokens) {
    // A long address that is defined once can be used many times.
    for (const [, value] of token.attrs ?? []) spend(context, String(value).length / 25);
    const siblings = open[open.length - 1];
    if (token.nesting < 0) open.pop();
    else if (token.nesting === 0) append(siblings, readLeaf(context, token, content, locate));
    else if (open.length > LIMITS.nesting || (token.tag === "a" && !isSafeLink(token))) open.push(siblings);
    else {
      const children: Node[] = [];
      const attributes = token.attrs && Object.fromEntries(token.attrs.map(([key, value]) => [key, String(value)]));
      siblings.push({ type: "markup", tag: token.tag, ...(attributes && { attributes }), children });
      open.push(children);
    }
  }
  return open[0];
}

function append(nodes: Node[], node: Node): void {
  const last = nodes.length - 1;
  if (typeof node === "string" && typeof nodes[last] === "string") nodes[last] += node;
  else if (node !== "") nodes.push(node);
}

function readLeaf(context: Context, token: Token, content: string, locate: (at: number) => number): Node {
  const [from, to] = token.map ?? [0, 0];
  const place = (end = to): Span => ({ from: locate(from), to: locate(end - 1) + 1 });
  switch (token.type) {
    case "softbreak":
      return "\n";
    case "hardbreak":
      return { type: "markup", tag: "br", children: [] };
    case "code_inline":
      return { type: "markup", tag: "code", children: [token.content] };
    case "math":
      return readTex(context, content.slice(from + 1, to - 1), false, place());
    case "display":
      return readTex(context, content.slice(from + 2, to - 2), true, place());
    case "live":
      return readLive(context, content.slice(from, to), place());
    case "image":
      return readPicture(context, token, place(endOfPicture(content, from + token.content.length + 3, token)));
    default:
      return token.content;
  }
}

function readLive(context: Context, typed: string, span: Span): Node {
  const marks = (text: string): number => text.split(">").length;
  if (marks(typed) === marks(context.text.slice(span.from, span.to))) {
    return { type: "live", from: span.from + 2, to: span.to - 2 };
  }
  report(
    context,
    "error",
    "in a quotation, the > of the next line would be read as a comparison: keep {{ … }} on one line",
    span,
  );
  return typed;
}

function readPicture(context: Context, token: Token, span: Span): Node {
  const alt = token.children?.map(({ type, content }) => (type === "softbreak" ? " " : content)).join("") ?? "";
  const address = String(token.attrGet("src"));
  if (address && !/^[a-z][a-z\d+.-]+:/i.test(visible(address))) {
    return { type: "picture", path: markdownParser().utils.lib.mdurl.decode(address, ""), alt, ...span };
  }
  report(context, "warning", "a picture must be a file: save it beside the notebook, and write its name here", span);
  return alt;
}

/** `label` is just past the `]` of the picture's text. */
function endOfPicture(content: string, label: number, token: Token): number {
  if (token.meta?.label) return content[label] === "[" ? content.indexOf("]", label) + 1 || label : label;
  const brackets = [token.attrGet("src"), token.attrGet("title")].join("").split(")").length;
  let end = label;
  for (let count = 0; count < brackets; count++) end = content.indexOf(")", end) + 1 || end;
  return end;
}

function isSafeLink(token: Token): boolean {
  const address = visible(String(token.attrGet("href")));
  // Two slashes name another machine, which from a saved file means a network share.
  return /^(?:https?|mailto):/i.test(address) || !/^(?:[^/?#]*:|[/\\]{2})/.test(address);
}

/** Browsers skip spaces and control codes when they look for a scheme. */
function visible(address: string): string {
  return address.replace(/[\s\p{C}]/gu, "");
}

/**
 * Maps rising offsets in the content to offsets in the file. The content is the file less some block marks and
 * spaces, so matching them in order is exact for any sign that is no block mark: `{`, `}`, `$`, `!`, `]`.
 */
function locator(text: string, { content, from }: InlineSource): (at: number) => number {
  let [read, found] = [0, from - 1];
  return (at) => {
    for (; read <= at; read++) {
      if (content[read] !== " ") found = Math.max(found, text.indexOf(content[read], found + 1));
    }
    return found;
  };
}
