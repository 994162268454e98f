import type { Blocks, Pair, SpringChain } from "../../compile/diagrams/diagram.ts";

/** Blocks in their cells, and whether the flow runs down the page. */
export interface Layout {
  readonly cells: Cells;
  readonly downwards: boolean;
}

/** The column and the row of each node. A column may be a half, to centre a short row. */
export type Cells = Pair[];

export function layOutBlocks({ blocks, links, grid }: Blocks, mostColumns: number): Layout {
  if (grid) {
    const rows = blocks.map((_, block) => grid.findIndex((row) => row.includes(block)));
    return {
      cells: rows.map((row, block) => [grid[row].indexOf(block), row]),
      downwards: grid.length > grid[0].length,
    };
  }
  const stages = stagesOf(
    blocks.length,
    links.map(({ ends }) => ends),
  );
  const count = Math.max(...stages) + 1;
  const members = (stage: number): number[] => stages.flatMap((each, block) => (each === stage ? [block] : []));
  const widest = Math.max(...stages.map((stage) => members(stage).length));
  const columns = Math.ceil(count / Math.ceil(count / mostColumns));
  const downwards = count > mostColumns && count >= widest;
  const cells = stages.map((stage, block): Pair => {
    const row = Math.floor(stage / columns);
    if (widest === 1) return [row % 2 ? columns - 1 - (stage % columns) : stage % columns, row];
    const across = members(stage).indexOf(block) + (widest - members(stage).length) / 2;
    return downwards ? [across, stage] : [stage, across];
  });
  return { cells, downwards };
}

/** The longest line of masses from the first runs along row 0, and the others branch above and below it. */
export function layOutChain({ masses, springs }: SpringChain): Cells {
  const neighbours = masses.map((_, mass) =>
    springs.flatMap(({ ends: [a, b] }) => (a === mass ? [b] : b === mass ? [a] : [])).filter((other) => other >= 0),
  );
  const cells: Cells = [];
  let column = 0;
  masses.forEach((_, root) => {
    if (cells[root]) return;
    const paths = [[root]];
    for (const path of paths) {
      const fresh = neighbours[path.at(-1)!].filter((next) => !paths.some((each) => each.at(-1) === next));
      paths.push(...fresh.map((next) => [...path, next]));
    }
    // Among lines of one length, the one that ends in the root's twin shows a symmetric drive as symmetric.
    const unlike = (path: number[]): number => Math.abs(masses[path.at(-1)!].si - masses[root].si);
    const [spine] = paths.toSorted((a, b) => b.length - a.length || unlike(a) - unlike(b));
    for (const mass of spine) cells[mass] = [column++, 0];
    for (const path of paths.filter((each) => !cells[each.at(-1)!])) {
      cells[path.at(-1)!] = freeCellNear(cells, cells[path.at(-2)!]);
    }
  });
  return cells;
}

export function freeCellNear(taken: Cells, [column, row]: Pair): Pair {
  for (let reach = 0; ; reach++) {
    for (const across of [column + reach, column - reach]) {
      for (const down of row ? [row + Math.sign(row)] : [-1, 1]) {
        if (!taken.some((cell) => cell[0] === across && cell[1] === down)) return [across, down];
      }
    }
  }
}

/**
 * How many links lead to each node at most. A link that would close a loop is not counted, nor is a two-way link
 * between nodes that have other inputs, such as a shaft that ties two drives.
 */
function stagesOf(count: number, links: readonly Pair[]): number[] {
  const oneWay = links.filter(([from, to]) => !links.some(([a, b]) => a === to && b === from));
  const isFed = (node: number): boolean => oneWay.some(([, to]) => to === node);
  const downstream = Array.from({ length: count }, (_, node) => new Set([node]));
  const forward = links.filter((link) => {
    const [from, to] = link;
    if (downstream[to].has(from) || (!oneWay.includes(link) && isFed(to))) return false;
    for (const set of downstream) if (set.has(from)) downstream[to].forEach((node) => set.add(node));
    return true;
  });
  const stages = downstream.map(() => 0);
  for (let pass = 1; pass < count; pass++) {
    for (const [from, to] of forward) stages[to] = Math.max(stages[to], stages[from] + 1);
  }
  return stages;
}
