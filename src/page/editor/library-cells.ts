import { plainText, type Document } from "../../language/document.ts";
import { parseParts } from "../../language/parse.ts";
import { LIBRARY, notebookId, type Sources } from "../../language/sources.ts";
import { isLiteral } from "../../language/syntax.ts";
import { titleOf } from "../../render/outline.ts";
import type { App } from "../app.ts";

export interface LibraryCell {
  /** As `use` takes it. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly inputs: readonly Input[];
  readonly results: readonly string[];
}

export interface Input {
  readonly name: string;
  /** As it is written, with its unit. */
  readonly value: string;
  readonly description?: string;
  readonly required: boolean;
}

let library: readonly LibraryCell[] | undefined;

export async function readLibrary({ host, reader }: App): Promise<readonly LibraryCell[]> {
  const book = reader.shelf.find(({ isLibrary }) => isLibrary);
  return (library ??= book ? describeLibrary(await host.sources(book)) : []);
}

export function describeLibrary({ entries, files }: Sources): LibraryCell[] {
  return entries.flatMap((path) => {
    const source = files[path];
    if (source.kind !== "notebook") return [];
    const { document } = source;
    const opening = document.blocks.find(({ node }) => node.type === "markup" && node.tag === "p");
    const statements = parseParts(document).flatMap((part) => part.statements);
    return {
      name: notebookId(path.slice(LIBRARY.length)),
      title: titleOf({ path, document }),
      summary: opening ? plainText([opening.node]) : "",
      inputs: inputsOf(document),
      results: statements.flatMap((each) =>
        each.type === "assignment" && !isLiteral(each.value) ? each.name.name : [],
      ),
    };
  });
}

export function inputsOf(document: Document): Input[] {
  return parseParts(document)
    .flatMap(({ statements }) => statements)
    .flatMap((each) => {
      if (each.type !== "assignment" || !isLiteral(each.value)) return [];
      const { name, value, description, annotations } = each;
      const required = annotations.some((annotation) => annotation.name === "required");
      return { name: name.name, value: document.text.slice(value.from, value.to), description, required };
    });
}

/** Those that have every word, with a match in the name or the title first. */
export function searchLibrary(cells: readonly LibraryCell[], query: string): LibraryCell[] {
  const words = query.toLowerCase().split(/\s+/);
  const matches = (...texts: (string | undefined)[]): boolean =>
    words.every((word) => texts.join(" ").toLowerCase().includes(word));
  const best = cells.filter(({ name, title }) => matches(name, title));
  const others = cells.filter(({ name, title, summary, inputs }) =>
    matches(name, title, summary, ...inputs.map(({ description }) => description)),
  );
  return [...new Set([...best, ...others])];
}

/** A statement that runs as it is: each required input has the value of the cell's worked example. */
export function useLine({ name, title, inputs }: LibraryCell, isTaken: (name: string) => boolean): string {
  const stem = name.replace(/\W+/g, "_");
  let instance = stem;
  for (let count = 2; isTaken(instance); count++) instance = `${stem}_${count}`;
  const required = inputs.filter((input) => input.required);
  const given = (required.length ? required : inputs).map((input) => `${input.name} = ${input.value}`);
  return `${instance} = use "${name}"${given.length ? ` with ${given.join(", ")}` : ""}  # ${title}`;
}
