import { fence, isTall, list, row, separated, token, widthOf, type Box } from "./box.ts";
import { figureBox } from "./value.ts";

/**
 * Cuts a formula into pieces between which a line may break; each but the last ends in an operator or a comma. A
 * fraction, a root or a bracket wider than `width` ems is written in a line, so that it can be cut too.
 */
export function wrap(box: Box, width: number): Box[] {
  const pieces: Box[][] = [[]];
  for (const item of loosen(box, width - 2)) {
    pieces.at(-1)!.push(item);
    if (item.kind === "operator" || item.kind === "comma") pieces.push([]);
  }
  return pieces.filter(({ length }) => length).map((items) => row(...items));
}

function loosen(box: Box, width: number): Box[] {
  const all = (...boxes: readonly Box[]): Box[] => boxes.flatMap((each) => loosen(each, width));
  if (box.kind === "row") return box.items.flatMap((item) => loosen(item, width));
  if (widthOf(box) <= width) return [box];
  switch (box.kind) {
    case "cell":
      return all(box.body);
    case "fence":
      // On two lines, nothing would tell an opening bar from a closing one.
      if (box.open === "|")
        return [token("word", "abs"), token("bracket", "("), ...all(box.body), token("bracket", ")")];
      return [
        { ...token("bracket", box.open), tall: isTall(box) },
        ...all(box.body),
        { ...token("bracket", box.close), tall: isTall(box) },
      ];
    case "matrix":
      return separated(box.rows.map((cells) => fence(list(cells), "[", "]"))).flatMap((each) => all(each));
    case "fraction":
      return all(bracketed(box.above), token("operator", "/"), bracketed(box.below));
    case "root":
      return all({
        kind: "power",
        base: fence(box.body),
        exponent: row(figureBox("1"), token("sign", "/"), figureBox(box.degree ?? "2")),
      });
    case "power": {
      if (widthOf(box.exponent) > width / 2) return all(box.base, token("operator", "^"), fence(box.exponent));
      const base =
        box.base.kind === "fence" ? loosen(box.base, Math.min(width, widthOf(box.base) - 0.1)) : all(box.base);
      return [...base.slice(0, -1), { ...box, base: base.at(-1)! }];
    }
    case "cases":
      return box.rows.flatMap(([value, condition], index) => [
        ...(index ? [token("comma", ";")] : []),
        ...all(value, token("comma", ","), condition),
      ]);
    default:
      return [box];
  }
}

function bracketed(box: Box): Box {
  const body = box.kind === "cell" ? box.body : box;
  return ["row", "fraction", "cases", "integral"].includes(body.kind) ? fence(box) : box;
}
