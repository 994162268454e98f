import type { Document } from "../../language/document.ts";
import { NAME } from "../../language/names.ts";
import { parseParts } from "../../language/parse.ts";
import { splitStatements } from "../../language/parser/split.ts";
import { findUnit } from "../../units/catalogue.ts";
import { scanUnit } from "../../units/scan.ts";

/** What may be typed at the cursor. `word` is as much of it as is there already. */
export type Place = { readonly word: string } & (
  | { readonly wants: "library" | "notebook" | "unit" | "diagram" | "statement" }
  | { readonly wants: "annotation"; readonly inPlot: boolean }
  | { readonly wants: "member"; readonly owner: readonly string[] }
  | { readonly wants: "input"; readonly used: string; readonly given: readonly string[] }
  | { readonly wants: "import"; readonly from: string }
  | {
      readonly wants: "value";
      readonly locals: readonly string[];
      /** The word may go on a unit, as after `9.81 m/`. */
      readonly orUnit: boolean;
      /** In `draw`, the diagram or the element whose argument starts here. */
      readonly argumentOf?: string;
    }
);

const pattern = (source: string, flags = ""): RegExp => new RegExp(source, `u${flags}`);
const NUMBER = String.raw`(?<![\p{L}\p{M}\d_])\d+(?:\.\d+)?(?:[eE][-+]?\d+)?`;
const WORD = pattern(`°?(?:${NAME})?$`);
const AFTER_NUMBER = pattern(String.raw`(?:${NUMBER}|\]) *$`);
const UNIT_STARTS = pattern(String.raw`(?:${NUMBER}|\]) *`, "g");
const OWNER = pattern(String.raw`((?:${NAME}\.)+)$`);
const PARAMETERS = pattern(String.raw`^\s*${NAME}\(([^()]*)\)\s*=`);
const UNKNOWNS = pattern(String.raw`${NAME}(?=\s+from\b)`, "g");
const GIVEN = pattern(String.raw`${NAME}(?=\s*=(?!=))`, "g");
const TEXTS = /"(?:[^"\\]|\\.)*"/g;

/** Nothing in prose, in a comment or in a text. It reads what stands before the cursor, which seldom parses yet. */
export function placeAt(document: Document, offset: number): Place | undefined {
  const { text } = document;
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset);
  const block = parseParts(document).find(
    ({ element: each }) => each.type === "calc" && each.from <= offset && offset <= each.to,
  );
  if (!block) {
    const live = /\{\{((?:(?!\}\}).)*)$/.exec(line)?.[1];
    return live === undefined ? undefined : placeInCode(`_ = ${live}`, "");
  }
  if (/^[^"]*#/.test(line.replace(TEXTS, ""))) return undefined;
  const { from } = block.element;
  // The mark keeps a line that is still empty from being joined to the statement above.
  const code = splitStatements(`${text.slice(from, offset)}_`, from)
    .at(-1)!
    .code.slice(0, -1);
  return placeInCode(code, text.slice(offset, offset + 500).split("\n")[0]);
}

function placeInCode(code: string, rest: string): Place | undefined {
  const bare = code.replace(TEXTS, "''");
  const [, opening, typed] = /(\w*)\W*"([^"]*)$/.exec(bare) ?? [];
  if (typed !== undefined)
    return opening === "use"
      ? { wants: "library", word: typed }
      : opening === "from"
        ? { wants: "notebook", word: typed }
        : undefined;
  const word = WORD.exec(bare)![0];
  const before = bare.slice(0, bare.length - word.length);
  const open = openCalls(before);
  if (before.endsWith("@")) return { wants: "annotation", word, inPlot: /^\s*plot\s/.test(bare) };
  if (!before.trim()) return { wants: "statement", word };
  const owner = OWNER.exec(before)?.[1];
  if (owner) return { wants: "member", word, owner: owner.slice(0, -1).split(".") };
  if (/(?:->|→)(?:(?!\sover\s)[^@])*$/.test(before)) return { wants: "unit", word };
  if (AFTER_NUMBER.test(before))
    return /^[eE]\d*$/.test(word) && /\d$/.test(before) ? undefined : { wants: "unit", word };
  if (/^\s*draw\s+$/.test(before)) return { wants: "diagram", word };
  if (/^\s*import\s/.test(before)) {
    const from = /\bfrom\s*"([^"]+)"/.exec(rest)?.[1];
    return from && /(?:import|,)\s*$/.test(before) ? { wants: "import", word, from } : undefined;
  }
  const used = /=\s*use\s*"([^"]+)"/.exec(code)?.[1];
  if (used && open.length === 0 && /(?:\swith\s|,)\s*$/.test(before))
    return { wants: "input", word, used, given: (before + rest).match(GIVEN)?.slice(1) ?? [] };
  if (/^\s*(?:check\s+|\S+\([^()]*)$/.test(before) && !before.includes("=")) return undefined;
  return {
    wants: "value",
    word,
    locals:
      PARAMETERS.exec(before)?.[1]
        .split(/[\s,]+/)
        .filter(Boolean) ??
      (bare + rest).match(UNKNOWNS) ??
      [],
    orUnit: continuesUnit(before),
    argumentOf: /^\s*draw\s/.test(before) && /[(,]\s*$/.test(before) ? open.at(-1) : undefined,
  };
}

/** For each bracket that is still open, the name before it. */
function openCalls(code: string): string[] {
  const open: string[] = [];
  for (const [found, name] of code.matchAll(/(\w*)[([]|[)\]]/g)) {
    if (/[)\]]/.test(found)) open.pop();
    else open.push(name);
  }
  return open;
}

function continuesUnit(before: string): boolean {
  const code = before.replace(/[*/·]\(?$/, "");
  const starts = [...code.matchAll(UNIT_STARTS)].map((found) => found.index + found[0].length);
  return code !== before && starts.some((start) => scanUnit(code, start, findUnit)?.to === code.length);
}
