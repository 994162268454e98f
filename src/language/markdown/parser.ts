import createMarkdownIt, { type Env, type MarkdownIt, type StateBlock, type Token } from "markdown-it";
import { Problem } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { blockComment, displayMath } from "./block-rules.ts";
import { spend, type Context } from "./context.ts";
import { comment, live, math, unitStar } from "./inline-rules.ts";
import { table } from "./table-rule.ts";

let parser: MarkdownIt | undefined;

/** markdown-it with the notebook's rules, built on first use. */
export function markdownParser(): MarkdownIt {
  return (parser ??= createParser());
}

function createParser(): MarkdownIt {
  // Past its own nesting limit markdown-it drops text in silence, so ours comes first.
  const md = createMarkdownIt({ html: false, maxNesting: LIMITS.nesting + 2 });
  // Addresses stay as typed, and are judged when the tree is built.
  md.normalizeLink = md.normalizeLinkText = (address) => address;
  md.validateLink = () => true;
  const alt = ["paragraph", "reference", "blockquote", "list"];
  md.block.ruler.at("table", table, { alt: ["paragraph", "reference"] });
  md.block.ruler.before("table", "comment", blockComment, { alt });
  md.block.ruler.before("table", "display", displayMath, { alt });
  md.block.ruler.before("comment", "meter", meter, { alt });
  for (const [name, rule] of Object.entries({ live, math, comment, unitStar })) {
    md.inline.ruler.before("emphasis", name, rule);
  }
  md.block.State = class extends md.block.State {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      const context = this.env as Context;
      context.at = Math.min(context.lineStarts[this.line], context.text.length);
      spend(context, 1.5);
      if (this.level > LIMITS.nesting) {
        const message = `lists and quotations are nested over ${LIMITS.nesting} deep: remove some levels`;
        throw new Problem(message, { from: context.at, to: context.at });
      }
      return super.push(type, tag, nesting);
    }
  };
  md.inline.State = class extends md.inline.State {
    constructor(source: string, md: MarkdownIt, context: Env, tokens: Token[]) {
      super(source, md, context, tokens);
      spend(context as Context, inlineWork(source));
    }

    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      const context = this.env as Context;
      spend(context, 1);
      const token = super.push(type, tag, nesting);
      // A picture's token has no position; the rule pushes it while still at the "!".
      if (type === "image") token.map = [this.pos, this.pos];
      return token;
    }
  };
  return md;
}

/** Matches nothing. It is tried whenever a line is looked at, which in a quotation is once for each level. */
function meter(state: StateBlock): boolean {
  spend(state.env as Context, 0.25);
  return false;
}

/** Each sign tries every rule, and a `[` is looked at again for each one that is open before it. */
function inlineWork(source: string): number {
  let [work, depth] = [source.length / 100, 0];
  for (const [sign] of source.matchAll(/[[\]{$<&!\\]/g)) {
    if (sign === "]" && depth) depth--;
    work += sign === "[" ? 1 + Math.min(depth++, LIMITS.nesting) / 25 : 0.25;
  }
  return work;
}
