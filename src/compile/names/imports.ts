import { Problem } from "../../language/diagnostic.ts";
import { findSource, resolvePath } from "../../language/sources.ts";
import type { StatementOf } from "../../language/statements.ts";
import type { Name } from "../../language/syntax.ts";
import type { Draft, Line, Scope } from "../program.ts";
import { explainUnknown, findCell, suggest } from "./references.ts";
import { addCell, fail, whyNotFree, type OpenScope } from "./scope.ts";

/** A line whose cells may not all be known yet. */
export interface OpenLine extends Line {
  readonly scope: OpenScope;
  readonly cells: Draft[];
}

/** One imported name. */
interface Link {
  readonly line: OpenLine;
  readonly name: Name;
  readonly alias: Name;
  readonly source: Scope;
}

/** A notebook may pass on a name that it imports, and two notebooks may import from each other. */
export function bindImports(lines: readonly OpenLine[], notebooks: ReadonlyMap<string, Scope>): void {
  const open = new Map<Scope, Map<string, Link>>();
  for (const line of lines) {
    const { statement, scope } = line;
    if (statement.type !== "import") continue;
    const source = notebooks.get(resolvePath(scope.path, statement.path.value));
    if (!source) failWhole(line, statement);
    const links = open.get(scope) ?? new Map<string, Link>();
    open.set(scope, links);
    for (const { name, alias } of source ? statement.names : []) {
      const twice = links.has(alias.name) && new Problem(`${alias.name} is imported twice: rename one with as`, alias);
      const problem = twice || whyNotFree(scope, alias);
      if (problem) line.cells.push(invalid(line, problem));
      else links.set(alias.name, { line, name, alias, source: source! });
    }
  }
  for (const links of open.values()) for (const link of links.values()) bindChain(link, open);
}

export function bindShows(lines: readonly OpenLine[]): void {
  for (const line of lines) {
    if (line.statement.type !== "show" || line.scope.owner) continue;
    for (const expression of line.statement.cells) {
      line.cells.push(findCell(expression, line.scope) ?? invalid(line, explainUnknown(expression, line.scope)));
    }
  }
}

/** Follows an import to the notebook that defines the name, and binds every link on the way. */
function bindChain(first: Link, open: ReadonlyMap<Scope, Map<string, Link>>): void {
  const chain = new Set([first]);
  let last = first;
  for (const link of chain) {
    last = link;
    open.get(link.line.scope)!.delete(link.alias.name);
    const next = open.get(link.source)?.get(link.name.name);
    if (next) chain.add(next);
  }
  const { source, name, line } = last;
  const cure = (): string => suggest(name.name, source) ?? "define it there, or import it from where it is defined";
  const cell =
    source.names.get(name.name) ??
    invalid(line, new Problem(`${source.path} has no cell ${name.name}: ${cure()}`, name));
  for (const link of chain) {
    link.line.scope.names.set(link.alias.name, cell);
    link.line.cells.push(cell);
  }
}

function failWhole(line: OpenLine, { path, names }: StatementOf<"import">): void {
  const { scope } = line;
  const source = findSource(scope.shared.sources, resolvePath(scope.path, path.value));
  const reason = source?.kind === "unreadable" ? source.reason : "it is not a notebook";
  const cell = invalid(line, new Problem(`cannot import from ${path.value}: ${reason}`, path));
  line.cells.push(cell);
  for (const { alias } of names) if (!scope.names.has(alias.name)) scope.names.set(alias.name, cell);
}

function invalid({ scope, statement }: OpenLine, problem: Problem): Draft {
  return fail(addCell(scope, "invalid", problem.span, { statement }), problem);
}
