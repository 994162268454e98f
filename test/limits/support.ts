import { expect } from "vitest";
import { calc } from "../support.ts";

export const repeat = (count, write, between = "\n") => Array.from({ length: count }, (_, i) => write(i)).join(between);

/** Notebooks `n0.md`, `n1.md` and so on, each of one block. */
export const numbered = (count, write) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`n${i}.md`, calc(write(i))]));

export function expectOneError({ errors }, pattern) {
  expect(errors.slice(0, 3).map(({ message }) => message)).toEqual([expect.stringMatching(pattern)]);
}
