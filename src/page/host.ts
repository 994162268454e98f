import type { TemplateResult } from "lit";
import type { Settings } from "../engine/inputs.ts";
import type { Sources } from "../language/sources.ts";
import type { Book } from "../render/book.ts";
import type { Taste } from "../render/view.ts";
import type { App } from "./app.ts";
import type { ScenarioStore } from "./sheet/stores.ts";

/** Where the page gets its notebooks: the server, or the exported file itself. */
export interface Host {
  readonly shelf: () => Promise<readonly Book[]>;
  readonly sources: (book: Book) => Promise<Sources>;
  /** The inputs that the file was exported with. */
  readonly settings?: Settings;
  /** The units that the file was exported in. */
  readonly taste?: Taste;
  readonly scenarios: ScenarioStore;
  /** Calls back when the files have changed, and when the connection is lost or found again. */
  readonly watch?: (onChange: () => void, onConnection: (connected: boolean) => void) => void;
  /** Stands on the home page, above the books. */
  readonly home?: (app: App) => TemplateResult;
  /** Each has a button in the bar. */
  readonly panels: readonly Panel[];
}

/** A drawer beside the page. Its content stands below the element that holds the session. */
export interface Panel<Own = App> {
  readonly id: string;
  readonly title: string;
  /** `half` shares the window with the page, and `full` takes its place. */
  readonly size?: "half" | "full";
  readonly render: (app: Own) => TemplateResult;
}
