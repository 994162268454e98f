import type { Cell, Draft } from "../program.ts";
import { fail } from "./scope.ts";

const LONGEST_SHOWN = 8;
/** Cutting a cycle at its first cell means walking the rest again. After so many steps, it is cut at its last. */
const MOST_REWALKED = 200_000;

/**
 * Puts each cell after the cells that it reads. One cell of each cycle gets an error and loses its inputs, so that
 * the rest wait for it and no later step meets a cycle. The walk keeps its own stack: chains can be very long.
 */
export function orderCells(drafts: readonly Draft[]): Draft[] {
  const ordered = new Set<Draft>();
  const open = new Map<Cell, number>();
  let rewalked = 0;
  for (const root of drafts) {
    const path = ordered.has(root) ? [] : [{ cell: root, next: 0 }];
    if (path.length) open.set(root, 0);
    while (path.length) {
      const step = path[path.length - 1];
      const input: Draft | undefined = step.cell.inputs[step.next++];
      if (!input) {
        ordered.add(step.cell);
        open.delete(step.cell);
        path.pop();
      } else if (open.has(input) && rewalked > MOST_REWALKED) {
        const start = open.get(input)!;
        const head = path.slice(start, Math.min(start + LONGEST_SHOWN, path.length - 1));
        const tail = start + LONGEST_SHOWN < path.length - 1 ? path.slice(-2, -1) : [];
        breakCycle(
          step.cell,
          [...head, ...tail].map(({ cell }) => cell),
        );
      } else if (open.has(input)) {
        const start = open.get(input)!;
        const cycle = path.splice(start + 1).map(({ cell }) => cell);
        for (const cell of cycle) open.delete(cell);
        rewalked += cycle.length;
        breakCycle(input, cycle);
      } else if (!ordered.has(input)) {
        open.set(input, path.length);
        path.push({ cell: input, next: 0 });
      }
    }
  }
  return [...ordered];
}

function breakCycle(first: Draft, rest: readonly Cell[]): void {
  const cells = [first, ...rest];
  const names = cells.map(({ name }) => name).filter(Boolean);
  const shown = names.length > LONGEST_SHOWN ? [...names.slice(0, LONGEST_SHOWN - 1), "…", names.at(-1)] : names;
  const cure = cells.some(({ kind }) => kind === "system")
    ? "an equation cannot use a cell that depends on its unknown, so make that cell a function of the unknown"
    : cells.every(({ kind }) => kind === "function")
      ? "a function cannot call itself, as there is no recursion"
      : "break the cycle, or write it as an equation with solve";
  const message = `circular definition, ${names[0]} depends on itself (${[...shown, names[0]].join(" → ")}): ${cure}`;
  fail(first, {
    message,
    span: first.formula && first.formula.scope !== first.scope ? first.formula.expression : first.span,
  });
  first.inputs = [];
}
