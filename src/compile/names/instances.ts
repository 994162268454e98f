import { Problem } from "../../language/diagnostic.ts";
import type { Document } from "../../language/document.ts";
import { LIMITS, TOO_MANY_CELLS } from "../../language/limits.ts";
import { parseParts } from "../../language/parse.ts";
import { findSource, resolveUse, type Sources } from "../../language/sources.ts";
import { isLiteral, type Statement, type StatementOf } from "../../language/syntax.ts";
import { nearest } from "../../units/nearest.ts";
import type { Draft, Scope } from "../program.ts";

/** A notebook that can be instantiated. */
export interface Template {
  readonly path: string;
  readonly document: Document;
  /** Its cells, with those of its own instances. */
  readonly size: number;
}

/** `depth` is infinite for a notebook that uses itself. */
interface Extent {
  readonly size: number;
  readonly depth: number;
}

const extents = new WeakMap<Sources, Map<string, Extent>>();

/** Checks a `use` before anything is expanded, so that instances which double at each level cost nothing. */
export function findInstance(use: StatementOf<"use">, scope: Scope, room: number): Template | Problem {
  const { sources } = scope.shared;
  const path = resolveUse(scope.path, use.path.value);
  const source = findSource(sources, path);
  const refuse = (reason: string): Problem => new Problem(`cannot use ${use.path.value}: ${reason}`, use.path);
  if (source?.kind !== "notebook")
    return refuse(source?.kind === "unreadable" ? source.reason : "it is not a notebook");
  const { size, depth } = measure(path, sources, 0);
  if (depth > LIMITS.nesting) {
    return refuse(`it uses itself, or its instances are nested more than ${LIMITS.nesting} deep: break the cycle`);
  }
  if (size > room) return refuse(TOO_MANY_CELLS);
  return checkArguments(use, source.document) ?? { path, document: source.document, size };
}

/** An input that `with` gives becomes a formula in the caller's scope. */
export function replaceInputs(instance: Scope, { args }: StatementOf<"use">, caller: Scope): void {
  for (const { name, value } of args) {
    const input: Draft = instance.names.get(name.name)!;
    input.formula = { expression: value, scope: caller };
  }
}

function checkArguments({ args, path }: StatementOf<"use">, document: Document): Problem | undefined {
  const statements = statementsOf(document);
  const inputs = statements.flatMap((each) => (each.type === "assignment" && isLiteral(each.value) ? [each] : []));
  const names = new Set(inputs.map(({ name }) => name.name));
  const given = new Set<string>();
  for (const { name } of args) {
    if (given.has(name.name)) return new Problem(`${name.name} is given twice: remove one`, name);
    given.add(name.name);
    if (names.has(name.name)) continue;
    const computed = statements.some((each) => "name" in each && each.name.name === name.name);
    const near = computed ? undefined : nearest(name.name, names);
    const cause = computed
      ? `${name.name} is computed by ${path.value}, not an input`
      : `${path.value} has no input ${name.name}`;
    const cure = near ? `did you mean ${near}?` : `its inputs are ${[...names].slice(0, 30).join(", ") || "none"}`;
    return new Problem(`${cause}: ${cure}`, name);
  }
  const missing = inputs
    .filter(({ name, annotations }) => !given.has(name.name) && annotations.some((each) => each.name === "required"))
    .map(({ name }) => name.name);
  if (missing.length === 0) return undefined;
  const cure = `add ${missing.map((name) => `${name} = …`).join(", ")} after with`;
  return new Problem(`${path.value} needs the missing input ${missing.join(", ")}: ${cure}`, path);
}

function measure(path: string, sources: Sources, level: number): Extent {
  const known = extents.get(sources) ?? new Map<string, Extent>();
  extents.set(sources, known);
  const source = findSource(sources, path);
  if (known.has(path)) return known.get(path)!;
  if (source?.kind !== "notebook") return { size: 0, depth: 0 };
  const endless = { size: 0, depth: Infinity };
  if (level > LIMITS.nesting) return endless;
  known.set(path, endless);
  let [size, depth] = [0, 1];
  for (const statement of statementsOf(source.document)) {
    if (statement.type === "solve") size += statement.unknowns.length;
    if (statement.type === "ode") size += statement.states.length;
    if (!["remark", "plot", "draw", "show", "import"].includes(statement.type)) size++;
    if (statement.type !== "use") continue;
    const inner = measure(resolveUse(path, statement.path.value), sources, level + 1);
    [size, depth] = [size + inner.size, Math.max(depth, inner.depth + 1)];
  }
  known.set(path, { size, depth });
  return { size, depth };
}

function statementsOf(document: Document): Statement[] {
  return parseParts(document).flatMap(({ statements }) => statements);
}
