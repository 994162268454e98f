import { tableFormulas } from "../../compile/cells/table.ts";
import type { Cell } from "../../compile/program.ts";
import { isData, type TableType } from "../../compile/type.ts";
import { Failure, type Data as Values, type Frame } from "../../compile/value.ts";
import { Problem } from "../../language/diagnostic.ts";
import { isLiteral } from "../../language/syntax.ts";
import { entryAt, LOOKS } from "./grid.ts";
import type { Layout, Spot } from "./layout.ts";
import { isTerm, termsOf, type Data, type RowShape, type Shape, type TableShape } from "./shapes.ts";
import type { Steps } from "./steps.ts";
import { constant, fromUnit, reference, toUnit, Unsupported, type Term } from "./term.ts";
import { translate, translateUtilisation, type Job } from "./translate.ts";
import { gathered } from "./vectors.ts";

/** What became of a cell. */
export interface Outcome {
  /** Why it is a value only. */
  readonly fixed?: string;
  /** Its cells that hold a value for the reader to change. */
  readonly inputs: readonly Spot[];
  /** Whether it shows #N/A when the length of a vector in it changes. */
  readonly fixedLength?: boolean;
}

const MOST_TERMS = 200_000;

/** Writes a cell's formulas into its place. */
export function writeFormulas(cell: Cell, frame: Frame, layout: Layout, steps: Steps): Outcome {
  const { spots, utilisation } = layout.homes.get(cell)!;
  const read = (each: Cell): Shape => shapeOfCell(each, frame, layout);
  const readUtilisation = (check: Cell): Term => {
    const spot = layout.homes.get(check)?.utilisation;
    if (!spot) throw new Unsupported(`${check.name} has no utilisation at present`);
    return termAt(spot);
  };
  const job: Job = { frame, steps, read, readUtilisation, room: MOST_TERMS, fixedLength: false };
  const before = steps.rows.length;
  steps.owner = cell.id;
  try {
    const terms = termsOfCell(cell, spots, job);
    const used = utilisation && translateUtilisation(cell.formula!.expression, cell.formula!.scope, job);
    const write = ({ at, unit }: Spot, term?: Term): void =>
      void Object.assign(
        entryAt(layout.grids, at),
        term ? { formula: toUnit(term, unit).text, look: LOOKS.result } : { look: LOOKS.input },
      );
    spots.forEach((spot, index) => write(spot, terms[index]));
    if (utilisation) write(utilisation, used);
    return { inputs: spots.filter((_, index) => !terms[index]), fixedLength: job.fixedLength };
  } catch (error) {
    if (!(error instanceof Unsupported || error instanceof Problem)) throw error;
    steps.rewind(before);
    return { fixed: error.message, inputs: [] };
  }
}

/** One for each spot, and none where the spot is an input. */
function termsOfCell(cell: Cell, spots: readonly Spot[], job: Job): (Term | undefined)[] {
  const { formula, type, statement } = cell;
  if (statement?.type === "solve") throw new Unsupported("Excel’s formulas cannot solve an equation");
  if (spots.length === 0) throw new Unsupported("it is empty, or too large for the workbook");
  if (cell.kind === "table") return termsOfTable(cell, spots, job);
  if (cell.kind === "input" && isLiteral(formula!.expression)) return [];
  const shape = translate(formula!.expression, formula!.scope, job);
  if (cell.kind === "check") return [isTerm(shape) ? shape : gathered("AND", termsOf(shape), job.steps)];
  const terms = isData(type!)
    ? termsOf(shape)
    : type!.kind === "row"
      ? termsOfRow(shape as RowShape)
      : termsOfColumns(shape as TableShape);
  if (terms.length !== spots.length) throw new Unsupported("its length is not known beforehand");
  return terms;
}

function termsOfRow({ names, field, number }: RowShape): Term[] {
  return [number(), ...names.map((_, index) => field(index))];
}

function termsOfColumns({ names, column, numbers }: TableShape): Term[] {
  return [numbers(), ...names.map((_, index) => column(index))].flatMap(termsOf);
}

function termsOfTable(cell: Cell, spots: readonly Spot[], job: Job): (Term | undefined)[] {
  const count = spots.length / ((cell.type as TableType).columns.length + 1);
  const terms: (Term | undefined)[] = Array.from({ length: count }, (_, row) => constant(row + 1));
  for (const { column, row, value } of cell.statement ? [] : tableFormulas(cell)) {
    terms[(column + 1) * count + row] = translate(value, cell.scope, job) as Term;
  }
  return terms;
}

function shapeOfCell(cell: Cell, frame: Frame, { homes }: Layout): Shape {
  const { type, name } = cell;
  if (type?.kind === "function") return { function: cell };
  if (type?.kind === "trajectory") throw new Unsupported("Excel’s formulas cannot integrate a differential equation");
  const spots = homes.get(cell)?.spots ?? [];
  if (!type || spots.length === 0 || frame[cell.index] instanceof Failure)
    throw new Unsupported(`${name} is empty, or too large for the workbook`);
  if (isData(type)) {
    let next = 0;
    const like = (value: Values): Data =>
      typeof value === "object" ? { items: value.map(like) } : termAt(spots[next++]);
    return like(frame[cell.index] as Values);
  }
  const names = (type as TableType).columns.map((column) => column.name);
  if (type.kind === "row") return { names, number: () => termAt(spots[0]), field: (index) => termAt(spots[index + 1]) };
  const count = spots.length / (names.length + 1);
  const part = (index: number): Term[] => spots.slice(index * count, (index + 1) * count).map(termAt);
  const numbers = (): Term[] => (cell.kind === "table" ? part(0).map((_, row) => constant(row + 1)) : part(0));
  return { names, column: (index) => ({ items: part(index + 1) }), numbers: () => ({ items: numbers() }) };
}

function termAt({ at, unit, kind }: Spot): Term {
  return fromUnit(reference(at, { scale: 1, kind }), unit);
}
