import type { StateBlock } from "markdown-it";
import { Problem, type Span } from "../diagnostic.ts";
import type { Table } from "../document.ts";
import { LIMITS } from "../limits.ts";
import { isName, normaliseName } from "../names.ts";
import { lineStart, lineText, opensWith } from "./block-rules.ts";
import { report, spanOfLines, spend, type Context } from "./context.ts";
import type { InlineSource } from "./inline.ts";

/** A table whose cells are still Markdown. */
export interface RawTable extends Pick<Table, "name" | "align"> {
  readonly caption?: InlineSource;
  readonly rows: readonly (Span & { readonly cells: readonly InlineSource[] })[];
}

const CAPTION = /^Table(?:[ \u00a0]+([^\s:]+))? ?:[ \t]*/;
const MOST_CAPTION_LINES = 6;

/**
 * A GitHub table with its caption, as one token. markdown-it's own rule makes three tokens a cell, keeps no
 * positions, and drops the surplus cells of a row in silence.
 */
export function table(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const header = findHeader(state, start, end);
  const align = readAlignment(state, header, end);
  if (!align) return false;
  if (silent) return true;
  const context = state.env as Context;
  const { name, caption } = header > start ? readCaption(state, start, header) : {};
  const rows = [];
  let line = header;
  for (; line === header || continues(state, line, end); line += line === header ? 2 : 1) {
    const span = spanOfLines(context, line, line + 1);
    context.at = span.from;
    context.tableCells += align.length;
    spend(context, 2);
    if (context.tableCells > LIMITS.tableCells) {
      throw new Problem("the notebook's tables have over a million cells: keep only the rows that are needed", span);
    }
    const cells = splitRow(state, line);
    if (cells.slice(align.length).some(({ content }) => content)) {
      const message = `this row has ${cells.length} cells and the header has ${align.length}: remove a |, or write \\| for a bar in a cell`;
      report(context, name ? "error" : "warning", message, span);
    }
    rows.push({ ...span, cells: align.map((_, index) => cells[index] ?? { content: "", from: span.to }) });
  }
  const token = state.push("table", "", 0);
  token.meta = { table: { name, caption, align, rows } satisfies RawTable };
  token.map = [start, (state.line = line)];
  return true;
}

/** The line of the header: `start` itself, unless a caption stands there. */
function findHeader(state: StateBlock, start: number, end: number): number {
  if (!opensWith(state, start, "Table") || !CAPTION.test(lineText(state, start))) return start;
  for (let line = start + 1; line < end && line <= start + MOST_CAPTION_LINES; line++) {
    const next = state.isEmpty(line) ? state.skipEmptyLines(line) : line;
    if (readAlignment(state, next, end)) return next;
    if (next > line || /^(?:Table\b|[-+*>#=`~$<]|\d+[.)] )/.test(lineText(state, line))) break;
  }
  return start;
}

function readCaption(state: StateBlock, start: number, header: number): Partial<RawTable> {
  const lines = Array.from({ length: header - start }, (_, index) => lineText(state, start + index));
  const content = lines.join("\n").trimEnd();
  const from = lineStart(state, start);
  const [prefix = "", label] = CAPTION.exec(content) ?? [];
  // The prose refers to "Table 2.1" by its number, so that stays in the caption.
  if (label && !isName(label)) return { caption: { content, from } };
  const caption = { content: content.slice(prefix.length), from: from + prefix.length };
  if (!label) return { caption };
  const at = from + prefix.indexOf(label, "Table".length);
  return { name: { name: normaliseName(label), from: at, to: at + label.length }, caption };
}

/** Undefined unless `header` is a header: a line with a bar, above a row of as many dashed cells. */
function readAlignment(state: StateBlock, header: number, end: number): Table["align"] | undefined {
  if (header + 1 >= end || !"|-:".includes(state.src[lineStart(state, header + 1)])) return undefined;
  if (!isInBlock(state, header + 1) || state.sCount[header] - state.blkIndent >= 4) return undefined;
  if (!/^(?!- )[-|:][-|: \t]+$/.test(lineText(state, header + 1))) return undefined;
  if (!lineText(state, header).includes("|")) return undefined;
  const marks = splitRow(state, header + 1).map(({ content }) => content);
  if (!marks.length || !marks.every((mark) => /^:?-+:?$/.test(mark))) return undefined;
  if (splitRow(state, header).length !== marks.length) return undefined;
  return marks.map((mark) =>
    mark.endsWith(":") ? (mark.startsWith(":") ? "center" : "right") : mark.startsWith(":") ? "left" : null,
  );
}

function continues(state: StateBlock, line: number, end: number): boolean {
  if (line >= end || !isInBlock(state, line) || !lineText(state, line)) return false;
  if (findHeader(state, line, end) > line) return false;
  return !state.md.block.ruler.getRules("blockquote").some((begins) => begins(state, line, end, true));
}

function isInBlock(state: StateBlock, line: number): boolean {
  const indent = state.sCount[line] - state.blkIndent;
  return indent >= 0 && indent < 4;
}

function splitRow(state: StateBlock, line: number): InlineSource[] {
  const text = lineText(state, line);
  const cells: InlineSource[] = [];
  let from = text.startsWith("|") ? 1 : 0;
  for (let at = from; at <= text.length && from < text.length; at++) {
    if (at < text.length && (text[at] !== "|" || text[at - 1] === "\\")) continue;
    cells.push({ content: text.slice(from, at).trim().replaceAll("\\|", "|"), from: lineStart(state, line) + from });
    if (cells.length > LIMITS.tableCells) break;
    from = at + 1;
  }
  return cells;
}
