import type { Cell, Program } from "../compile/program.ts";

const readers = new WeakMap<Program, Cell[][]>();

/** The cells that name this one. */
export function readersOf(program: Program, cell: Cell): readonly Cell[] {
  let all = readers.get(program);
  if (!all) {
    readers.set(program, (all = program.cells.map(() => [])));
    for (const reader of program.cells) for (const input of reader.inputs) all[input.index].push(reader);
  }
  return all[cell.index];
}

/** All that these cells drive, in the program's order, without the cells themselves unless one drives another. */
export function downstream(program: Program, cells: readonly Cell[]): Cell[] {
  return reach(cells, (cell) => readersOf(program, cell));
}

/** All that these cells depend on, in the program's order. */
export function upstream(cells: readonly Cell[]): Cell[] {
  return reach(cells, ({ inputs }) => inputs);
}

/** The least that must be recomputed, with `runCells`, to carry a change of some cells to some results. */
export function slice(program: Program, changed: readonly Cell[], wanted: readonly Cell[]): Cell[] {
  const needed = new Set([...upstream(wanted), ...wanted]);
  for (const cell of changed) needed.delete(cell);
  return downstream(program, changed).filter((cell) => needed.has(cell));
}

function reach(cells: readonly Cell[], next: (cell: Cell) => readonly Cell[]): Cell[] {
  const found = new Set(cells.flatMap(next));
  for (const cell of found) for (const each of next(cell)) found.add(each);
  return [...found].sort((a, b) => a.index - b.index);
}
