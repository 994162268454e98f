import { h, type Tag } from "../markup.ts";
import { isTall, type Box, type Token } from "./box.ts";
import { wrap } from "./wrap.ts";

/** A `<math>` element for each piece, since browsers do not break a line inside one. */
export function renderMath(box: Box, width: number): Tag[] {
  return wrap(box, width).map((piece) => h("math", {}, itemsOf(piece)));
}

function itemsOf(box: Box): Tag[] {
  if (box.kind !== "row") return [toMathml(box)];
  // A browser takes an operator at the end of its row for a postfix, and gives it no room.
  return box.items.map((item, index) =>
    item.kind === "operator" && (index === 0 || index === box.items.length - 1)
      ? operator(item, "infix")
      : toMathml(item),
  );
}

function toMathml(box: Box): Tag {
  switch (box.kind) {
    case "row":
      return h("mrow", {}, itemsOf(box));
    case "fraction":
      return h("mfrac", {}, toMathml(box.above), toMathml(box.below));
    case "power":
      return h("msup", {}, toMathml(box.base), toMathml(box.exponent));
    case "subscript":
      return h("msub", {}, toMathml(box.base), toMathml(box.index));
    case "root":
      return box.degree
        ? h("mroot", {}, toMathml(box.body), h("mn", {}, box.degree))
        : h("msqrt", {}, toMathml(box.body));
    case "fence": {
      const attributes = isTall(box.body) ? {} : { stretchy: "false" };
      const side = (sign: string, form: string): Tag =>
        h("mo", sign === "|" ? { ...attributes, form } : attributes, sign);
      return h("mrow", {}, side(box.open, "prefix"), toMathml(box.body), side(box.close, "postfix"));
    }
    case "matrix":
      return table(box.rows);
    case "cases":
      return h("mrow", { class: "cases" }, h("mo", {}, "{"), table(box.rows));
    case "integral":
      return h(
        "mrow",
        {},
        h("msubsup", {}, h("mo", {}, "∫"), toMathml(box.from), toMathml(box.to)),
        toMathml(box.body),
      );
    case "cell": {
      const { tag, attributes, children } = toMathml(box.body);
      return { tag, attributes: { ...attributes, "data-goto": box.cell.index, tabindex: -1 }, children };
    }
    default:
      return tokenTag(box);
  }
}

function tokenTag(box: Token): Tag {
  const { kind, text } = box;
  if (kind === "letter") return h("mi", {}, text);
  if (kind === "word") return h(/^\d+$/.test(text) ? "mn" : "mtext", {}, text);
  if (kind === "number") return h("mn", {}, text);
  if (kind === "unit") return h("mtext", { class: "u" }, text === "°" ? text : `\u202f${text}`);
  if (kind === "text") return h("mtext", {}, text.replace(/ /g, "\u00a0"));
  if (kind === "operator") return operator(box);
  if (box.tall) return h("mo", { minsize: "2em", maxsize: "2em" }, text);
  if (kind === "comma") return h("mo", { form: "infix" }, text);
  return h("mo", kind === "bracket" ? { stretchy: "false" } : { lspace: 0, rspace: 0 }, text.replace(" ", "\u00a0"));
}

function operator({ text }: Token, form?: string): Tag {
  return h("mo", { form }, text);
}

function table(rows: readonly (readonly Box[])[]): Tag {
  return h(
    "mtable",
    {},
    rows.map((cells) =>
      h(
        "mtr",
        {},
        cells.map((cell) => h("mtd", {}, toMathml(cell))),
      ),
    ),
  );
}
