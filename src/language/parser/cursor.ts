import { match } from "../../units/scan.ts";
import { Problem, type Span } from "../diagnostic.ts";
import { LIMITS } from "../limits.ts";
import { KEYWORDS, NAME, normaliseName } from "../names.ts";
import type { Name, TextLiteral } from "../syntax.ts";

const SPACE = /[\s\u200b\u00ad]*/y;
const WORD = new RegExp(NAME, "uy");
const SIGN = /->|<=|>=|==|!=|\.\.|[^]/uy;
const TEXT = /"((?:[^"\\\n]|\\.)*)"|[“„]([^“”"\n]*)[“”"]/y;

/** Signs from a word processor, and the ones that they show. */
const SAME_AS = new Map(
  Object.entries({
    "*": "×·⋅∙•∗",
    "-": "−–",
    "/": "÷∕",
    "<=": "≤⩽",
    ">=": "≥⩾",
    "!=": "≠",
    "->": "→",
    "'": "′’",
  }).flatMap(([plain, signs]) => [...signs].map((sign) => [sign, plain])),
);

/** A place in one statement. There is no separate lexer, because what a comma or a word means depends on the place. */
export class Cursor {
  readonly text: string;
  /** The offset of `text` in its file. */
  readonly base: number;
  /** The start of the next token. */
  at = 0;
  /** The end of the last token. */
  end = 0;
  /** True directly among arguments or elements, where a comma separates. */
  inList = false;
  private nesting = 0;
  private length = 0;
  private current = "";

  constructor(text: string, base: number) {
    this.text = text;
    this.base = base;
    this.moveTo(0);
  }

  /** The next word or sign; empty at the end. */
  get token(): string {
    return this.current;
  }

  get atWord(): boolean {
    return /^[\p{L}_]/u.test(this.current);
  }

  get atName(): boolean {
    return this.atWord && !KEYWORDS.has(this.current);
  }

  get tokenSpan(): Span {
    return this.current ? this.span(this.at, this.at + this.length) : this.span(Math.max(0, this.end - 1), this.end);
  }

  moveTo(end: number): void {
    this.end = end;
    this.at = end + (match(SPACE, this.text, end)?.[0].length ?? 0);
    const found = (match(WORD, this.text, this.at) ?? match(SIGN, this.text, this.at))?.[0] ?? "";
    this.length = found.length;
    this.current = SAME_AS.get(found) ?? found;
  }

  advance(): void {
    this.moveTo(this.at + this.length);
  }

  accept(token: string): boolean {
    if (this.current !== token) return false;
    this.advance();
    return true;
  }

  expect(token: string, purpose: string): void {
    if (!this.accept(token)) this.fail(`expected ${token} ${purpose}`);
  }

  /** True where the text from the next token on starts with a pattern. */
  sees(sticky: RegExp): boolean {
    return match(sticky, this.text, this.at) !== null;
  }

  name(purpose: string): Name {
    if (this.atWord && !this.atName)
      this.fail(`${this.current} is a keyword and cannot be a name: try ${this.current}_1`);
    return this.word(purpose);
  }

  /** A name or a keyword. */
  word(purpose: string): Name {
    if (!this.atWord) this.fail(`expected a name ${purpose}`);
    if (this.length > LIMITS.name) this.fail(`this name is longer than ${LIMITS.name} characters: shorten it`);
    const name = this.current === "π" ? "pi" : normaliseName(this.current);
    const span = this.tokenSpan;
    this.advance();
    return { type: "name", name, ...span };
  }

  get atText(): boolean {
    return this.current !== "" && '"“„'.includes(this.current);
  }

  quoted(purpose: string): TextLiteral {
    if (!this.atText) this.fail(`expected a text in double quotes ${purpose}`);
    const start = this.at;
    const found = match(TEXT, this.text, start) ?? this.fail('this text is not closed: end it with " on the same line');
    this.moveTo(start + found[0].length);
    return { type: "text", value: found[2] ?? found[1].replace(/\\(["\\])/g, "$1"), ...this.since(start) };
  }

  /** Reads something that stands inside something else. */
  nested<T>(read: () => T, inList = this.inList): T {
    if (++this.nesting > LIMITS.nesting) {
      this.fail(`this formula is nested more than ${LIMITS.nesting} deep: give its inner parts names of their own`);
    }
    const outer = this.inList;
    this.inList = inList;
    const result = read();
    this.inList = outer;
    this.nesting--;
    return result;
  }

  /** Reads items that commas separate. */
  several<T>(read: () => T, most: number = LIMITS.items): T[] {
    const items = [read()];
    while (this.accept(",")) {
      if (items.length === most) this.fail(`this list has more than ${most} items, the limit: split it`);
      items.push(read());
    }
    return items;
  }

  span(from: number, to: number): Span {
    return { from: this.base + from, to: this.base + to };
  }

  /** From an earlier `at` to the end of the last token. */
  since(start: number): Span {
    return this.span(start, this.end);
  }

  fail(message: string, span = this.tokenSpan): never {
    throw new Problem(message, span);
  }
}
