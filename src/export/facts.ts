import type { Cell, Scope } from "../compile/program.ts";
import { Failure, type Data } from "../compile/value.ts";
import { diagnosticsOf, placeOf } from "../engine/report.ts";
import { isIndex } from "../language/paths.ts";
import { chaptersOf } from "../render/outline.ts";
import { checksOf, stateOf } from "../render/summary.ts";
import { unitOfCell, type View } from "../render/view.ts";
import type { UnitSystem } from "../units/definitions.ts";
import { formatValue } from "../units/figure.ts";

export const SYSTEM_NAMES: Readonly<Record<UnitSystem, string>> = {
  si: "SI",
  us: "US customary",
  technical: "technical",
};

/** An input that is not the file's own. */
export interface ChangedInput {
  readonly cell: Cell;
  readonly present: string;
  readonly own: string;
}

/** Enough digits to give back what was typed. */
const INPUT_DIGITS = 8;

export function changedInputs(view: View): ChangedInput[] {
  return [...view.inputs].map(([cell, value]) => {
    const [unit, own] = [unitOfCell(view, cell), view.audit.frame[cell.index]];
    const text = (each: Data): string => formatValue(each, unit, INPUT_DIGITS);
    return { cell, present: text(value), own: own instanceof Failure ? "" : text(own as Data) };
  });
}

/** Each with its place. Those of imported notebooks are listed too, since results here may wait for them. */
export function errorsOf({ program, frame }: View): string[] {
  return diagnosticsOf(program, frame)
    .filter(({ severity }) => severity === "error")
    .map((diagnostic) => `${placeOf(program, diagnostic)} ${diagnostic.message}`);
}

export function standingOf(checks: readonly Cell[], view: View): string {
  const count = (state: string): number => checks.filter((check) => stateOf(check, view) === state).length;
  const [passing, failing] = [count("pass"), count("fail")];
  const rest = checks.length - passing - failing;
  return [
    `Passing: ${passing} of ${checks.length}.`,
    failing && `Failing: ${failing}.`,
    rest && `With no result: ${rest}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function checkedChapters({ program }: View): Scope[] {
  return chaptersOf(program).filter((chapter) => checksOf(chapter).length);
}

/** The chapter whose front matter speaks for the whole document, if one does. */
export function leadingChapter({ program }: View): Scope | undefined {
  const [first, second] = chaptersOf(program);
  const inBook = ({ path }: Scope): boolean => path.startsWith(first.path.slice(0, -"index.md".length));
  return !second || (isIndex(first.path) && chaptersOf(program).every(inBook)) ? first : undefined;
}
