import { Problem, type Span } from "../../language/diagnostic.ts";
import { parseFragment, parseParts } from "../../language/parse.ts";
import { resolvePath, resolveUse } from "../../language/sources.ts";
import type { Annotation, Item, Statement, StatementOf } from "../../language/statements.ts";
import { childrenOf, type Expression } from "../../language/syntax.ts";
import { createContext } from "../expressions/context.ts";
import { isCallable, rootName } from "../names/references.ts";
import { checkOver } from "../plots/abscissa.ts";
import type { Cell, Program, Scope } from "../program.ts";
import { findLinks } from "./links.ts";
import { Origins, type Origin } from "./origins.ts";

/** A place where a cell's name is written. */
export interface Mention extends Span {
  readonly path: string;
  readonly origin: Origin;
}

export interface Mentions {
  /** In reading order. */
  readonly found: readonly Mention[];
  /** Code that does not parse, and so may hide more of them. */
  readonly unread: readonly (Span & { readonly path: string })[];
}

/** Their arguments are words of their own, and no cells. */
const WORDED = new Set(["claimed", "log"]);

/** Every mention of a cell in the program's notebooks. Parameters, units, columns and texts are not mentions. */
export function findMentions({ notebooks, sources }: Program): Mentions {
  const origins = new Origins(sources);
  const all = notebooks.map((scope) => mentionsIn(scope, origins));
  return { found: all.flatMap(({ found }) => found), unread: all.flatMap(({ unread }) => unread) };
}

function mentionsIn(scope: Scope, origins: Origins): Mentions {
  const { path, document } = scope;
  const found: Mention[] = [];
  const unread: Mentions["unread"][number][] = [];

  function add({ from, to, name }: Span & { name: string }, notebook = path): void {
    found.push({ path, from, to, origin: origins.of(notebook, name) });
  }

  function visit(node: Expression | undefined, locals: readonly string[] = []): void {
    if (!node || locals.includes(rootName(node)?.name ?? "")) return;
    if (node.type === "name") add(node);
    if (node.type === "member") {
      const used = origins.usedBy(path, node.object);
      if (used !== undefined) add(node.member, used);
    }
    if (node.type === "call" && (node.callee.type === "member" || isCallable(scope.names.get(node.callee.name))))
      visit(node.callee, locals);
    for (const child of childrenOf(node)) visit(child, locals);
  }

  function visitItem(item: Item | undefined, locals?: readonly string[]): void {
    visit(item?.value, locals);
    visit(item?.until, locals);
  }

  function visitAnnotations(annotations: readonly Annotation[]): void {
    for (const { name, items } of annotations) if (!WORDED.has(name)) for (const item of items) visitItem(item);
  }

  function visitStatement(statement: Statement, cells: readonly Cell[]): void {
    if ("name" in statement) add(statement.name);
    visitAnnotations(statement.annotations);
    switch (statement.type) {
      case "assignment":
      case "check":
        return visit(statement.value);
      case "function":
        return visit(
          statement.value,
          statement.parameters.map(({ name }) => name),
        );
      case "import":
        for (const { name, alias } of statement.names) {
          add(name, resolvePath(path, statement.path.value));
          if (alias.from !== name.from) add(alias);
        }
        return;
      case "show":
        return statement.cells.forEach((cell) => visit(cell));
      case "use":
        for (const { name, value } of statement.args) {
          add(name, resolveUse(path, statement.path.value));
          visit(value);
        }
        return;
      case "solve":
        for (const { name, start, end } of statement.unknowns) [name, start, end].forEach((each) => visit(each));
        return statement.equations.forEach(({ left, right }) => [left, right].forEach((side) => visit(side)));
      case "ode": {
        const { states, variable, equations } = statement;
        for (const { name, start } of states) [name, start].forEach((each) => visit(each));
        visitItem({ value: variable.start, until: variable.end });
        return equations.forEach(({ name, rate }) => [name, rate].forEach((each) => visit(each, [variable.name.name])));
      }
      case "plot": {
        const locals = localsOfPlot(statement, cells[0]);
        for (const item of [...statement.series, statement.over])
          visitItem(item, statement.over?.until && item === statement.over ? [] : locals);
        return visitItem(statement.interval);
      }
      case "draw": {
        const { diagram } = statement;
        const isSketch = rootName(diagram.callee)?.name === "sketch";
        const parts = childrenOf(diagram).flatMap((each) =>
          isSketch && each.type === "call" ? childrenOf(each) : each,
        );
        return parts.forEach((each) => visit(each));
      }
      case "invalid":
        unread.push({ path, from: statement.from, to: statement.to });
    }
  }

  for (const { element } of parseParts(document)) {
    if (element.type === "table" && element.name) add(element.name);
    if (element.type === "calc")
      for (const { statement, cells } of scope.blocks.get(element.from) ?? []) visitStatement(statement, cells);
    if (element.type !== "live") continue;
    const fragment = parseFragment(document.text, element);
    if (fragment instanceof Problem) unread.push({ path, from: element.from, to: element.to });
    else {
      visit(fragment.value);
      visitAnnotations(fragment.annotations);
    }
  }
  for (const link of findLinks(path, document)) if (origins.has(link.notebook, link.name)) add(link, link.notebook);
  return { found: found.sort((a, b) => a.from - b.from), unread };
}

/** Whether the name after `over` is a cell or hides one depends on dimensions, so the plot's own check decides. */
function localsOfPlot(plot: StatementOf<"plot">, { type, scope }: Cell): string[] {
  if (type) return [...checkOver(plot, createContext(scope)).context.locals.keys()].filter(Boolean);
  const over = plot.over?.value;
  return over?.type === "name" && !scope.names.has(over.name) ? [over.name] : [];
}
