import { Problem, toDiagnostic, type Diagnostic, type Span } from "../../language/diagnostic.ts";
import { plainText, type Live } from "../../language/document.ts";
import { LIMITS, TOO_MUCH } from "../../language/limits.ts";
import { parseFragment, parseParts, termsOf } from "../../language/parse.ts";
import { findSource, resolvePath, type Sources } from "../../language/sources.ts";
import type { Statement, StatementOf } from "../../language/statements.ts";
import { isLiteral } from "../../language/syntax.ts";
import type { Cell, Draft, Scope, Shared } from "../program.ts";
import { bindImports, bindShows, type OpenLine } from "./imports.ts";
import { findInstance, replaceInputs, termsOfShown, type Size } from "./instances.ts";
import { explainInvalid } from "./references.ts";
import { addCell, createScope, fail, type OpenScope } from "./scope.ts";

export interface Declared {
  readonly shared: Shared;
  readonly notebooks: readonly Scope[];
  /** The cells of every scope, not yet in order. */
  readonly drafts: readonly Draft[];
  /** Those that belong to no cell. */
  readonly diagnostics: readonly Diagnostic[];
}

interface State {
  readonly scopes: OpenScope[];
  readonly lines: OpenLine[];
  /** Grows as imports are met. */
  readonly wanted: Set<string>;
  /** How much more the program may have. */
  readonly room: Size;
}

/** Makes a cell for everything that the notebooks define, expands `use`, and binds the imports. */
export function declare(sources: Sources): Declared {
  const shared: Shared = { sources, slots: 0, expanded: 0, compared: 0, joinedChecks: 0 };
  const room: Size = { cells: LIMITS.cells, terms: LIMITS.terms };
  const state: State = { scopes: [], lines: [], wanted: new Set(sources.entries), room };
  const entries = new Set(sources.entries);
  const notebooks = new Map<string, OpenScope>();
  const diagnostics: Diagnostic[] = [];
  const refuse = (message: string, path: string, span: Span = { from: 0, to: 0 }): Declared => {
    const problem = new Problem(message, span);
    return { shared, notebooks: [], drafts: [], diagnostics: [toDiagnostic(problem, path)] };
  };
  for (const path of state.wanted) {
    const source = findSource(sources, path);
    if (source?.kind !== "notebook") {
      if (entries.has(path)) diagnostics.push(unreadable(sources, path, path)!);
      continue;
    }
    const scope = createScope(path, source.document, shared);
    notebooks.set(path, scope);
    for (const fault of faultsOfProse(scope)) diagnostics.push(fault);
    room.terms -= termsOf(source.document);
    declareScope(scope, state);
    room.cells -= scope.cells.length;
    if (room.cells < 0 || room.terms < 0) return refuse(room.cells < 0 ? TOO_MUCH.cells : TOO_MUCH.terms, path);
  }
  bindImports(state.lines, notebooks);
  bindShows(state.lines);
  for (const { scope, statement, cells } of state.lines) {
    if (statement.type === "invalid") fail(cells[0], explainInvalid(statement.problem, scope));
    if (statement.type === "show" && cells.some((cell) => (room.terms -= termsOfShown(cell)) < 0))
      return refuse(TOO_MUCH.terms, scope.path, statement);
  }
  const drafts = state.scopes.flatMap(({ cells }) => cells);
  const extra = drafts.filter(({ kind }) => kind === "plot" || kind === "diagram").at(LIMITS.figures);
  if (extra) return refuse(TOO_MUCH.figures, extra.scope.path, extra.span);
  return { shared, notebooks: [...notebooks.values()], drafts, diagnostics };
}

function declareScope(scope: OpenScope, state: State): void {
  state.scopes.push(scope);
  for (const { element, statements } of parseParts(scope.document)) {
    if (element.type === "table" && element.name) {
      const notes = { description: plainText(element.caption ?? []) };
      scope.inline.set(element.from, addCell(scope, "table", { type: "name", ...element.name }, { notes }));
    } else if (element.type === "live" && !scope.owner) {
      scope.inline.set(element.from, declareLive(scope, element));
    } else if (element.type === "calc") {
      const lines = statements.map((statement) => ({ scope, statement, cells: declareLine(statement, scope, state) }));
      scope.blocks.set(element.from, lines);
      for (const line of lines) state.lines.push(line);
    }
  }
}

function declareLine(statement: Statement, scope: OpenScope, state: State): Draft[] {
  switch (statement.type) {
    case "assignment":
    case "check":
    case "function": {
      const { type, name, value } = statement;
      const kind = type !== "assignment" ? type : isLiteral(value) ? "input" : "formula";
      return [addCell(scope, kind, name, { statement, formula: { expression: value, scope } })];
    }
    case "table":
      return [addCell(scope, "table", statement.name, { statement })];
    case "solve":
    case "ode": {
      const system = addCell(scope, "system", spanOf(statement), { statement });
      const [kind, unknowns] =
        statement.type === "solve"
          ? (["formula", statement.unknowns] as const)
          : (["function", statement.states] as const);
      const defined = unknowns.map(({ name }) => addCell(scope, kind, name, { statement, inputs: [system] }));
      return [system, ...defined];
    }
    case "plot":
    case "draw":
      if (scope.owner) return [];
      return [addCell(scope, statement.type === "plot" ? "plot" : "diagram", spanOf(statement), { statement })];
    case "use":
      return [declareInstance(statement, scope, state)];
    case "import":
      state.wanted.add(resolvePath(scope.path, statement.path.value));
      return [];
    case "invalid": {
      const whole = addCell(scope, "invalid", spanOf(statement), { statement });
      for (const { name } of statement.names) if (!scope.names.has(name)) scope.names.set(name, whole);
      return [whole];
    }
    default:
      return [];
  }
}

function declareInstance(statement: StatementOf<"use">, scope: OpenScope, state: State): Draft {
  const cell = addCell(scope, "instance", statement.name, { statement });
  const found = findInstance(statement, scope, scope.owner ? undefined : state.room);
  if (found instanceof Problem) return fail(cell, found);
  if (cell.error) return cell;
  if (!scope.owner) for (const each of ["cells", "terms"] as const) state.room[each] -= found.size[each];
  const instance = createScope(found.path, found.document, scope.shared, cell);
  declareScope(instance, state);
  replaceInputs(instance, statement, scope);
  cell.instance = instance;
  return cell;
}

function declareLive(scope: OpenScope, element: Live): Cell {
  const span = spanOf(element);
  const fragment = parseFragment(scope.document.text, span);
  if (fragment instanceof Problem) return fail(addCell(scope, "live", span), explainInvalid(fragment, scope));
  const statement: Statement = { type: "assignment", name: { type: "name", name: "", ...span }, ...fragment, ...span };
  return addCell(scope, "live", span, { statement, formula: { expression: fragment.value, scope } });
}

function faultsOfProse({ path, document, shared: { sources } }: Scope): Diagnostic[] {
  const pictures = parseParts(document).flatMap(({ element }) => (element.type === "picture" ? [element] : []));
  const { logo } = document.meta;
  const from = Math.max(0, document.text.indexOf("logo:"));
  const missing = [...(logo ? [{ path: logo, from, to: from + 4 }] : []), ...pictures].flatMap(
    (picture) => unreadable(sources, resolvePath(path, picture.path), path, picture) ?? [],
  );
  return [...document.problems.map((problem) => ({ ...problem, file: path })), ...missing];
}

function unreadable(sources: Sources, path: string, file: string, span = { from: 0, to: 0 }): Diagnostic | undefined {
  const source = findSource(sources, path);
  if (source && source.kind !== "unreadable") return undefined;
  return toDiagnostic(new Problem(`cannot read ${path}: ${source?.reason ?? "it was not given"}`, span), file);
}

function spanOf({ from, to }: Span): Span {
  return { from, to };
}
