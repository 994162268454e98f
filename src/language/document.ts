import type { Diagnostic, Span } from "./diagnostic.ts";

/**
 * A notebook with its Markdown read and its calculations still text. It is plain JSON, so that an exported file can
 * carry it and leave the Markdown, YAML and TeX parsers behind.
 */
export interface Document {
  /** The whole file, with `\n` for every line ending. All spans point into it. */
  readonly text: string;
  readonly meta: Meta;
  readonly blocks: readonly Block[];
  /** Faults in the front matter, the Markdown or the TeX. */
  readonly problems: readonly Omit<Diagnostic, "file">[];
}

/** The front matter. `source` is the word for the document that is audited, such as "thesis". */
export type Meta = Partial<Record<"title" | "author" | "project" | "revision" | "date" | "logo" | "source", string>>;

/** A top-level block. Its span covers whole lines, without the last line ending. */
export interface Block extends Span {
  readonly node: Element;
}

export type Node = string | Element;

export type Element = Markup | Calc | Live | Tex | Picture | Table;

/** Ordinary Markdown, under its HTML name: `p`, `h2`, `ul`, `li`, `em`, `code`, `pre`, `a`, `tr`, `td`… */
export interface Markup {
  readonly type: "markup";
  readonly tag: string;
  /** `href`, `title`, `start`, `align`, and on a heading its `id`. */
  readonly attributes?: Readonly<Record<string, string>>;
  readonly children: readonly Node[];
}

/** A `calc` block; the span covers the lines between its fences. */
export interface Calc extends Span {
  readonly type: "calc";
  /** Set where the block stands in a quotation, whose `>` marks are not code. */
  readonly quoted?: true;
}

/** `{{ expression }}`; the span covers the text between the braces. */
export interface Live extends Span {
  readonly type: "live";
}

/** `$…$`, or `$$…$$` on display. */
export interface Tex {
  readonly type: "tex";
  readonly tex: string;
  readonly display: boolean;
  /** A `<math>` element, safe to insert as it is. */
  readonly mathml: string;
}

export interface Picture extends Span {
  readonly type: "picture";
  /** As written, relative to the notebook. */
  readonly path: string;
  readonly alt: string;
}

/** A Markdown table. Under a line `Table name: caption` it is data, with a name. */
export interface Table extends Span {
  readonly type: "table";
  readonly name?: Span & { readonly name: string };
  readonly caption?: readonly Node[];
  readonly align: readonly ("left" | "right" | "center" | null)[];
  /** The header first. */
  readonly rows: readonly TableRow[];
}

export interface TableRow extends Span {
  readonly cells: readonly (readonly Node[])[];
}

/** Calls `visit` on every element of a document, in reading order. */
export function walk(nodes: readonly Node[], visit: (element: Element) => void): void {
  for (const node of nodes) {
    if (typeof node === "string") continue;
    visit(node);
    if (node.type === "markup") walk(node.children, visit);
    if (node.type !== "table") continue;
    walk(node.caption ?? [], visit);
    for (const row of node.rows) for (const cell of row.cells) walk(cell, visit);
  }
}

export function plainText(nodes: readonly Node[]): string {
  const textOf = (node: Node): string =>
    typeof node === "string"
      ? node
      : node.type === "markup"
        ? plainText(node.children)
        : node.type === "tex"
          ? node.tex
          : "";
  return nodes.map(textOf).join("");
}
