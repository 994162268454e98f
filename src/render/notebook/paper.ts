import type { Cell, Scope } from "../../compile/program.ts";
import type { Markup } from "../markup.ts";
import type { View } from "../view.ts";

/** What one notebook is drawn with. */
export interface Paper {
  readonly view: View;
  readonly notebook: Scope;
  /** The room for a formula, in ems. */
  readonly width: number;
  /** Draws a plot, and so marks a page that is read with scripts off. The live page has components for plots and inputs. */
  readonly drawPlot?: (cell: Cell) => Markup;
  /** Whether a link to this notebook leads anywhere. */
  readonly reaches?: (path: string) => boolean;
}
