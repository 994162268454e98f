import type { Cell } from "../../compile/program.ts";

/** Mathematics with its fractions and brackets decided, for the page to set as MathML and for Word as equations. */
export type Box =
  | Token
  | { readonly kind: "row"; readonly items: readonly Box[] }
  | { readonly kind: "fraction"; readonly above: Box; readonly below: Box }
  | { readonly kind: "power"; readonly base: Box; readonly exponent: Box }
  | { readonly kind: "subscript"; readonly base: Box; readonly index: Box }
  | { readonly kind: "root"; readonly body: Box; readonly degree?: string }
  | { readonly kind: "fence"; readonly open: string; readonly close: string; readonly body: Box }
  | { readonly kind: "matrix"; readonly rows: readonly (readonly Box[])[] }
  | { readonly kind: "cases"; readonly rows: readonly (readonly [value: Box, condition: Box])[] }
  | { readonly kind: "integral"; readonly from: Box; readonly to: Box; readonly body: Box }
  | { readonly kind: "cell"; readonly cell: Cell; readonly body: Box };

/**
 * A `letter` is italic and a `word` upright. A line may break after an `operator` or a `comma`, never after a
 * `sign`. A `unit` follows its number after a thin space. A `bracket` does not stretch.
 */
export interface Token {
  readonly kind: "letter" | "word" | "number" | "unit" | "text" | "operator" | "comma" | "sign" | "bracket";
  readonly text: string;
  /** Of a bracket round something taller than a line. */
  readonly tall?: boolean;
}

export function token(kind: Token["kind"], text: string): Token {
  return { kind, text };
}

/** Rows inside it are spread out. */
export function row(...items: readonly Box[]): Box {
  const flat = items.flatMap((item) => (item.kind === "row" ? item.items : item));
  return flat.length === 1 ? flat[0] : { kind: "row", items: flat };
}

export function fence(body: Box, open = "(", close = ")"): Box {
  return { kind: "fence", open, close, body };
}

export function list(items: readonly Box[]): Box {
  return { kind: "row", items: separated(items) };
}

export function separated(items: readonly Box[]): Box[] {
  return items.flatMap((item, index) => (index ? [token("comma", ","), item] : item));
}

/** Roughly, in ems. */
export function widthOf(box: Box): number {
  const widest = (boxes: readonly Box[]): number => boxes.reduce((most, each) => Math.max(most, widthOf(each)), 0);
  switch (box.kind) {
    case "row":
      return box.items.reduce((sum, item) => sum + widthOf(item), 0);
    case "fraction":
      return widest([box.above, box.below]) + 0.3;
    case "power":
      return widthOf(box.base) + 0.72 * widthOf(box.exponent);
    case "subscript":
      return widthOf(box.base) + 0.72 * widthOf(box.index);
    case "root":
      return widthOf(box.body) + 1.2;
    case "fence":
      return widthOf(box.body) + 1;
    case "matrix":
    case "cases":
      return box.rows[0].reduce((sum, _, column) => sum + 0.8 + widest(box.rows.map((each) => each[column])), 1);
    case "integral":
      return 1.2 + 0.72 * widest([box.from, box.to]) + widthOf(box.body);
    case "cell":
      return widthOf(box.body);
    case "letter":
      return 0.72 * box.text.length;
    default:
      return 0.54 * box.text.length + (box.kind === "operator" ? 0.5 : box.kind === "unit" ? 0.3 : 0);
  }
}

export function isTall(box: Box): boolean {
  if (box.kind === "row") return box.items.some(isTall);
  if (box.kind === "fence" || box.kind === "cell") return isTall(box.body);
  return box.kind === "power"
    ? isTall(box.base)
    : ["fraction", "matrix", "cases", "integral", "root"].includes(box.kind);
}
