import type { Binary, BinaryOperator, Call, Conditional, Expression, NumberLiteral } from "../../language/syntax.ts";
import { fence, list, row, token, type Box } from "./box.ts";
import { symbolBox } from "./symbol.ts";
import { figureBox, withUnit } from "./value.ts";

/** How the names in a formula are set: as symbols, or with their values put in. */
export interface Names {
  /** A box for this part as a whole, or nothing to have it laid out. `scaled` if it is a factor or a base. */
  readonly replace: (node: Expression, scaled: boolean) => Box | undefined;
  /** Whether a call of this name reaches a built-in function. */
  readonly isBuiltin: (name: string) => boolean;
}

/** How tightly a box holds together, loosest first. */
const [CASES, OR, AND, NOT, COMPARISON, SUM, PRODUCT, FRACTION, ATOM] = Array(9).keys();

const OPERATORS: Readonly<Record<Exclude<BinaryOperator, "/" | "^">, readonly [sign: string, level: number]>> = {
  or: ["or", OR],
  and: ["and", AND],
  "<": ["<", COMPARISON],
  "<=": ["≤", COMPARISON],
  ">": [">", COMPARISON],
  ">=": ["≥", COMPARISON],
  "==": ["=", COMPARISON],
  "!=": ["≠", COMPARISON],
  "+": ["+", SUM],
  "-": ["−", SUM],
  "*": ["⋅", PRODUCT],
};

interface Laid {
  readonly box: Box;
  readonly level: number;
}

interface Style extends Names {
  /** In an exponent or an index, where a fraction is written with a slash. */
  readonly small?: boolean;
}

/** Decides a formula's fractions and brackets. */
export function layOut(node: Expression, names: Names): Box {
  return lay(node, names).box;
}

export function operatorBox(operator: keyof typeof OPERATORS): Box {
  return token("operator", OPERATORS[operator][0]);
}

function lay(node: Expression, style: Style, scaled = false): Laid {
  const given = style.replace(node, scaled);
  if (given) return asValue(given);
  switch (node.type) {
    case "number":
      return asValue(literalBox(node));
    case "text":
      return atom(token("text", `“${node.value}”`));
    case "name":
      return atom(symbolBox(node.name));
    case "member":
      return atom(row(within(ATOM, lay(node.object, style)), token("sign", "."), symbolBox(node.member.name)));
    case "vector": {
      const lines = node.elements.flatMap((each) => (each.type === "vector" && !each.unit ? [each.elements] : []));
      const square = lines.length === node.elements.length && lines.every(({ length }) => length === lines[0].length);
      const all = (nodes: readonly Expression[]): Box[] => nodes.map((each) => lay(each, style).box);
      const body: Box = square && lines.length ? { kind: "matrix", rows: lines.map(all) } : list(all(node.elements));
      return asValue(withUnit(fence(body, "[", "]"), node.unit?.unit));
    }
    case "index": {
      const indices = list(node.indices.map((each) => lay(each, { ...style, small: true }).box));
      return atom(row(within(ATOM, lay(node.object, style)), fence(indices, "[", "]")));
    }
    case "call":
      return layCall(node, style);
    case "if":
      return { box: { kind: "cases", rows: layCases(node, style) }, level: CASES };
    case "unary": {
      const operand = lay(node.operand, style);
      if (node.operator === "not") return { box: row(token("sign", "not "), within(ATOM, operand)), level: NOT };
      const simple = operand.level >= FRACTION || node.operand.type !== "binary";
      return {
        box: row(token("sign", "−"), simple ? following(PRODUCT, operand) : fence(operand.box)),
        level: PRODUCT,
      };
    }
    case "binary":
      return layBinary(node, style);
  }
}

function layBinary({ operator, left, right }: Binary, style: Style): Laid {
  if (operator === "/") return layQuotient(left, [right], style);
  if (operator === "^") {
    const base = lay(left, style, true);
    const exponent = lay(right, { ...style, small: true }).box;
    // A number with a power of ten or a unit is a product, and so gets brackets here.
    const plain = base.level === ATOM && base.box.kind !== "power" && base.box.kind !== "root";
    return atom({ kind: "power", base: plain ? base.box : fence(base.box), exponent });
  }
  const [, level] = OPERATORS[operator];
  const [a, b] = [left, right].map((side) => lay(side, style, operator === "*"));
  const first = within(level === COMPARISON ? SUM : level === OR && a.level === AND ? NOT : level, a);
  const grouped =
    operator === "*" && right.type === "binary"
      ? FRACTION
      : operator === "*"
        ? PRODUCT
        : level === OR
          ? NOT
          : level + 1;
  return { box: row(first, operatorBox(operator), level < SUM ? within(grouped, b) : following(grouped, b)), level };
}

/** `a/b/c` is a over b·c, and `a/b*c/d` two fractions side by side: a fraction in a fraction is hard to read. */
function layQuotient(top: Expression, divisors: readonly Expression[], style: Style): Laid {
  const [divisor] = divisors;
  if (style.small) {
    const [a, b] = [lay(top, style, true), lay(divisor, style, true)];
    return { box: row(within(PRODUCT, a), token("sign", "/"), following(ATOM, b)), level: PRODUCT };
  }
  if (top.type === "binary" && top.operator === "/") return layQuotient(top.left, [top.right, ...divisors], style);
  if (top.type === "binary" && top.operator === "*" && dividesFirst(top.left)) {
    const [before, last] = [lay(top.left, style), layQuotient(top.right, divisors, style)];
    return { box: row(within(PRODUCT, before), operatorBox("*"), following(PRODUCT, last)), level: PRODUCT };
  }
  const below = divisors.reduce((a, b): Expression => ({
    type: "binary",
    operator: "*",
    left: a,
    right: b,
    from: a.from,
    to: b.to,
  }));
  return {
    box: { kind: "fraction", above: lay(top, style, true).box, below: lay(below, style, true).box },
    level: FRACTION,
  };
}

function dividesFirst(node: Expression): boolean {
  return node.type === "binary" && (node.operator === "/" || (node.operator === "*" && dividesFirst(node.left)));
}

function layCall({ callee, args }: Call, style: Style): Laid {
  const name = callee.type === "name" && style.isBuiltin(callee.name) ? callee.name : undefined;
  const boxes = args.map((each) => lay(each, name === "integral" ? { ...style, small: true } : style).box);
  const [first, from, to] = boxes;
  if (boxes.length === 1) {
    if (name === "sqrt" || name === "cbrt")
      return atom({ kind: "root", body: first, degree: name === "cbrt" ? "3" : undefined });
    if (name === "abs") return atom(fence(first, "|", "|"));
    if (name === "floor" || name === "ceil")
      return atom(name === "floor" ? fence(first, "⌊", "⌋") : fence(first, "⌈", "⌉"));
    if (name === "sum") return atom(row(token("sign", "∑"), fence(first)));
  }
  if (name === "integral" && boxes.length === 3) {
    const dummy = token("letter", "ξ");
    return {
      box: { kind: "integral", from, to, body: row(first, fence(dummy), token("unit", "d"), dummy) },
      level: SUM,
    };
  }
  if (name === "derivative" && boxes.length === 2) return atom(row(first, token("sign", "′"), fence(from)));
  return atom(row(name ? token("word", name) : lay(callee, style).box, fence(list(boxes))));
}

function layCases({ condition, then, otherwise }: Conditional, style: Style): (readonly [Box, Box])[] {
  const first = [within(OR, lay(then, style)), row(token("text", "if "), within(OR, lay(condition, style)))] as const;
  if (otherwise.type === "if") return [first, ...layCases(otherwise, style)];
  return [first, [lay(otherwise, style).box, token("text", "otherwise")]];
}

function literalBox({ digits, unit }: NumberLiteral): Box {
  const [mantissa, exponent] = digits.split("e");
  const grouped = mantissa.replace(/^-?\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f"));
  return withUnit(figureBox(grouped, exponent === undefined ? undefined : Number(exponent)), unit?.unit);
}

/** A value with a sign, a power of ten or a unit is a product. */
function asValue(box: Box): Laid {
  const body = box.kind === "cell" ? box.body : box;
  const product =
    body.kind === "row" && (body.items.some(({ kind }) => kind === "unit" || kind === "power") || isNegative(body));
  return { box, level: product ? PRODUCT : ATOM };
}

function isNegative(box: Box): boolean {
  if (box.kind === "cell") return isNegative(box.body);
  return box.kind === "row"
    ? box.items.length > 0 && isNegative(box.items[0])
    : box.kind === "sign" && box.text === "−";
}

function atom(box: Box): Laid {
  return { box, level: ATOM };
}

function within(level: number, laid: Laid): Box {
  return laid.level >= level ? laid.box : fence(laid.box);
}

/** After an operator, a minus sign needs brackets too. */
function following(level: number, laid: Laid): Box {
  return isNegative(laid.box) ? fence(laid.box) : within(level, laid);
}
