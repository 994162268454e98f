import createMarkdownIt, { type MarkdownIt, type Token } from "markdown-it";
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
  for (const [name, rule] of Object.entries({ live, math, comment, unitStar })) {
    md.inline.ruler.before("emphasis", name, rule);
  }
  md.block.State = class extends md.block.State {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      const context = this.env as Context;
      context.at = Math.min(context.lineStarts[this.line], context.text.length);
      spend(context, 1);
      if (this.level > LIMITS.nesting) {
        const message = `lists and quotations are nested over ${LIMITS.nesting} deep: remove some levels`;
        throw new Problem(message, { from: context.at, to: context.at });
      }
      return super.push(type, tag, nesting);
    }
  };
  md.inline.State = class extends md.inline.State {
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
