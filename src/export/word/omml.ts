import { ImportedXmlComponent, type ParagraphChild } from "docx";
import { h, type Child, type Markup, type Tag } from "../../render/markup.ts";
import { legal } from "./tree.ts";

/** `plain` is upright mathematics, such as a figure or a sign; `text` is not read as mathematics at all. */
export type Face = "italic" | "plain" | "text";

/** An element of Office Math (ECMA-376, part 1, 22.1). */
export function m(name: string, ...children: Child[]): Tag {
  return h(`m:${name}`, {}, children);
}

export function property(name: string, value: string | number): Tag {
  return h(`m:${name}`, { "m:val": value });
}

export function mathRun(text: string, face: Face, bold = false): Tag {
  const style = face === "italic" ? (bold ? "bi" : undefined) : bold ? "b" : "p";
  return m(
    "r",
    face === "text" ? m("rPr", m("nor")) : style && m("rPr", property("sty", style)),
    h("w:rPr", {}, h("w:rFonts", { "w:ascii": "Cambria Math", "w:hAnsi": "Cambria Math" }), bold && h("w:b")),
    h("m:t", { "xml:space": "preserve" }, legal(text)),
  );
}

export function delimited(open: string, close: string, body: Child): Tag {
  return m("d", m("dPr", property("begChr", open), property("endChr", close)), m("e", body));
}

export function radical(body: Child, degree?: Child): Tag {
  return m("rad", !degree && m("radPr", property("degHide", 1)), m("deg", degree), m("e", body));
}

export function matrix(rows: readonly (readonly Child[])[], align = "center"): Tag {
  const count = Math.max(...rows.map(({ length }) => length));
  const columns = m("mcs", m("mc", m("mcPr", property("count", count), property("mcJc", align))));
  const filled = (cells: readonly Child[]): Tag[] => Array.from({ length: count }, (_, index) => m("e", cells[index]));
  return m(
    "m",
    m("mPr", columns),
    rows.map((cells) => m("mr", filled(cells))),
  );
}

/** An integral, a sum or a product. */
export function nary(sign: string, from: Child, to: Child, body: Child): Tag {
  const limits = property("limLoc", /[∫-∳]/.test(sign) ? "subSup" : "undOvr");
  const properties = m(
    "naryPr",
    property("chr", sign),
    limits,
    !from && property("subHide", 1),
    !to && property("supHide", 1),
  );
  return m("nary", properties, m("sub", from), m("sup", to), m("e", body));
}

/** An equation in running text, or with `align` on a line of its own. */
export function equation(content: Child, align?: "left" | "center"): ParagraphChild {
  const math = m("oMath", content);
  // A paragraph writes any component, though its type lists only the package's own.
  return toComponent(
    align ? m("oMathPara", m("oMathParaPr", property("jc", align)), math) : math,
  ) as unknown as ParagraphChild;
}

function toComponent({ tag, attributes, children }: Tag): ImportedXmlComponent {
  const component = new ImportedXmlComponent(tag, Object.keys(attributes).length ? attributes : undefined);
  for (const child of children as Markup[])
    component.push(typeof child === "string" ? child : toComponent(child as Tag));
  return component;
}
