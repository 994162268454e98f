import { Problem } from "../../language/diagnostic.ts";
import type { Document } from "../../language/document.ts";
import { LIMITS, TOO_MUCH } from "../../language/limits.ts";
import { parseParts, termsOf } from "../../language/parse.ts";
import { CHARACTERS_IN_A_TERM } from "../../language/parser/terms.ts";
import { findSource, resolveUse, type Sources } from "../../language/sources.ts";
import type { Statement, StatementOf } from "../../language/statements.ts";
import { isLiteral } from "../../language/syntax.ts";
import type { Cell, Draft, Scope } from "../program.ts";
import { findNear, listSome } from "./hints.ts";

/** A notebook that can be instantiated. */
export interface Template {
  readonly path: string;
  readonly document: Document;
  /** With its own instances. */
  readonly size: Size;
}

/** Shares of `LIMITS.cells` and `LIMITS.terms`. */
export interface Size {
  cells: number;
  terms: number;
}

/** `depth` is infinite for a notebook that uses itself. */
interface Extent extends Size {
  readonly depth: number;
}

/** The names that a notebook offers to `with`. */
interface Offer {
  readonly inputs: ReadonlySet<string>;
  readonly required: ReadonlySet<string>;
  readonly defined: ReadonlySet<string>;
}

/** What a repeated cell counts for, besides its formula. */
const TERMS_IN_A_LINE = 10;
const TERMS_IN_A_TABLE = 1000;

const offers = new WeakMap<Document, Offer>();
const extents = new WeakMap<Sources, Map<string, Extent>>();

/** Checks a `use` before anything is expanded, so that instances which double at each level cost nothing. */
export function findInstance(use: StatementOf<"use">, scope: Scope, room?: Size): Template | Problem {
  const { sources } = scope.shared;
  const path = resolveUse(scope.path, use.path.value);
  const source = findSource(sources, path);
  const refuse = (reason: string): Problem => new Problem(`cannot use ${use.path.value}: ${reason}`, use.path);
  if (source?.kind !== "notebook")
    return refuse(source?.kind === "unreadable" ? source.reason : "it is not a notebook");
  const extent = measure(path, sources, 0);
  if (extent.depth > LIMITS.nesting) {
    return refuse(`it uses itself, or its instances are nested more than ${LIMITS.nesting} deep: break the cycle`);
  }
  const size = named(extent, use);
  if (room && size.cells > room.cells) return refuse(TOO_MUCH.cells);
  if (room && size.terms > room.terms) return refuse(TOO_MUCH.terms);
  return checkArguments(use, source.document, scope) ?? { path, document: source.document, size };
}

/** An input that `with` gives becomes a formula in the caller's scope. */
export function replaceInputs(instance: Scope, { args }: StatementOf<"use">, caller: Scope): void {
  for (const { name, value } of args) {
    const input: Draft = instance.names.get(name.name)!;
    input.formula = { expression: value, scope: caller };
  }
}

/** About what `show` adds to the page by repeating a cell. */
export function termsOfShown({ kind, formula, instance, notes }: Cell): number {
  if (kind === "table") return TERMS_IN_A_TABLE;
  const length = formula ? formula.expression.to - formula.expression.from : 0;
  const own = TERMS_IN_A_LINE + length / 2 + (notes.description?.length ?? 0) / CHARACTERS_IN_A_TERM;
  return (instance?.cells ?? []).reduce((sum, cell) => sum + termsOfShown(cell), own);
}

function checkArguments(
  { args, path }: StatementOf<"use">,
  document: Document,
  { shared }: Scope,
): Problem | undefined {
  const { inputs, required, defined } = offerOf(document);
  const given = new Set<string>();
  for (const { name } of args) {
    if (given.has(name.name)) return new Problem(`${name.name} is given twice: remove one`, name);
    given.add(name.name);
    if (inputs.has(name.name)) continue;
    const computed = defined.has(name.name);
    const near = computed ? undefined : findNear(name.name, shared, inputs);
    const cause = computed
      ? `${name.name} is computed by ${path.value}, not an input`
      : `${path.value} has no input ${name.name}`;
    const cure = near ? `did you mean ${near}?` : `its inputs are ${listSome(inputs).join(", ") || "none"}`;
    return new Problem(`${cause}: ${cure}`, name);
  }
  const missing = listSome(required, given);
  if (missing.length === 0) return undefined;
  const cure = `add ${missing.map((name) => `${name} = …`).join(", ")} after with`;
  return new Problem(`${path.value} needs the missing input ${missing.join(", ")}: ${cure}`, path);
}

function offerOf(document: Document): Offer {
  if (offers.has(document)) return offers.get(document)!;
  const offer = { inputs: new Set<string>(), required: new Set<string>(), defined: new Set<string>() };
  for (const each of statementsOf(document)) {
    if ("name" in each) offer.defined.add(each.name.name);
    if (each.type !== "assignment" || !isLiteral(each.value)) continue;
    offer.inputs.add(each.name.name);
    if (each.annotations.some(({ name }) => name === "required")) offer.required.add(each.name.name);
  }
  offers.set(document, offer);
  return offer;
}

function measure(path: string, sources: Sources, level: number): Extent {
  const known = extents.get(sources) ?? new Map<string, Extent>();
  extents.set(sources, known);
  const source = findSource(sources, path);
  if (known.has(path)) return known.get(path)!;
  if (source?.kind !== "notebook") return { cells: 0, terms: 0, depth: 0 };
  const endless = { cells: 0, terms: 0, depth: Infinity };
  if (level > LIMITS.nesting) return endless;
  known.set(path, endless);
  const tables = parseParts(source.document).filter(({ element }) => element.type === "table" && element.name);
  let [cells, terms, depth] = [tables.length, termsOf(source.document), 1];
  for (const statement of statementsOf(source.document)) {
    if (statement.type === "solve") cells += statement.unknowns.length;
    if (statement.type === "ode") cells += statement.states.length;
    if (!["remark", "plot", "draw", "show", "import"].includes(statement.type)) cells++;
    if (statement.type !== "use") continue;
    const inner = measure(resolveUse(path, statement.path.value), sources, level + 1);
    const size = named(inner, statement);
    [cells, terms, depth] = [cells + size.cells, terms + size.terms, Math.max(depth, inner.depth + 1)];
  }
  known.set(path, { cells, terms, depth });
  return { cells, terms, depth };
}

/** Each cell of an instance carries the instance's name before its own. */
function named({ cells, terms }: Size, { name }: StatementOf<"use">): Size {
  return { cells, terms: terms + (cells * name.name.length) / CHARACTERS_IN_A_TERM };
}

function statementsOf(document: Document): Statement[] {
  return parseParts(document).flatMap(({ statements }) => statements);
}
