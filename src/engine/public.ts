// Scripts depend on every field here. The file imports nothing, since it is published as the package's types.

/** What `run --json` prints. */
export interface Report {
  /** A cell is listed once, in the notebook that defines it, and not if it failed. */
  readonly cells: readonly CellReport[];
  readonly errors: readonly Message[];
  readonly warnings: readonly Message[];
}

export interface CellReport {
  /** The notebook's path without `.md`. */
  readonly notebook: string;
  /** A cell of an instance, or a field of a row, is `b.L_h`. */
  readonly name: string;
  readonly kind: "input" | "formula" | "check" | "function" | "table" | "row" | "instance";
  /** In `unit`; for a check, whether it passes. Absent for a function, a table, a row and an instance. */
  readonly value?: Value;
  readonly unit?: string;
  readonly si?: Value;
  /** Of a check that compares sizes: demand over capacity. */
  readonly utilisation?: number;
  readonly description?: string;
  /** The source's figure, and the audit's verdict on it at the file's own inputs. */
  readonly printed?: { readonly value: string; readonly verdict: "agrees" | "inherited" | "differs" };
  readonly claimed?: boolean;
  readonly note?: string;
  readonly assumed?: boolean;
}

/** A matrix is an array of rows. */
export type Value = number | boolean | string | readonly Value[];

/** An error or a warning. Lines and columns count from 1. */
export interface Message {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** By the input's name: `Q`, or `2-drives:Q`. A text is read as if typed, `"120 kN"`; a number is in the input's unit. */
export type InputValues = Readonly<Record<string, string | number | readonly Value[]>>;
