import { addressOf, alike, ATOM, reference, Unsupported, type Place, type Term } from "./term.ts";

/** A formula on the sheet of steps, with the name of the cell that needed it. */
export interface Step {
  readonly owner: string;
  readonly formulas: readonly string[];
}

/** Excel allows 8192 characters and 64 levels. Parts stay far below, so that joining several cannot pass either. */
const [LONGEST, DEEPEST] = [700, 20];
/** A longer part that a formula needs twice is computed once. */
const SHORT = 60;
const MOST_ROWS = 200_000;

/** The sheet of intermediate results: ranges for lookups, and the parts of formulas too long for one cell. */
export class Steps {
  /** Above them stands the sheet's heading. */
  static readonly FIRST_ROW = 3;
  readonly rows: Step[] = [];
  /** The cell that is being translated. */
  owner = "";
  private readonly sheet: number;
  private readonly known = new Map<string, Place>();

  constructor(sheet: number) {
    this.sheet = sheet;
  }

  /** A reference to a cell that computes the term. */
  store(term: Term): Term {
    return term.at ? term : { ...reference(this.place([[term]]), term), constant: term.constant };
  }

  shared(term: Term): Term {
    return term.text.length > SHORT ? this.store(term) : term;
  }

  bounded(term: Term): Term {
    return term.text.length > LONGEST || depthOf(term.text) > DEEPEST ? this.store(term) : term;
  }

  /** A column that holds the terms in one scale: their own cells, if they stand in one. */
  range(given: readonly Term[]): Term {
    if (given.length === 0) throw new Unsupported("it reads an empty vector");
    const terms = alike(given);
    return span(isColumn(terms) ? terms[0].at! : this.place(terms.map((term) => [term])), terms.length, 1, terms[0]);
  }

  block(rows: readonly (readonly Term[])[]): Term {
    const terms = alike(rows.flat());
    const width = rows[0].length;
    return span(
      this.place(rows.map((_, row) => terms.slice(row * width, (row + 1) * width))),
      rows.length,
      width,
      terms[0],
    );
  }

  /** Forgets the steps of a cell that could not be finished. */
  rewind(length: number): void {
    this.rows.length = length;
    for (const [key, { row }] of this.known) if (row >= Steps.FIRST_ROW + length) this.known.delete(key);
  }

  private place(rows: readonly (readonly Term[])[]): Place {
    const formulas = rows.map((terms) => terms.map(({ text }) => text));
    const key = formulas.join("\n");
    if (!this.known.has(key)) {
      if (this.rows.length + rows.length > MOST_ROWS) throw new Unsupported("the workbook has no room for its steps");
      this.known.set(key, { sheet: this.sheet, row: Steps.FIRST_ROW + this.rows.length, column: 1 });
      for (const each of formulas) this.rows.push({ owner: this.owner, formulas: each });
    }
    return this.known.get(key)!;
  }
}

/** Whether the terms are cells that stand one below the other. */
export function isColumn(terms: readonly Term[]): boolean {
  const first = terms[0].at;
  return terms.every(
    ({ at }, index) => first && at?.sheet === first.sheet && at.column === first.column && at.row === first.row + index,
  );
}

function span(first: Place, rows: number, columns: number, { scale, kind }: Term): Term {
  const last = addressOf({ row: first.row + rows - 1, column: first.column + columns - 1 });
  return { text: `${reference(first).text}:${last}`, level: ATOM, scale, kind };
}

function depthOf(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const sign of text) {
    if (sign === "(") deepest = Math.max(deepest, ++depth);
    else if (sign === ")") depth--;
  }
  return deepest;
}
