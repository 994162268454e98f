import type { Cell, Program } from "../compile/program.ts";

/** Cells of one notebook that every change reaches together, in the program's order. */
export interface Group {
  readonly cells: Cell[];
  /** The other groups that its cells read. */
  readonly reads: ReadonlySet<Group>;
}

/**
 * The group of each cell, by its index. A formula joins the last group that it reads, unless it reads something that
 * this group does not. An input stays alone.
 */
export function groupCells({ cells }: Program): Group[] {
  const groups: Group[] = [];
  for (const cell of cells) {
    const reads = new Set(cell.inputs.map(({ index }) => groups[index]));
    let last: Group | undefined;
    for (const each of reads) if (!last || each.cells[0].index > last.cells[0].index) last = each;
    const group = last && belongs(cell, reads, last) ? last : { cells: [], reads };
    group.cells.push(cell);
    groups[cell.index] = group;
  }
  return groups;
}

function belongs(cell: Cell, reads: ReadonlySet<Group>, group: Group): boolean {
  const [first] = group.cells;
  if (cell.kind === "input" || first.kind === "input" || first.notebook !== cell.notebook) return false;
  return [...reads].every((each) => each === group || group.reads.has(each));
}
