import type { Diagnostic } from "../language/diagnostic.ts";

export type Scalar = number | boolean | string;

/** Numbers are in SI. A matrix is a vector of rows. Values are never changed in place. */
export type Data = Scalar | readonly Data[];

/** A row of a table. */
export interface Row {
  /** Counted from 0. */
  readonly index: number;
  readonly fields: readonly Scalar[];
}

/** A table, by columns. */
export interface TableValue {
  readonly columns: readonly (readonly Scalar[])[];
  /** After `filter`, the index that each row has in the whole table. */
  readonly origins?: readonly number[];
}

/** A state of a differential equation, as a function of its variable. */
export interface Trajectory {
  readonly start: number;
  readonly end: number;
  at(t: number): Data;
}

/** A plot's or a diagram's value is an object of its own kind; a function's or an instance's is `null`. */
export type Value = Data | Row | TableValue | Trajectory | object | null;

/** The values of a program: a slot for each cell, by its index, then slots for parameters and unknowns. */
export type Frame = Value[];

export type Evaluate<T = Value> = (frame: Frame) => T;

/** Stands in a frame for a cell that has no value. */
export class Failure {
  /** The index of the cell that is at fault: this one, or the one that it waits for. */
  readonly origin: number;
  /** Absent while that cell is only slow, and still being computed. */
  readonly diagnostic?: Diagnostic;

  constructor(origin: number, diagnostic?: Diagnostic) {
    this.origin = origin;
    this.diagnostic = diagnostic;
  }
}
