import type { Program } from "../../compile/program.ts";
import { runProgram } from "../../engine/evaluate.ts";
import type { Summary } from "../../engine/whatif/distribution.ts";
import { MOST_SAMPLES, scatterOf, simulate as simulation, type Simulation } from "../../engine/whatif/simulate.ts";
import { finish } from "../../engine/work.ts";
import { counted } from "../../language/counted.ts";
import { describeRisk } from "../../render/whatif/words.ts";
import { formatNumber } from "../../units/figure.ts";
import { formatUnit } from "../../units/format.ts";
import { asInterval, fromSi, type Unit } from "../../units/unit.ts";
import { load, type LoadOptions } from "../load.ts";
import { printable, printDiagnostics } from "../print.ts";
import { UsageError, wholeNumber } from "../usage.ts";
import { describeFailure, labeller, notebookOf, printLine, printTable } from "../whatif.ts";

export interface SimulateOptions extends LoadOptions {
  readonly samples: string;
  readonly seed: string;
  readonly json?: boolean;
}

const FIGURES = ["mean", "sd", "p05", "p50", "p95"] as const;

export async function simulate(given: string, options: SimulateOptions): Promise<number> {
  const samples = wholeNumber("--samples", options.samples, 1, MOST_SAMPLES);
  const seed = wholeNumber("--seed", options.seed, 0, Number.MAX_SAFE_INTEGER);
  const { program, inputs } = await load(given, options);
  const frame = runProgram(program, inputs);
  const errors = printDiagnostics(program, frame);
  const scatter = scatterOf(program);
  if (scatter.size === 0) {
    if (errors) return 1;
    throw new UsageError(
      `no input of ${given} has a scatter: add @normal or @uniform to one, as in Q = 100 kN @normal 5`,
    );
  }
  const found = finish(simulation({ program, frame }, { scatter, samples, seed }));
  if (options.json) console.log(JSON.stringify(toJson(found)));
  else print(program, found);
  if (found.unevaluated) {
    const heading = `${found.unevaluated} of ${counted(samples, "sample")} could not be evaluated in full; a check with no value counts as not passed:`;
    console.error(printable([heading, ...found.causes.map((cause) => describeFailure(program, cause))].join("\n  ")));
  }
  return errors ? 1 : 0;
}

function toJson({ plan: { samples, seed }, results, checks, overall, unevaluated }: Simulation): object {
  const none = Object.fromEntries(FIGURES.map((figure) => [figure, null]));
  return {
    cells: results.map(({ cell, name, unit, summary }) => ({
      name,
      ...(summary ? inUnit(summary, unit!) : none),
      unit: unit!.text,
      notebook: notebookOf(cell),
      unevaluated: samples - (summary?.count ?? 0),
    })),
    checks: checks.map(({ check, ...risk }) => ({ name: check.name, ...risk, notebook: notebookOf(check) })),
    overall,
    samples,
    seed,
    unevaluated,
  };
}

function print(program: Program, { plan, results, checks, overall }: Simulation): void {
  const label = labeller(program);
  printLine(`${counted(plan.samples, "sample")}, seed ${plan.seed}\n`);
  const rows = results.map(({ cell, name, unit, summary }) => {
    const shown = summary && inUnit(summary, unit!);
    const figures = FIGURES.map((figure) => (shown ? formatNumber(shown[figure], cell.notes.digits) : "none"));
    return [label(cell) + name.slice(cell.name.length), ...figures, formatUnit(unit!)];
  });
  printTable([["result", ...FIGURES, "unit"], ...rows]);
  if (checks.length === 0) return;
  const risks = checks.map((each) => [
    label(each.check),
    describeRisk(each),
    each.unevaluated ? `${each.unevaluated} not evaluated` : "",
  ]);
  printLine("");
  printTable([
    ["check", "fails (95 % confidence)"],
    ...risks,
    ...(risks.length > 1 ? [["any check", describeRisk(overall)]] : []),
  ]);
}

function inUnit({ mean, sd, p05, p50, p95, min, max, histogram }: Summary, unit: Unit): Omit<Summary, "count"> {
  const at = (si: number): number => fromSi(si, unit);
  return {
    mean: at(mean),
    sd: fromSi(sd, asInterval(unit)),
    p05: at(p05),
    p50: at(p50),
    p95: at(p95),
    min: at(min),
    max: at(max),
    histogram: { ...histogram, from: at(histogram.from), to: at(histogram.to) },
  };
}
