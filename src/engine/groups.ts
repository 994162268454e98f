import type { Cell, Program } from "../compile/program.ts";

/** A chain of formulas in one notebook, in the program's order; or one input. */
export interface Group {
  readonly cells: Cell[];
  /** The other groups that its cells read. */
  readonly reads: Set<Group>;
}

/** A change of any of them has the runtime visit the whole group, so a group takes on no more than this. */
const MOST_READS = 32;

/**
 * The group of each cell, by its index. A formula joins the last group of formulas that it reads, if all else that it
 * reads is an input or is read by that group already. Groups therefore never form a cycle.
 */
export function groupCells({ cells }: Program): Group[] {
  const groups: Group[] = [];
  for (const cell of cells) {
    const reads = new Set(cell.inputs.map(({ index }) => groups[index]));
    const group = groupToJoin(cell, reads) ?? { cells: [], reads: new Set() };
    group.cells.push(cell);
    for (const each of reads) if (each !== group) group.reads.add(each);
    groups[cell.index] = group;
  }
  return groups;
}

function groupToJoin(cell: Cell, reads: ReadonlySet<Group>): Group | undefined {
  let last: Group | undefined;
  for (const each of reads) if (!isInput(each) && (!last || each.cells[0].index > last.cells[0].index)) last = each;
  if (!last || last.cells[0].notebook !== cell.notebook) return undefined;
  const added = [...reads].filter((each) => each !== last && !last.reads.has(each));
  return added.length === 0 || (added.every(isInput) && last.reads.size + added.length <= MOST_READS)
    ? last
    : undefined;
}

function isInput({ cells, reads }: Group): boolean {
  return cells[0].kind === "input" && reads.size === 0;
}
