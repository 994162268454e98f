import type { Token } from "markdown-it";
import { Problem } from "../diagnostic.ts";
import type { Document, Meta } from "../document.ts";
import { LIMITS } from "../limits.ts";
import { unifyLineEndings } from "../line-endings.ts";
import { readBlocks } from "./blocks.ts";
import { createContext, report } from "./context.ts";
import { findFrontMatter, readFrontMatter } from "./front-matter.ts";
import { markdownParser } from "./parser.ts";

/** Reads a notebook's Markdown. Any text gives a document; one past a limit has no blocks and one error. */
export function parseDocument(source: string): Document {
  const text = unifyLineEndings(source.replace(/^\ufeff/, "")).replaceAll("\0", "\ufffd");
  try {
    return read(text);
  } catch (error) {
    const { message, span } =
      error instanceof Problem ? error : new Problem(`cannot read the Markdown: ${error}`, { from: 0, to: 0 });
    return { text, meta: {}, blocks: [], problems: [{ severity: "error", message, ...span }] };
  }
}

function read(text: string): Document {
  if (text.length > LIMITS.fileBytes) {
    const message = `the notebook is larger than ${LIMITS.fileBytes / 1e6} MB: split it into several`;
    throw new Problem(message, { from: 0, to: 0 });
  }
  const context = createContext(text);
  const front = findFrontMatter(text);
  let meta: Meta = {};
  try {
    if (front) meta = readFrontMatter(text, front);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    report(context, "error", error.message, error.span);
  }
  // Spaces in place of the front matter keep every offset and line number.
  const body = front
    ? text.slice(0, front.end).replace(/[^\n]+/g, (line) => " ".repeat(line.length)) + text.slice(front.end)
    : text;
  const md = markdownParser();
  const tokens: Token[] = [];
  md.block.parse(body, md, context, tokens);
  const blocks = readBlocks(context, tokens);
  return { text, meta, blocks, problems: context.problems.sort((a, b) => a.from - b.from) };
}
