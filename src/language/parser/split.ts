import { LIMITS } from "../limits.ts";
import { NAME } from "../names.ts";

/** The text of one statement, with its comments blanked so that offsets hold. */
export interface StatementText {
  readonly code: string;
  /** The offset of `code` in the file. */
  readonly from: number;
  readonly comments: readonly string[];
}

const TEXT_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|[“„][^“”"]*[“”"]?|#.*/gs;
const ASSIGNS = new RegExp(String.raw`^${NAME}\s*=(?!=)`, "u");
const DEFINES = new RegExp(
  String.raw`^(?:${NAME}\([^()=]*\)\s*=(?!=)|(?:check|import|solve|ode|plot|draw|show)\s(?!\s*=))`,
  "u",
);
const CONTINUES = /^(?:@|(?:then|else|over|with)\s(?!\s*=))/;
const UNFINISHED = /(?:[-+*/^,:=<>×·⋅∙∗÷−–≤≥≠→]|\.\.|(?:^|[\s)\]])(?:and|or|not|if|then|else|with|from|over|as))$/;

/** Cuts a block into at `most` statements. An unclosed bracket spoils its own statement, and not the rest of the block. */
export function splitStatements(text: string, from: number, most = Infinity): StatementText[] {
  const statements: StatementText[] = [];
  let open: { code: string; from: number; comments: string[] } | undefined;
  let depth = 0;
  let ending = "";
  for (const line of text.split("\n")) {
    const { code, bare, comment } = readLine(line);
    const unfinished = depth > 0 || UNFINISHED.test(ending);
    const begins = DEFINES.test(bare) || (ASSIGNS.test(bare) && !/[,(]$/.test(ending));
    if (open && (CONTINUES.test(bare) || (unfinished && !begins))) {
      open.code += `\n${code}`;
    } else if (bare || comment) {
      statements.push((open = { code, from, comments: [] }));
      [depth, ending] = [0, ""];
    } else if (open) {
      open.code += `\n${code}`;
    }
    if (comment) open?.comments.push(comment);
    for (const sign of bare) depth += "([".includes(sign) ? 1 : ")]".includes(sign) ? -1 : 0;
    if (bare) ending = bare.slice(-8);
    from += line.length + 1;
    if (statements.length >= most) break;
  }
  return statements;
}

/** `bare` is the code with its texts emptied, for a look at its brackets and ends. */
function readLine(line: string): { code: string; bare: string; comment: string } {
  let comment = "";
  // A text of megabytes would overflow the pattern's stack.
  const bare = line.slice(0, LIMITS.statement + 1).replace(TEXT_OR_COMMENT, (found, at: number) => {
    if (found[0] !== "#") return '""';
    comment = line.slice(at);
    return "";
  });
  const code = line.slice(0, line.length - comment.length).padEnd(line.length);
  return { code, bare: bare.trim(), comment: comment.slice(1).trim() };
}
