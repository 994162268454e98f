import type { Diagnostic, Span } from "../../language/diagnostic.ts";
import { parseDocument } from "../../language/markdown/parse.ts";
import { KEYWORDS, isName } from "../../language/names.ts";
import { positionOf } from "../../language/position.ts";
import { type Source, type Sources, findDocument } from "../../language/sources.ts";
import { compile } from "../compile.ts";
import type { Program } from "../program.ts";
import { findMentions, type Mention, type Mentions } from "./mentions.ts";
import { Origins, type Origin } from "./origins.ts";

/** Why a cell cannot be renamed. Nothing has been changed. */
export class RenameError extends Error {}

/** A cell's name, and all the places where it is written. */
export interface Usage {
  readonly origin: Origin;
  readonly places: readonly Mention[];
  readonly program: Program;
  readonly mentions: Mentions;
}

export interface Renamed {
  readonly text: string;
  /** Of the old name, in the old text. */
  readonly spans: readonly Span[];
}

/** Finds the cell that is named at an offset, in every notebook of the sources. */
export function findUsage({ files }: Sources, path: string, offset: number): Usage {
  const program = compile({ entries: Object.keys(files).filter((key) => files[key].kind === "notebook"), files });
  const mentions = findMentions(program);
  const here = (each: Span & { path: string }): boolean =>
    each.path === path && each.from <= offset && offset <= each.to;
  const origin = mentions.found.find(here)?.origin;
  if (mentions.unread.some(here)) throw new RenameError("This line has an error: correct it first.");
  if (!origin)
    throw new RenameError("Put the cursor on the name of a cell. Units, parameters and columns are not cells.");
  if (!new Origins(program.sources).has(origin.path, origin.name))
    throw new RenameError(`${origin.name} is not defined in ${origin.path}, so there is no cell to rename.`);
  const places = mentions.found.filter((each) => same(each.origin, origin));
  const word = new RegExp(String.raw`(?<![\p{L}\p{M}_])${origin.name}(?![\p{L}\p{M}\p{Nd}_])`, "u");
  const hiding = mentions.unread.find(({ path, from, to }) => word.test(textOf(program, path).slice(from, to)));
  if (hiding)
    throw new RenameError(`${where(program, hiding)} has an error, and may use ${origin.name}: correct it first.`);
  return { origin, places, program, mentions };
}

/** The new text of each notebook that changes. The result is compiled, and refused unless it means the same. */
export function rename(usage: Usage, name: string): Map<string, Renamed> {
  const { origin, places, program, mentions } = usage;
  if (name === origin.name) return new Map();
  if (!isName(name)) throw new RenameError("A name starts with a letter or _, and goes on with letters, digits and _.");
  if (KEYWORDS.has(name) || name === "pi" || name === "π")
    throw new RenameError(`${name} is a word of the language: choose another name.`);
  const taken = mentions.found.find((each) => same(each.origin, { path: origin.path, name }));
  if (taken) throw new RenameError(`${name} is already used, at ${where(program, taken)}: choose another name.`);
  const renamed = new Map<string, Renamed>();
  const files: Record<string, Source> = { ...program.sources.files };
  for (const path of new Set(places.map((each) => each.path))) {
    const spans = places.filter((each) => each.path === path);
    const old = textOf(program, path);
    const text = [...spans, undefined]
      .map((span, index) => old.slice(spans[index - 1]?.to ?? 0, span?.from))
      .join(name);
    renamed.set(path, { text, spans });
    files[path] = { kind: "notebook", document: parseDocument(text) };
  }
  const harm = findHarm(usage, compile({ ...program.sources, files }), name);
  if (harm) throw new RenameError(`With the name ${name}, ${harm}. Choose another name.`);
  return renamed;
}

function findHarm({ origin, program, mentions }: Usage, after: Program, name: string): string | undefined {
  const fresh = unmatched(after, program);
  if (fresh) return `${where(after, { ...fresh, path: fresh.file })} would say: ${fresh.message}`;
  const gone = unmatched(program, after);
  if (gone) return `the fault at ${where(program, { ...gone, path: gone.file })} would be hidden, not corrected`;
  const [earlier, later] = [mentions.found, findMentions(after).found];
  for (let index = 0; index < Math.max(earlier.length, later.length); index++) {
    const [old, now] = [earlier.at(index), later.at(index)];
    const expected = old && (same(old.origin, origin) ? { ...origin, name } : old.origin);
    if (expected && now && same(expected, now.origin) && where(program, old) === where(after, now)) continue;
    const place = old && earlier.length >= later.length ? where(program, old) : where(after, now!);
    return `${place} would change its meaning, as a unit, a parameter, a function or a heading there is spelt the same`;
  }
  return undefined;
}

/** A diagnostic of the first program on a line where the second has none. Renaming moves no line. */
function unmatched(program: Program, other: Program): Diagnostic | undefined {
  const key = (of: Program, each: Diagnostic): string => each.severity + where(of, { ...each, path: each.file });
  const known = new Set(other.diagnostics.map((each) => key(other, each)));
  return program.diagnostics.find((each) => !known.has(key(program, each)));
}

function same(a: Origin, b: Origin): boolean {
  return a.path === b.path && a.name === b.name;
}

function textOf({ sources }: Program, path: string): string {
  return findDocument(sources, path)?.text ?? "";
}

function where({ sources }: Program, { path, from }: { path: string; from: number }): string {
  return `${path}:${positionOf(findDocument(sources, path), from).line}`;
}
