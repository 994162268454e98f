import type { Cell } from "../../compile/program.ts";
import { Unsupported, type Term } from "./term.ts";

/** What an expression comes to in Excel. Every element has a formula of its own, so no array formula is needed. */
export type Shape = Data | TableShape | RowShape | { readonly function: Cell };

export type Data = Term | List;

export interface List {
  readonly items: readonly Data[];
  /** After `filter`: the whole list, and which of it is kept. Sums and counts then follow any change. */
  readonly kept?: { readonly from: readonly Term[]; readonly met: readonly Term[] };
}

export interface TableShape {
  readonly names: readonly string[];
  /** Made when they are read, since a wide table is mostly not. */
  readonly column: (index: number) => List;
  /** The number of each row in the table that it came from. */
  readonly numbers: () => List;
}

export interface RowShape {
  readonly names: readonly string[];
  readonly field: (index: number) => Term;
  readonly number: () => Term;
}

export function isTerm(shape: Shape): shape is Term {
  return "text" in shape;
}

export function isList(shape: Shape): shape is List {
  return "items" in shape;
}

export function termsOf(shape: Shape): Term[] {
  return isTerm(shape) ? [shape] : (shape as List).items.flatMap(termsOf);
}

export function rowsOf(shape: Shape): Term[][] {
  return (shape as List).items.map(termsOf);
}

export function listOf(items: readonly (Data | readonly Term[])[]): List {
  return { items: items.map((item) => (Array.isArray(item) ? { items: item } : (item as Data))) };
}

/** Element by element; a single value goes with every element. */
export function each(shapes: readonly Shape[], apply: (...terms: Term[]) => Term): Data {
  if (shapes.every(isTerm)) return apply(...shapes);
  const lists = shapes.filter(isList);
  const depths = new Set(lists.map(({ items }) => items.length > 0 && isList(items[0])));
  if (new Set(lists.map(({ items }) => items.length)).size !== 1 || depths.size !== 1)
    throw new Unsupported("it joins vectors or matrices of different sizes");
  const at = (index: number): Shape[] => shapes.map((shape) => (isList(shape) ? shape.items[index] : shape));
  return { items: lists[0].items.map((_, index) => each(at(index), apply)) };
}
