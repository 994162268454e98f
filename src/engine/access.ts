import type { Cell, Program } from "../compile/program.ts";
import { Failure, type Data, type Frame } from "../compile/value.ts";
import type { Audit } from "./audit.ts";
import { findInput, findNamed, InputError, inputText, parseInput } from "./inputs.ts";
import type { CellReport, InputValues, Report } from "./public.ts";
import { report, reportCell, toMessage } from "./report.ts";

/** What the library and the element read their answers from. */
export interface Computed {
  readonly program: Program;
  readonly frame: Frame;
  readonly audit: Audit;
}

/** Reads every value before any is set, so that a wrong one changes nothing. */
export function readInputs(program: Program, values: InputValues): Map<Cell, Data> {
  if (Object.prototype.toString.call(values) !== "[object Object]")
    throw new InputError('give the inputs as one object, as in set({ Q: "120 kN" })');
  return new Map(
    Object.entries(values).map(([name, value]) => {
      try {
        const cell = findInput(program, name);
        return [cell, parseInput(cell, textOf(value))];
      } catch (error) {
        throw error instanceof InputError ? new InputError(`cannot set ${name} to ${value}: ${error.message}`) : error;
      }
    }),
  );
}

/** One entry of the report. It throws where the report has none, with the reason. */
export function readCell({ program, frame, audit }: Computed, written: string): CellReport {
  const dot = written.indexOf(".", written.lastIndexOf(":") + 1);
  let cell = findNamed(program, dot < 0 ? written : written.slice(0, dot));
  const members = dot < 0 ? [] : written.slice(dot + 1).split(".");
  while (cell.instance?.names.has(members[0])) cell = cell.instance.names.get(members.shift()!)!;
  const value = frame[cell.index];
  if (value instanceof Failure) {
    const cause = value.diagnostic && toMessage(program, value.diagnostic);
    const reason = cause ? `${cause.file}:${cause.line}:${cause.column} ${cause.message}` : "it is still pending";
    throw new InputError(`${written} has no value: ${reason}`);
  }
  const wanted = [cell.name, ...members].join(".");
  const found = reportCell(cell, frame, audit.verdicts.get(cell)).find(({ name }) => name === wanted);
  if (!found) throw new InputError(`${cell.name} has no value named ${members.join(".")}: report() lists them all`);
  return detached(found);
}

export function readReport({ program, frame, audit }: Computed): Report {
  return detached(report(program, frame, audit));
}

function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  const isData = (each: unknown): each is Data =>
    Array.isArray(each) ? each.every(isData) : typeof each === "string" || Number.isFinite(each);
  if (isData(value)) return inputText(value);
  throw new InputError('give a finite number, an array of them, or a text such as "120 kN"');
}

/** Exactly what `run --json` prints, and sharing no vector with the frame. */
function detached<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}
