import type { Cell } from "../../compile/program.ts";
import type { Attributes, Markup, Trusted } from "../../render/markup.ts";

/** The page's markup with its slots drawn. Word follows the page in what is shown, hidden and remarked. */
export type Part = string | Trusted | Branch;

export interface Branch {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly Part[];
  /** Of the slot that drew it. */
  readonly cell?: Cell;
}

/** Each takes about 2 kB while the file is made. */
const MOST_BRANCHES = 500_000;

export function expand(markup: Markup, count = { branches: 0 }): Part {
  if (typeof markup === "string" || "html" in markup) return markup;
  if ("render" in markup) return { ...(expand(markup.render(), count) as Branch), cell: markup.cells[0] };
  if (++count.branches > MOST_BRANCHES) {
    throw new Error(
      `a Word file is limited to ${MOST_BRANCHES} symbols, paragraphs and table cells: export a chapter at a time, or to .html`,
    );
  }
  return { ...markup, children: markup.children.map((child) => expand(child, count)) };
}

export function isBranch(part: Part): part is Branch {
  return typeof part !== "string" && "tag" in part;
}

/** Whether it has this tag, or with a leading dot this class. */
export function is(part: Part, selector: string): boolean {
  if (!isBranch(part)) return false;
  return selector[0] === "."
    ? String(part.attributes.class).split(" ").includes(selector.slice(1))
    : part.tag === selector;
}

/** The outermost branches below this one that fit any of the selectors. */
export function findAll({ children }: Branch, ...selectors: string[]): Branch[] {
  return children
    .filter(isBranch)
    .flatMap((child) => (selectors.some((selector) => is(child, selector)) ? child : findAll(child, ...selectors)));
}

export function textOf(part: Part): string {
  return typeof part === "string" ? part : isBranch(part) ? part.children.map(textOf).join("") : "";
}

/** XML has no place for these, and Word refuses a whole file for one of them. */
export function legal(text: string): string {
  return text.replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "");
}
