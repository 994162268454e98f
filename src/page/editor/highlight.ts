import { markdown, markdownLanguage } from "@codemirror/lang-markdown";
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { KEYWORDS, NAME } from "../../language/names.ts";
import { findUnit } from "../../units/catalogue.ts";
import { scanUnit } from "../../units/scan.ts";

type Grammar = Extract<
  NonNullable<NonNullable<Parameters<typeof markdown>[0]>["extensions"]>,
  { defineNodes?: unknown }
>;

/** What the token before allows: a unit after a number or a vector, and any text as a unit after `->`. */
interface State {
  expects?: "unit" | "target";
}

const WORD = new RegExp(`^${NAME}`, "u");
const NUMBER = /^(?:\d+(?:[ \u00a0]\d{3}(?!\d))*(?:[.,]\d+)?|\.\d+)(?:[eE][-+]?\d+)?/;

const CALC = StreamLanguage.define<State>({
  startState: () => ({}),
  token: readToken,
  languageData: { commentTokens: { line: "#" } },
});

/** Without these, Markdown would take the front matter for a heading, and `a*b*c` for emphasis. */
const NOTEBOOK: Grammar = {
  defineNodes: [
    { name: "FrontMatter", block: true, style: tags.meta },
    { name: "Live", style: tags.special(tags.variableName) },
    { name: "Tex", style: tags.string },
  ],
  parseInline: [
    inline("Live", "{", /^\{\{[^]*?\}\}/),
    inline("Tex", "$", /^(?:\$\$[^]+?\$\$|\$[^\s$](?:[^$]*[^\s$])?\$(?!\d))/),
  ],
  parseBlock: [
    {
      name: "FrontMatter",
      before: "HorizontalRule",
      parse(context, line) {
        if (context.lineStart > 0 || line.text.trimEnd() !== "---" || !context.peekLine().includes(":")) return false;
        while (context.nextLine() && !/^(?:---|\.\.\.)\s*$/.test(line.text));
        context.nextLine();
        context.addElement(context.elt("FrontMatter", 0, context.prevLineEnd()));
        return true;
      },
    },
  ],
};

const STYLE = HighlightStyle.define([
  { tag: tags.keyword, class: "code-keyword" },
  { tag: tags.number, class: "code-number" },
  { tag: tags.unit, class: "code-unit" },
  { tag: [tags.string, tags.url], class: "code-text" },
  { tag: [tags.comment, tags.processingInstruction, tags.labelName, tags.meta], class: "code-quiet" },
  { tag: tags.annotation, class: "code-annotation" },
  { tag: [tags.function(tags.variableName), tags.special(tags.variableName)], class: "code-call" },
  { tag: [tags.heading, tags.strong, tags.definition(tags.variableName)], class: "code-strong" },
  { tag: tags.emphasis, class: "code-emphasis" },
]);

export function notebookLanguage(): Extension {
  return [
    markdown({
      base: markdownLanguage,
      codeLanguages: (info) => (info === "calc" ? CALC : null),
      extensions: NOTEBOOK,
      completeHTMLTags: false,
    }),
    syntaxHighlighting(STYLE),
  ];
}

function readToken(stream: StringStream, state: State): string | null {
  if (stream.sol()) state.expects = undefined;
  if (stream.eatSpace()) return null;
  const { expects } = state;
  state.expects = undefined;
  if (stream.match(/^#.*/)) return "comment";
  if (expects === "target" && stream.match(/^(?:(?!\sover\s)[^@#])+/)) return "unit";
  const isKeyword = KEYWORDS.has(WORD.exec(stream.string.slice(stream.pos))?.[0] ?? "");
  const unit = expects === "unit" && !isKeyword && scanUnit(stream.string, stream.pos, findUnit);
  if (unit) {
    stream.pos = unit.to;
    return "unit";
  }
  if (stream.match(/^(?:"(?:[^"\\]|\\.)*"?|[“„][^“”"]*[“”"]?)/)) return "string";
  if (stream.match(/^@\w*/)) return "annotation";
  if (stream.match(/^(?:->|→|\.\.)/)) {
    if (stream.current() !== "..") state.expects = "target";
    return null;
  }
  if (stream.match(NUMBER) || stream.eat("]")) {
    state.expects = "unit";
    return stream.current() === "]" ? null : "number";
  }
  if (!stream.match(WORD)) {
    stream.next();
    return null;
  }
  if (isKeyword) return "keyword";
  const opens = /^\s*(?:check\s+)?$/.test(stream.string.slice(0, stream.start));
  if (opens && stream.match(/^(?:\([^()]*\))?\s*(?:=(?!=)|:)/, false)) return "variableName.definition";
  return stream.peek() === "(" ? "variableName.function" : "variableName";
}

function inline(name: string, opening: string, pattern: RegExp): NonNullable<Grammar["parseInline"]>[number] {
  return {
    name,
    before: "Emphasis",
    parse(context, next, at) {
      const found = next === opening.charCodeAt(0) && pattern.exec(context.slice(at, context.end));
      return found ? context.addElement(context.elt(name, at, at + found[0].length)) : -1;
    },
  };
}
