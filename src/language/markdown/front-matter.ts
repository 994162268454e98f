import { isAlias, isMap, parseDocument as parseYaml, visit } from "yaml";
import { Problem, type Span } from "../diagnostic.ts";
import type { Meta } from "../document.ts";

const FIELDS = ["title", "author", "project", "revision", "date", "logo", "source"] as const;
const MOST_CHARACTERS = 20_000;
const MOST_ALIASES = 100;

/** `key: value` with nothing that YAML treats specially. */
const PLAIN_LINE = /^([a-z]+): +([\p{L}\d][^:#\p{C}]*)$/u;

/** The YAML between the two rules, and where the Markdown starts. A rule above ordinary prose is only a rule. */
export function findFrontMatter(text: string): (Span & { readonly end: number }) | undefined {
  const from = /^---[ \t]*\n/.exec(text)?.[0].length;
  if (from === undefined) return undefined;
  const closing = /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/g;
  closing.lastIndex = from - 1;
  const found = closing.exec(text);
  if (!found) return undefined;
  const to = Math.max(from, found.index);
  const start = text.slice(from, Math.min(to, from + MOST_CHARACTERS)).split("\n");
  const first = start.find((line) => !/^\s*(#|$)/.test(line));
  const isYaml = first === undefined ? to === from : /^\s*(?:\{|["']?[\p{L}_][\p{L}\d_ -]{0,40}["']?:)/u.test(first);
  const hasCode = start.some((line) => /^(```|~~~)/.test(line));
  return isYaml && !hasCode ? { from, to, end: closing.lastIndex } : undefined;
}

/** Every value is the text that was typed, so `1.10` keeps its zero. Throws a Problem at the first fault. */
export function readFrontMatter(text: string, span: Span): Meta {
  if (span.to - span.from > MOST_CHARACTERS) {
    const message = `the front matter is longer than ${MOST_CHARACTERS} characters: move its text below the closing ---`;
    throw new Problem(message, { from: 0, to: 3 });
  }
  const source = text.slice(span.from, span.to);
  const values = readPlainLines(source) ?? readYaml(source, span.from);
  const fields = [...values].map(([key, value]) => [String(key).toLowerCase(), toText(value)] as const);
  return Object.fromEntries(fields.filter(([key, value]) => value && FIELDS.some((field) => field === key)));
}

/** Most front matter is this simple, and the YAML parser is slow the first time that it runs. */
function readPlainLines(source: string): Map<string, string> | undefined {
  const values = new Map<string, string>();
  for (const line of source.split("\n").filter(Boolean)) {
    const [, key, value] = PLAIN_LINE.exec(line) ?? [];
    if (!key || values.has(key)) return undefined;
    values.set(key, value);
  }
  return values;
}

function readYaml(source: string, offset: number): Map<unknown, unknown> {
  const place = (from: number, to: number): Span => ({
    from: offset + Math.min(from, source.length),
    to: offset + Math.min(to, source.length),
  });
  const yaml = parseYaml(source, { schema: "failsafe", prettyErrors: false, logLevel: "error" });
  const [error] = yaml.errors;
  if (error) throw new Problem(`the front matter is not valid YAML: ${explain(error)}`, place(...error.pos));
  if (!isMap(yaml.contents)) throw new Problem("write the front matter as lines like title: Shaft", place(0, 1));
  try {
    return yaml.toJS({ mapAsMap: true, maxAliasCount: MOST_ALIASES });
  } catch {
    let span = place(0, 1);
    visit(yaml, (_, node) => {
      if (!isAlias(node) || !node.range) return undefined;
      span = place(node.range[0], node.range[1]);
      return visit.BREAK;
    });
    throw new Problem(
      "the front matter has aliases (*name) that multiply or refer to nothing: write the values out, " +
        "in double quotes if they start with *",
      span,
    );
  }
}

function explain({ code, message }: { code: string; message: string }): string {
  if (code === "DUPLICATE_KEY") return "this key is given twice. Remove one";
  if (code === "RESOURCE_EXHAUSTION") return "it is nested too deeply. Write each line as key: value";
  if (code === "TAB_AS_INDENT") return "a line starts with a tab. Use spaces";
  const cause = code === "BLOCK_AS_IMPLICIT_KEY" ? "a value has a colon in it" : message.split("\n")[0];
  return `${cause}. Write each line as key: value, with the value in double quotes if it has signs such as : or [`;
}

/** A list, as of authors, is joined. */
function toText(value: unknown): string {
  const nameOf = (item: unknown): unknown => (item instanceof Map ? item.get("name") : item);
  const items = (Array.isArray(value) ? value : [value]).map(nameOf);
  return items.flatMap((item) => (typeof item === "string" ? item.trim() : [])).join(", ");
}
