import type { Cell } from "../../compile/program.ts";
import type { Frame } from "../../compile/value.ts";
import { runProgram } from "../../engine/evaluate.ts";
import { flipsOf, roundInside, safeRange, triage } from "../../engine/whatif/margins.ts";
import { edgeIn, scan, stateOf, type Scan, type Track } from "../../engine/whatif/scan.ts";
import { hasRange, namedCells } from "../../engine/whatif/subjects.ts";
import { finish } from "../../engine/work.ts";
import { formatValue } from "../../units/figure.ts";
import { fromSi, toSi } from "../../units/unit.ts";
import { load, type LoadOptions } from "../load.ts";
import { printDiagnostics } from "../print.ts";
import { labeller, notebookOf, printLine, printTable } from "../whatif.ts";

const VERDICTS = { pass: "passes", fail: "FAILS", unknown: "has no value" };

export async function margins(given: string, options: LoadOptions & { json?: boolean }): Promise<number> {
  const { program, inputs } = await load(given, options);
  const frame = runProgram(program, inputs);
  const scans = namedCells(program)
    .filter(hasRange)
    .map((input) => finish(scan({ program, frame }, input)))
    .filter(({ tracks }) => tracks.length);
  if (options.json) {
    const all = scans.flatMap(({ input, tracks }) => tracks.map((track) => toJson(input, track, frame)));
    console.log(JSON.stringify({ margins: all }));
  } else {
    const label = labeller(program);
    for (const each of scans) printScan(each, frame, label);
    if (scans.length === 0)
      printLine("No check depends on an input with a range: give an input one, as in @range 15..40");
  }
  return printDiagnostics(program, frame) ? 1 : 0;
}

function toJson(input: Cell, track: Track, frame: Frame): object {
  const present = frame[input.index] as number;
  const { low, high } = flipsOf(track, present);
  const shown = (si?: number): number | null => (si === undefined ? null : edgeIn(input, si));
  return {
    input: input.name,
    check: track.check.name,
    low: shown(low),
    high: shown(high),
    value: fromSi(present, input.unit!),
    unit: input.unit!.text,
    state: stateOf(frame[track.check.index]),
    notebook: notebookOf(input),
    checkNotebook: notebookOf(track.check),
    stretches: track.stretches.map(({ from, to, state }) => ({ from: shown(from), to: shown(to), state })),
  };
}

function printScan(found: Scan, frame: Frame, label: (cell: Cell) => string): void {
  const { input, tracks } = found;
  const present = frame[input.index] as number;
  const [least, most] = input.notes.range!;
  const show = (si: number): string => formatValue(toSi(edgeIn(input, si), input.unit!), input.unit, 5);
  const outside = present < least || present > most ? "outside its range of " : "range ";
  printLine(`${label(input)} = ${show(present)}, ${outside}${show(least)} to ${show(most)}`);
  const rows = tracks.map(({ check, stretches }) => {
    const state = stateOf(frame[check.index]);
    const others = stretches.flatMap((each, at) => {
      const [first, last] = [at === 0, at === stretches.length - 1];
      const [from, to] = [show(each.from), show(each.to)];
      const where = first ? (last ? "over the whole range" : `up to ${to}`) : `from ${from}${last ? "" : ` to ${to}`}`;
      return each.state === state && !(first && last) ? [] : `${VERDICTS[each.state].toLowerCase()} ${where}`;
    });
    return [label(check), VERDICTS[state], others.slice(0, 6).join(", ") + (others.length > 6 ? ", …" : "")];
  });
  printTable(rows, "  ");
  const { hopeless, others } = triage(found);
  const safe = safeRange(others, present);
  if (hopeless.length) printLine(`  no safe range: no value passes ${hopeless.map(label).join(", ")}`);
  else if (!safe) printLine("  no safe range: the checks never all pass at once");
  if (!safe) return;
  const [from, to] = (["low", "high"] as const).map((end) =>
    safe[end]
      ? `${formatValue(roundInside(input, safe, end, input.unit!), input.unit, 12)} (${label(safe[end].check)})`
      : show(end === "low" ? least : most),
  );
  printLine(`  ${hopeless.length ? "the other checks pass" : "safe"} from ${from} to ${to}`);
}
