import type { Settings } from "../engine/inputs.ts";
import type { Scenarios } from "../language/scenario.ts";
import type { SavedTaste } from "./taste.ts";

/** What the page sends to the server to get a document. */
export interface Order {
  /** An extension: `pdf`. */
  readonly format: string;
  /** Titles a book that has no index. */
  readonly name: string;
  readonly entries: readonly string[];
  /** Each notebook as the page has it, so with the edits that are not yet saved. */
  readonly texts: Readonly<Record<string, string>>;
  readonly settings: Settings;
  readonly taste: SavedTaste;
  /** For an HTML file to carry. */
  readonly scenarios?: Scenarios;
}
