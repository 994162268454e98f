import { nearest } from "../../units/nearest.ts";
import type { Shared } from "../program.ts";

type Names = ReadonlySet<string> | ReadonlyMap<string, unknown>;

/** Each search reads every name, so a notebook with thousands of faults gets hints only for the first. */
const MOST_COMPARED = 200_000;
const MOST_LISTED = 30;

/** The name that a mistyped one most likely meant. */
export function findNear(
  name: string,
  shared: Shared,
  names: Names,
  others: Iterable<string> = [],
): string | undefined {
  if (shared.compared > MOST_COMPARED) return undefined;
  const all = [...others, ...names.keys()];
  shared.compared += all.length;
  return nearest(name, all);
}

/** As many names as a message can hold. */
export function listSome(names: Names, except?: Names): string[] {
  const some: string[] = [];
  for (const name of names.keys()) if (!except?.has(name) && some.push(name) === MOST_LISTED) break;
  return some;
}
