import type { ParagraphChild } from "docx";
import type { Child } from "../../render/markup.ts";
import { row, widthOf, type Box, type Token } from "../../render/math/box.ts";
import { wrap } from "../../render/math/wrap.ts";
import { delimited, equation, m, mathRun, matrix, nary, radical } from "./omml.ts";

/** A part of a calculation that stays on one line if it can. */
export interface Step {
  readonly box: Box;
  readonly bold?: boolean;
}

/** An equation for each line of `width` ems. Word cannot break a fraction or a bracket, and LibreOffice breaks nothing. */
export function setEquations(steps: readonly Step[], width: number): ParagraphChild[] {
  const lines: Step[][] = [];
  let room = 0;
  for (const { box, bold } of steps) {
    // A lone symbol keeps its formula beside it.
    if (widthOf(box) > room && (widthOf(box) <= width || room < width / 2) && lines.flat().length > 1) room = 0;
    for (const piece of wrap(box, width).reduce(keepSign, [])) {
      if (widthOf(piece) > room) [lines[lines.length], room] = [[], width];
      lines.at(-1)!.push({ box: piece, bold });
      room -= widthOf(piece);
    }
  }
  return lines.map((line) => equation(printLine(line), "left"));
}

/** An equals sign starts the line of its step. */
function keepSign(pieces: Box[], piece: Box): Box[] {
  return pieces.length === 1 && pieces[0].kind === "operator" ? [row(pieces[0], piece)] : [...pieces, piece];
}

function printLine(line: readonly Step[]): Child {
  const items = line.flatMap(({ box, bold }) =>
    (box.kind === "row" ? box.items : [box]).map((item) => ({ item, bold })),
  );
  return items.map(({ item, bold }, index) => {
    if (item.kind !== "operator") return print(item, bold);
    // LibreOffice shows an error for an operator that lacks an operand, but not for the same sign as text.
    if (index === 0) return mathRun(`${item.text} `, "text");
    return index === items.length - 1 ? mathRun(` ${item.text}`, "text") : print(item);
  });
}

function print(box: Box, bold = false): Child {
  const inner = (each: Box): Child => print(each, bold);
  switch (box.kind) {
    case "row":
      return box.items.map(inner);
    case "cell":
      return inner(box.body);
    case "fraction":
      return m("f", m("num", inner(box.above)), m("den", inner(box.below)));
    case "power": {
      const base = box.base.kind === "cell" ? box.base.body : box.base;
      const exponent = m("sup", inner(box.exponent));
      return base.kind === "subscript"
        ? m("sSubSup", m("e", inner(base.base)), m("sub", inner(base.index)), exponent)
        : m("sSup", m("e", inner(base)), exponent);
    }
    case "subscript":
      return m("sSub", m("e", inner(box.base)), m("sub", inner(box.index)));
    case "root":
      return radical(inner(box.body), box.degree && mathRun(box.degree, "plain"));
    case "fence":
      return delimited(box.open, box.close, inner(box.body));
    case "matrix":
      return matrix(box.rows.map((cells) => cells.map(inner)));
    case "cases":
      return delimited(
        "{",
        "",
        matrix(
          box.rows.map((cells) => cells.map(inner)),
          "left",
        ),
      );
    case "integral":
      return nary("∫", inner(box.from), inner(box.to), inner(box.body));
    default:
      return printToken(box, bold);
  }
}

function printToken({ kind, text }: Token, bold: boolean): Child {
  if (kind === "letter") return mathRun(text, "italic", bold);
  if (kind === "unit") return mathRun(text === "°" ? text : `\u202f${text}`, "text", bold);
  if (kind === "comma") return mathRun(`${text} `, "text", bold);
  if (kind === "operator" && /^[a-z→^]/.test(text)) return mathRun(` ${text} `, "text", bold);
  const isMathematics =
    kind === "operator" || (kind === "number" ? /^[\d.]+$/.test(text) : kind === "sign" && /[−×/]/.test(text));
  return mathRun(text.replaceAll("\u202f", "\u00a0"), isMathematics ? "plain" : "text", bold);
}
