import type { Diagnostic, Span } from "../language/diagnostic.ts";
import type { Document } from "../language/document.ts";
import type { Sources } from "../language/sources.ts";
import type { Statement } from "../language/statements.ts";
import type { Expression } from "../language/syntax.ts";
import type { Unit } from "../units/unit.ts";
import type { Type } from "./type.ts";
import type { Data, Evaluate } from "./value.ts";

export interface Program {
  readonly sources: Sources;
  /** The entries in their order, then the notebooks that they import. */
  readonly notebooks: readonly Scope[];
  /** Every cell, those of instances too, each after the cells that it reads. */
  readonly cells: readonly Cell[];
  /** All that was found before running. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The names of a notebook, or of one instance of it. */
export interface Scope {
  readonly path: string;
  readonly document: Document;
  /** What all scopes of one program have in common. */
  readonly shared: Shared;
  /** The cell that made this instance with `use`. */
  readonly owner?: Cell;
  /** Its own names and those that it imports. */
  readonly names: ReadonlyMap<string, Cell>;
  /** The cells that it defines, in reading order, without those inside its instances. */
  readonly cells: readonly Cell[];
  /** The statements of each `calc` block, by the block's `from`. */
  readonly blocks: ReadonlyMap<number, readonly Line[]>;
  /** The cell of each `{{ }}` and of each named Markdown table, by the element's `from`. */
  readonly inline: ReadonlyMap<number, Cell>;
}

export interface Shared {
  readonly sources: Sources;
  /** The next slot of a frame that is free for a parameter or an unknown. */
  slots: number;
  /** The operations checked so far in the bodies of functions. */
  expanded: number;
  /** The names looked through so far for one that was meant. */
  compared: number;
  /** The checks that join conditions with `and` or `or`. */
  joinedChecks: number;
}

/** A cell while it is being compiled. */
export type Draft = { -readonly [Field in keyof Cell]: Cell[Field] };

/** A statement where it stands. */
export interface Line {
  readonly statement: Statement;
  /** What it defines, shows or imports. For `solve` and `ode`: the system, then each unknown. */
  readonly cells: readonly Cell[];
}

/**
 * An unknown of `solve` and a row of a table are formulas; a state of an `ode` is a function. A `system` holds the
 * whole solution of either. `live` is a `{{ }}`, and `invalid` a statement that did not parse.
 */
export type CellKind =
  | "input"
  | "formula"
  | "check"
  | "function"
  | "table"
  | "instance"
  | "system"
  | "plot"
  | "diagram"
  | "live"
  | "invalid";

export interface Cell {
  /** Its place in `Program.cells` and its slot in a frame. */
  readonly index: number;
  readonly kind: CellKind;
  /** `L_h`, or inside an instance `b.L_h`. Empty for a plot, a diagram, a system and a `{{ }}`. */
  readonly name: string;
  /** `2-drives:Q`: unique among the named cells of a program. */
  readonly id: string;
  /** Where it is written. */
  readonly scope: Scope;
  /** The notebook that it belongs to: its scope, or the one that holds its outermost instance. */
  readonly notebook: Scope;
  /** Of its name, or else of its statement. */
  readonly span: Span;
  readonly statement?: Statement;
  /** Its right side, and the scope of the names in it. For an input that `with` replaced, both are the caller's. */
  readonly formula?: { readonly expression: Expression; readonly scope: Scope };
  /** For an instance, its names. */
  readonly instance?: Scope;
  readonly notes: Notes;
  /** The cells that it names. A function is a cell too, with the cells that its body names as inputs. */
  readonly inputs: readonly Cell[];
  /** Absent if it failed to compile, or reads a cell that did. */
  readonly type?: Type;
  /** The unit shown; for a function, only where `->` gives one. */
  readonly unit?: Unit;
  /** Throws an `EvaluationError` or a `BudgetError`. Absent where `type` is. */
  readonly evaluate?: Evaluate;
  /** For a check that compares sizes: demand over capacity, above 1 when it fails. */
  readonly utilisation?: Evaluate<number | undefined>;
  /** Of a check: its operations in a row, which a formula that asks for its utilisation runs again. */
  readonly depth?: number;
  /** For a plot over a cell: it recomputes what it reads, so a fault at the present inputs does not stop it. */
  readonly sweeps?: boolean;
  /** Why it did not compile. For a cell of an instance, the place is the `use` line. */
  readonly error?: Diagnostic;
  readonly warnings: readonly Diagnostic[];
}

/** A cell's description and annotations. Numbers are in SI. */
export interface Notes {
  readonly description?: string;
  readonly range?: readonly [low: number, high: number];
  readonly step?: number;
  readonly options?: readonly Data[];
  readonly digits?: number;
  readonly hide?: boolean;
  readonly folded?: boolean;
  readonly ref?: string;
  readonly note?: string;
  readonly assumed?: boolean;
  /** An input that every `use` must give. */
  readonly required?: boolean;
  readonly printed?: Printed;
  readonly claimed?: boolean;
  /** `size` is the standard deviation, or the half-width. */
  readonly scatter?: { readonly kind: "normal" | "uniform"; readonly size: number };
  readonly checked?: string;
  /** A diagram's or a plot's caption. */
  readonly title?: string;
}

export interface Printed {
  /** With the digits that the source prints. */
  readonly text: string;
  readonly unit: Unit;
  readonly si: number;
  /** How far a result may lie from it and agree. */
  readonly tolerance: number;
}
