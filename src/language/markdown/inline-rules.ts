import type { StateInline } from "markdown-it";
import type { Context } from "./context.ts";

/** `{{ expression }}`. Like the other tokens here, its `map` holds offsets into the paragraph. */
export function live(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (!src.startsWith("{{", pos)) return false;
  const end = find(/\{\{|\}\}/g, src, pos + 1);
  return src[end] === "}" && take(state, silent, "live", end + 2);
}

/** `$…$` and `$$…$$`. As in pandoc, one dollar hugs its formula and has no digit outside, so prices stay text. */
export function math(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== "$" || (src[pos - 1] === "$" && state.pending.endsWith("$"))) return false;
  if (src[pos + 1] === "$") {
    const end = find(/(?<!\\)\$\$|`/g, src, pos + 2);
    return src[end] === "$" && src.slice(pos + 2, end).trim() !== "" && take(state, silent, "display", end + 2);
  }
  const end = find(/(?<!\\)\$|`/g, src, pos + 1);
  if (src[end] !== "$" || /\s/.test(src[pos + 1] + src[end - 1])) return false;
  if (/\d/.test((src[pos - 1] ?? "") + (src[end + 1] ?? ""))) return false;
  const isLivePrice = /^\{\{[^{}\\]*\}\}/.test(src.slice(pos + 1, end));
  return !isLivePrice && take(state, silent, "math", end + 1);
}

export function comment(state: StateInline, silent: boolean): boolean {
  if (!state.src.startsWith("<!--", state.pos)) return false;
  const end = find(/<!--|-->/g, state.src, state.pos + 2);
  return state.src[end] === "-" && take(state, silent, "comment", end + 3);
}

/** In a table, the stars of `N*m*s` multiply, unless one closes an emphasis that is open. */
export function unitStar(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  if (src[pos] !== "*" || !(state.env as Context).inTableCell || state.delimiters.length % 2) return false;
  if (!/^[\p{L}\p{N})]\*[\p{L}(°]$/u.test(src.slice(pos - 1, pos + 2))) return false;
  if (!silent) state.pending += "*";
  state.pos++;
  return true;
}

/** Each pattern also matches its own opening mark, so that a run of unclosed ones takes linear time. */
function find(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? -1;
}

function take(state: StateInline, silent: boolean, type: string, end: number): boolean {
  if (end > state.posMax) return false;
  if (!silent) state.push(type, "", 0).map = [state.pos, end];
  state.pos = end;
  return true;
}
