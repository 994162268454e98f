// Published as the types of `workings/element`. Whatever is here is a promise for every later release.
import type { CellReport, InputValues, Report } from "../../engine/public.ts";

/**
 * `<workings-notebook>`. Each method waits until the notebook is loaded and computed, and rejects if it cannot be.
 * A `change` event follows each load, and each change of an input by the reader or by a script.
 */
export interface WorkingsNotebook extends HTMLElement {
  /** The notebook's address. Empty where the Markdown stands inside the element. */
  src: string;
  /** Changes inputs. A wrong name or value rejects, and none is changed. */
  set(inputs: InputValues): Promise<void>;
  /** Gives every input the file's own value again. */
  reset(): Promise<void>;
  /** One cell: `T`, `b.L_h` or `2-drives:T`. Rejects if there is none, or if an error leaves it without a value. */
  get(name: string): Promise<CellReport>;
  /** What `workings run --json` prints at the present inputs. */
  report(): Promise<Report>;
}

declare global {
  interface HTMLElementTagNameMap {
    "workings-notebook": WorkingsNotebook;
  }
}
