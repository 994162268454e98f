import type { StateBlock } from "markdown-it";

/** `$$…$$` on lines of its own, where a line that starts with `-` or `=` must not begin a list or a heading. */
export function displayMath(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!opensWith(state, start, "$$")) return false;
  const lines = [];
  for (let line = start; line < end && state.sCount[line] >= state.blkIndent; line++) {
    const text = line === start ? lineText(state, line).slice(2) : lineText(state, line);
    if (state.isEmpty(line) || /^(```|~~~)/.test(text)) return false;
    lines.push(text);
    if (!text.includes("$$")) continue;
    const tex = lines.join("\n").slice(0, -2);
    if (text.indexOf("$$") !== text.length - 2 || !tex.trim()) return false;
    if (silent) return true;
    const token = state.push("display", "", 0);
    token.content = tex;
    token.map = [start, (state.line = line + 1)];
    return true;
  }
  return false;
}

/** A comment on lines of its own hides all that it holds, `calc` blocks included. */
export function blockComment(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  if (!opensWith(state, start, "<!--")) return false;
  for (let line = start; line < end && (state.isEmpty(line) || state.sCount[line] >= state.blkIndent); line++) {
    const text = lineText(state, line);
    const close = text.indexOf("-->");
    if (close < 0 && line > start && text.startsWith("<!--")) return false;
    if (close < 0) continue;
    if (close !== text.length - 3) return false;
    if (!silent) state.line = line + 1;
    return true;
  }
  return false;
}

/** A line without the marks of the lists and quotations that it stands in. */
export function lineText(state: StateBlock, line: number): string {
  return state.src.slice(lineStart(state, line), state.eMarks[line]).trimEnd();
}

export function lineStart(state: StateBlock, line: number): number {
  return state.bMarks[line] + state.tShift[line];
}

export function opensWith(state: StateBlock, line: number, mark: string): boolean {
  return state.sCount[line] - state.blkIndent < 4 && state.src.startsWith(mark, lineStart(state, line));
}
