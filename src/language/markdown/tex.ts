import temml from "temml";
import type { Span } from "../diagnostic.ts";
import type { Node, Tex } from "../document.ts";
import { report, spend, type Context } from "./context.ts";

const MOST_CHARACTERS = 5000;

/** Temml counts expansions but not their size, and a macro that doubles its argument fills memory in thirty. */
const DEFINITION = /\\(?:[egx]?def|(?:future)?let|(?:new|renew|provide)command)(?![a-zA-Z@])/;

/** Temml makes as many columns as `alignat` asks for, so a `\begin` needs a plain name and that one a small count. */
const UNBOUNDED = /\\begin(?![a-z])(?!\s*\{(?:align(?:ed)?at\*?\}\s*\{\d\d?\}|(?!align(?:ed)?at)[a-zA-Z]+\*?\}))/;

/** Temml escapes `<` in text and in attributes, so each one in its output opens a tag. */
const TAG = /<[^>]*>?/g;
const SAFE_TAG = /^<\/?(?:m[a-z]+|none|span)(?: (?!on|href|src|id=)[a-z-]+="[^"<\\]*")*\/?>$/;

/** The formula as MathML; or, with a warning, the text that was typed. */
export function readTex(context: Context, tex: string, display: boolean, span: Span): Node {
  const typed = display ? `$$${tex}$$` : `$${tex}$`;
  let formula = context.formulas.get(typed);
  if (!formula) context.formulas.set(typed, (formula = typeset(context, tex.trim(), display)));
  if (typeof formula !== "string") {
    spend(context, formula.mathml.length / 50);
    return formula;
  }
  report(context, "warning", `cannot set this formula: ${formula}`, span);
  return typed;
}

function typeset(context: Context, tex: string, display: boolean): Tex | string {
  if (tex.length > MOST_CHARACTERS) return `it is longer than ${MOST_CHARACTERS} characters. Split it into several`;
  const definition = DEFINITION.exec(tex);
  if (definition) return `${definition[0]} is not supported. Write the macro out where it is used`;
  if (UNBOUNDED.test(tex)) return "write \\begin{name}, and after alignat a number of columns below 100";
  spend(context, 20 + tex.length);
  try {
    const mathml = temml
      .renderToString(tex, {
        displayMode: display,
        throwOnError: true,
        trust: false,
        maxExpand: 1000,
        maxSize: [50, 500],
      })
      .replace(/ id="[^"]*"/g, "");
    const isSafe = mathml.match(TAG)?.every((tag) => SAFE_TAG.test(tag) && !/url\(|position:\s*fixed/i.test(tag));
    return isSafe ? { type: "tex", tex, display, mathml } : "it has a link or a drawing in it. Remove that command";
  } catch (error) {
    const cause =
      error instanceof temml.ParseError && "message" in error ? String(error.message) : "it is not valid TeX";
    return `${cause.split(/ at position \d| at end of input|\n/)[0].trim()}. Correct it, or write \\$ for a dollar sign`;
  }
}
