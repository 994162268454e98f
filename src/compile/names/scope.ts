import { Problem, type Span } from "../../language/diagnostic.ts";
import type { Document } from "../../language/document.ts";
import { notebookId } from "../../language/sources.ts";
import type { Name } from "../../language/syntax.ts";
import { positionOf } from "../../language/position.ts";
import { diagnose, type Finding } from "../place.ts";
import type { Cell, CellKind, Draft, Line, Scope, Shared } from "../program.ts";

/** A scope while its names are being declared. */
export interface OpenScope extends Scope {
  readonly names: Map<string, Cell>;
  readonly cells: Draft[];
  readonly blocks: Map<number, Line[]>;
  readonly inline: Map<number, Cell>;
}

export function createScope(path: string, document: Document, shared: Shared, owner?: Cell): OpenScope {
  return { path, document, shared, owner, names: new Map(), cells: [], blocks: new Map(), inline: new Map() };
}

/** Adds a cell. With a name for its place it is bound to that name, or gets an error if the name is taken. */
export function addCell(scope: OpenScope, kind: CellKind, place: Span | Name, fields: Partial<Cell> = {}): Draft {
  const notebook = scope.owner?.notebook ?? scope;
  const problem = "name" in place ? whyNotFree(scope, place) : undefined;
  const own = "name" in place && !problem ? place.name : "";
  const prefix = scope.owner ? `${scope.owner.name}.` : "";
  const cell: Draft = {
    index: 0,
    kind,
    name: own && prefix + own,
    id: `${notebookId(notebook.path)}:${prefix}${own || `#${scope.cells.length}`}`,
    scope,
    notebook,
    span: { from: place.from, to: place.to },
    statement: fields.statement,
    formula: fields.formula,
    instance: undefined,
    notes: { description: fields.statement?.description, ...fields.notes },
    inputs: fields.inputs ?? [],
    type: undefined,
    unit: undefined,
    evaluate: undefined,
    utilisation: undefined,
    depth: undefined,
    error: undefined,
    warnings: [],
  };
  if (problem) fail(cell, problem);
  if (own) scope.names.set(own, cell);
  scope.cells.push(cell);
  return cell;
}

export function fail(cell: Draft, finding: Finding): Draft {
  cell.error ??= diagnose(cell, finding);
  return cell;
}

export function whyNotFree({ names, path, document }: Scope, name: Name): Problem | undefined {
  if (name.name === "pi") return new Problem("pi is already defined, as the constant: remove this line", name);
  const first = names.get(name.name);
  if (!first) return undefined;
  const where =
    first.scope.path === path ? `defined on line ${positionOf(document, first.span.from).line}` : "imported";
  return new Problem(`${name.name} is already ${where}: a name is defined once, so rename one of the two`, name);
}
