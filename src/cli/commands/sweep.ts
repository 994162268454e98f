import { once } from "node:events";
import Papa from "papaparse";
import type { Cell, Program } from "../../compile/program.ts";
import { Failure, type Data, type Frame } from "../../compile/value.ts";
import { runProgram } from "../../engine/evaluate.ts";
import { findInput, findNamed, InputError, inputText, parseInput } from "../../engine/inputs.ts";
import { outputsOf, readOutput, type Output } from "../../engine/outputs.ts";
import { inUnit } from "../../engine/report.ts";
import { drivenBy, isVariable } from "../../engine/whatif/subjects.ts";
import { countRows, sweep as sweeping, type Axis } from "../../engine/whatif/sweep.ts";
import { counted } from "../../language/counted.ts";
import { load, type LoadOptions } from "../load.ts";
import { printable, printDiagnostics } from "../print.ts";
import { UsageError, wholeNumber } from "../usage.ts";
import { describeFailure, labeller, notebookOf } from "../whatif.ts";
import { FORMULA_START } from "../../export/spreadsheet.ts";

export interface SweepOptions extends LoadOptions {
  readonly vary?: readonly string[];
  /** One for all axes, or one for each. */
  readonly steps?: readonly string[];
  readonly only?: readonly string[];
  readonly json?: boolean;
}

type Values = (Data | null)[];

interface Format {
  readonly head: string;
  readonly row: (values: Values, index: number) => string;
  readonly tail: string;
}

const MOST_ROWS = 10_000_000;
const DEFAULT_STEPS = "11";

export async function sweep(given: string, options: SweepOptions): Promise<number> {
  const { program, inputs } = await load(given, options);
  const frame = runProgram(program, inputs);
  const errors = printDiagnostics(program, frame);
  const axes = readAxes(program, options);
  const varied = axes.map(({ input }) => input);
  const wanted = options.only ? readOnly(program, options.only) : drivenBy(program, varied);
  const outputs = [...new Set([...varied, ...wanted])].flatMap(outputsOf);
  const label = labeller(program);
  const names = outputs.map(({ cell, name }) => label(cell) + name.slice(cell.name.length));
  const format = (options.json ? asJson : asCsv)(outputs, names);
  const faults = new Map<number, { rows: number; last: number; first: string }>();
  let text = format.head;

  function addRow(at: Frame, row: number): void {
    const values = outputs.map((output) => {
      const value = readOutput(output, at);
      if (value === undefined) addFault(at, output.cell, row);
      return value === undefined ? null : output.unit ? inUnit(value, output.unit) : value;
    });
    text += format.row(values, row);
  }

  function addFault(at: Frame, { index }: Cell, row: number): void {
    const failure = at[index];
    if (!(failure instanceof Failure)) return;
    const { rows = 0, last, first } = faults.get(failure.origin) ?? {};
    const place = (): string =>
      varied.map((cell) => `${label(cell)} = ${inputText(at[cell.index] as number, cell.unit)}`).join(", ");
    if (last !== row)
      faults.set(failure.origin, {
        rows: rows + 1,
        last: row,
        first: first ?? `${place()}:\n  ${describeFailure(program, failure)}`,
      });
  }

  const work = sweeping({ program, frame }, axes, wanted, addRow);
  while (!work.next().done) {
    await write(text);
    text = "";
  }
  await write(text + format.tail);
  if (wanted.length === 0) console.error(printable(`no result depends on ${varied.map(label).join(" or ")}`));
  for (const [origin, { rows, first }] of faults) {
    const name = program.cells[origin].name || "an equation";
    console.error(
      printable(`${name} cannot be evaluated in ${rows} of ${counted(countRows(axes), "row")}, first at ${first}`),
    );
  }
  return errors ? 1 : 0;
}

function readAxes(program: Program, { vary = [], steps = [DEFAULT_STEPS] }: SweepOptions): Axis[] {
  if (vary.length < 1 || vary.length > 2)
    throw new UsageError("give --vary once, or twice for a grid, as in --vary Q=50..150kN");
  if (steps.length > vary.length) throw new UsageError("give --steps once, or once for each --vary");
  const axes = vary.map((text, at) =>
    readAxis(program, text, wholeNumber("--steps", steps[at] ?? steps[0], 1, MOST_ROWS)),
  );
  if (axes[0].input === axes[1]?.input)
    throw new UsageError(`--vary names ${axes[0].input.name} twice: a grid needs two different inputs`);
  if (countRows(axes) > MOST_ROWS)
    throw new UsageError(`this grid has more than ${MOST_ROWS} rows, which is the limit: use fewer --steps`);
  return axes;
}

function readAxis(program: Program, text: string, count: number): Axis {
  const [name, ...rest] = text.split("=");
  try {
    const input = findInput(program, name);
    if (input.type && !isVariable(input))
      throw new InputError(`${name} is not a single number: choose an input that is, or use --set`);
    const ends = rest.join("=").split("..");
    if (rest.length ? ends.length !== 2 || ends[1].startsWith(".") : !input.notes.range)
      throw new InputError(`write NAME=A..B, as in --vary ${name}=10..20`);
    const [from, to] = rest.length ? ends.map((end) => parseInput(input, end) as number) : input.notes.range!;
    return { input, from, to, count };
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`--vary ${text}: ${error.message}`) : error;
  }
}

function readOnly(program: Program, lists: readonly string[]): Cell[] {
  return lists
    .flatMap((list) => list.split(","))
    .map((name) => {
      const inner = program.cells.filter((cell) => cell.scope.owner && [cell.name, cell.id].includes(name.trim()));
      const cell = inner.length === 1 ? inner[0] : findNamed(program, name);
      if (cell.type && outputsOf(cell).length === 0)
        throw new UsageError(`--only ${name}: it has no value to list; name a result or a check`);
      return cell;
    });
}

function asCsv(outputs: readonly Output[], names: readonly string[]): Format {
  // A spreadsheet would run a text that starts like a formula.
  const field = (text: string): string => Papa.unparse([[printable(text)]], { escapeFormulae: FORMULA_START });
  const toField = (value: Data | null): string =>
    value === null
      ? ""
      : typeof value === "object"
        ? field(JSON.stringify(value))
        : typeof value === "string"
          ? field(value)
          : String(value);
  const row = (values: Values): string => `${values.map(toField).join(",")}\n`;
  return { head: row(outputs.map(({ unit }, at) => names[at] + (unit?.text ? ` [${unit.text}]` : ""))), row, tail: "" };
}

function asJson(outputs: readonly Output[], names: readonly string[]): Format {
  const columns = outputs.map(({ cell, unit }, at) => ({
    name: names[at],
    unit: unit?.text,
    kind: cell.kind,
    notebook: notebookOf(cell),
  }));
  const keys = names.map((name) => `${JSON.stringify(name)}:`);
  return {
    head: `{"columns":${JSON.stringify(columns)},"rows":[`,
    row: (values, index) =>
      `${index ? "," : ""}\n{${values.map((value, at) => keys[at] + JSON.stringify(value)).join(",")}}`,
    tail: "\n]}\n",
  };
}

/** Waits for a slow reader, so that rows never pile up in memory. */
async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}
