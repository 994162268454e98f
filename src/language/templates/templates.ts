import { notebookId } from "../sources.ts";
import beam from "./beam.md?raw";
import calculation from "./calculation.md?raw";
import selection from "./selection.md?raw";

export interface Template {
  readonly help: string;
  /** The notebook below its front matter. */
  readonly body: string;
}

/** What a new notebook can start from. The first is the default. */
export const TEMPLATES: ReadonlyMap<string, Template> = new Map(
  Object.entries({
    calculation: { help: "Inputs, formulas, a check and a plot", body: calculation },
    beam: { help: "A beam with its diagrams, checked for strength and stiffness", body: beam },
    selection: { help: "A choice from a table, and a calculation from the library", body: selection },
    blank: { help: "A title and an empty calculation", body: "```calc\n\n```\n" },
  }),
);

/** The text of a new notebook, with a title made from its file's name. */
export function fromTemplate({ body }: Template, path: string): string {
  const name = notebookId(path.split(/[/\\]/).at(-1)!);
  const words =
    name
      .replace(/^\d+[-_ ]+(?=\S)/, "")
      .replace(/[-_\s]+/g, " ")
      .trim() || "Calculation";
  const title = words.replace(/^./u, (first) => first.toUpperCase());
  return `---\ntitle: ${/^[\p{L}\d .]+$/u.test(title) ? title : JSON.stringify(title)}\n---\n\n${body}`;
}
