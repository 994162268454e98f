import type { Settings } from "../../engine/inputs.ts";
import type { Scenarios } from "../../language/scenario.ts";
import type { Sources } from "../../language/sources.ts";
import type { Book } from "../../render/book.ts";
import type { SavedTaste } from "../taste.ts";

export const PAYLOAD_ID = "workings-notebooks";

/** What an exported file computes from. */
export interface Payload {
  readonly book: Book;
  readonly taste: SavedTaste;
  readonly sources: Sources;
  readonly settings: Settings;
  readonly scenarios?: Scenarios;
}
