import type { Cell } from "../compile/program.ts";

/**
 * HTML, MathML and SVG as plain data. The same tree is written into an export and patched into the live page, and a
 * notebook's text can enter it only as text.
 */
export type Markup = string | Tag | Trusted | Slot;

export interface Tag {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly Markup[];
}

/** Markup that our own code or a library made, and that is inserted unescaped. */
export interface Trusted {
  readonly html: string;
}

/** A part that the live page draws again whenever one of its cells changes. */
export interface Slot {
  readonly cells: readonly Cell[];
  readonly render: () => Tag;
  /** The text of its `<output>` alone, which costs far less. Absent while it holds no plain text. */
  readonly result?: () => string | undefined;
}

/** `undefined` and `false` leave the attribute out. */
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

export type Child = Markup | undefined | false | readonly Child[];

const VOID = new Set(["br", "hr", "img", "input", "meta", "link", "col"]);
const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function h(tag: string, attributes: Attributes = {}, ...children: Child[]): Tag {
  return { tag, attributes, children: flatten(children, []) };
}

export function toHtml(markup: Markup): string {
  return write(markup, []).join("");
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => ESCAPES[sign]);
}

/** Into one list, since joining at each level would copy a long document as often as it is deep. */
function write(markup: Markup, into: string[]): string[] {
  if (typeof markup === "string") into.push(escapeHtml(markup));
  else if ("html" in markup) into.push(markup.html);
  else if ("render" in markup) into.push(toHtml(markup.render()));
  else {
    let start = `<${markup.tag}`;
    for (const name in markup.attributes) {
      const value = markup.attributes[name];
      if (value === true) start += ` ${name}=""`;
      else if (value !== undefined && value !== false) start += ` ${name}="${escapeHtml(String(value))}"`;
    }
    into.push(`${start}>`);
    if (VOID.has(markup.tag)) return into;
    for (const child of markup.children) write(child, into);
    into.push(`</${markup.tag}>`);
  }
  return into;
}

function flatten(children: readonly Child[], into: Markup[]): Markup[] {
  for (const child of children) {
    if (Array.isArray(child)) flatten(child, into);
    else if (child) into.push(child as Markup);
  }
  return into;
}
