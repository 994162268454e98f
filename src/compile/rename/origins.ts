import { parseParts } from "../../language/parse.ts";
import { findDocument, resolvePath, resolveUse, type Sources } from "../../language/sources.ts";
import type { Expression } from "../../language/syntax.ts";

/** The notebook that chose a name: the one that defines the cell, or the one that imports it with `as`. */
export interface Origin {
  readonly path: string;
  readonly name: string;
}

interface Binding {
  readonly imported?: Origin;
  readonly aliased?: boolean;
  /** For an instance, the path of its notebook. */
  readonly uses?: string;
}

/** Traces names by their syntax alone, so that it can follow a `use` or an import that has an error. */
export class Origins {
  private readonly sources: Sources;
  private readonly bindings = new Map<string, Map<string, Binding>>();

  constructor(sources: Sources) {
    this.sources = sources;
  }

  has(path: string, name: string): boolean {
    return this.bindingsOf(path).has(name);
  }

  of(path: string, name: string): Origin {
    return this.follow({ path, name }, false);
  }

  /** The path of the notebook, if the expression names an instance of one. */
  usedBy(path: string, node: Expression): string | undefined {
    if (node.type !== "name" && node.type !== "member") return undefined;
    const within = node.type === "name" ? path : this.usedBy(path, node.object);
    if (within === undefined) return undefined;
    const origin = this.follow({ path: within, name: node.type === "name" ? node.name : node.member.name }, true);
    return this.bindingsOf(origin.path).get(origin.name)?.uses;
  }

  private follow(start: Origin, pastAliases: boolean): Origin {
    const seen = new Set<Binding>();
    for (let origin = start; ;) {
      const binding = this.bindingsOf(origin.path).get(origin.name);
      if (!binding?.imported || seen.has(binding) || (binding.aliased && !pastAliases)) return origin;
      seen.add(binding);
      origin = binding.imported;
    }
  }

  private bindingsOf(path: string): Map<string, Binding> {
    if (!this.bindings.has(path)) this.bindings.set(path, readBindings(path, this.sources));
    return this.bindings.get(path)!;
  }
}

function readBindings(path: string, sources: Sources): Map<string, Binding> {
  const document = findDocument(sources, path);
  const bindings = new Map<string, Binding>();
  for (const { element, statements } of document ? parseParts(document) : []) {
    if (element.type === "table" && element.name) bindings.set(element.name.name, {});
    for (const each of statements) {
      if (each.type === "use") bindings.set(each.name.name, { uses: resolveUse(path, each.path.value) });
      else if ("name" in each) bindings.set(each.name.name, {});
      else if (each.type === "solve") for (const { name } of each.unknowns) bindings.set(name.name, {});
      else if (each.type === "ode") for (const { name } of each.states) bindings.set(name.name, {});
      else if (each.type === "import") {
        for (const { name, alias } of each.names) {
          const imported = { path: resolvePath(path, each.path.value), name: name.name };
          bindings.set(alias.name, { imported, aliased: alias.from !== name.from });
        }
      }
    }
  }
  return bindings;
}
