import type { ILevelsOptions, ImageRun, IParagraphOptions, Paragraph, Table, TableOfContents } from "docx";
import type { View } from "../../render/view.ts";
import type { Branch } from "./tree.ts";

export type Block = Paragraph | Table | TableOfContents;

/** What one Word file is written with, and where in it the writer stands. */
export interface Context {
  readonly view: View;
  readonly document: Document;
  readonly pictures: ReadonlyMap<Branch, ImageRun>;
  /** Word's name for each id that a link leads to. */
  readonly bookmarks: ReadonlyMap<string, string>;
  /** Each list adds its own numbering. */
  readonly lists: { reference: string; levels: ILevelsOptions[] }[];
  /** For plain paragraphs here. */
  readonly paragraph: IParagraphOptions;
  /** How many lists are open. */
  readonly depth: number;
}
