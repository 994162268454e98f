import type { Cell } from "../../compile/program.ts";
import { Failure } from "../../compile/value.ts";
import { upstream } from "../../engine/graph.ts";
import { describeFailure } from "../../render/notebook/faults.ts";
import type { View } from "../../render/view.ts";
import { writeFormulas, type Outcome } from "./formulas.ts";
import { entryAt, FAILS, LOOKS, STALE, type Entry } from "./grid.ts";
import { COLUMNS, STEPS, TABLES, type Layout, type Spot } from "./layout.ts";
import { Steps } from "./steps.ts";
import { call, condition, constant, quoted, reference, type Term } from "./term.ts";
import { gathered } from "./vectors.ts";

export interface Marked {
  readonly steps: Steps;
  /** The cells that are values only, each with the test of whether its inputs have changed. */
  readonly fixed: ReadonlyMap<Cell, Term>;
}

const MOST_NAMED = 3;

/** Writes every formula, and marks each value that Excel cannot recompute, and all that rests on one. */
export function fillIn(view: View, layout: Layout): Marked {
  const { program, frame } = view;
  const steps = new Steps(STEPS);
  const outcomes = new Map<Cell, Outcome>();
  const fixed = new Map<Cell, Term>();
  const restsOn = new Map<Cell, Cell[]>();
  for (const cell of program.cells) {
    const rests = [...new Set(cell.inputs.flatMap((input) => (fixed.has(input) ? input : (restsOn.get(input) ?? []))))];
    restsOn.set(cell, rests);
    const home = layout.homes.get(cell);
    if (!home) continue;
    const beside = (column: number): Entry => entryAt(layout.grids, { ...home.line, column });
    const remark = (entry: Entry): void => void Object.assign(beside(COLUMNS.standing), entry);
    const paint = (look: Entry["look"]): void => {
      for (const { at } of [...home.spots, ...(home.utilisation ? [home.utilisation] : [])]) {
        const entry = entryAt(layout.grids, at);
        if (entry.look !== LOOKS.input) entry.look = look;
      }
    };
    const value = frame[cell.index];
    if (value instanceof Failure) {
      remark({ value: `Error: ${describeFailure(cell, value, program)}`, look: LOOKS.error });
      continue;
    }
    if (cell.kind === "function" || cell.kind === "system") {
      const inlined = cell.type?.kind === "function";
      remark({
        value: inlined ? "Written out in each formula that calls it" : "Solved by Workings",
        look: LOOKS.aside,
      });
      continue;
    }
    const outcome = writeFormulas(cell, frame, layout, steps);
    outcomes.set(cell, outcome);
    if (cell.kind === "check") {
      const formula = call("IF", [reference(home.line), '"passes"', quoted(FAILS)]).text;
      Object.assign(beside(COLUMNS.unit), { formula, value: value ? "passes" : FAILS, look: { fontWeight: "bold" } });
    }
    if (outcome.fixed) {
      const inputs = upstream([cell]).flatMap((each) => outcomes.get(each)?.inputs ?? []);
      fixed.set(cell, anyChanged(inputs, layout, steps));
      paint(LOOKS.fixed);
      remark(
        warning(
          fixed.get(cell)!,
          `Value only: ${outcome.fixed}`,
          "its inputs have changed, so export again from Workings",
        ),
      );
    } else if (rests.length) {
      const names =
        rests
          .slice(0, MOST_NAMED)
          .map(({ name }) => name)
          .join(", ") + (rests.length > MOST_NAMED ? " and others" : "");
      const stale = gathered(
        "OR",
        rests.map((each) => fixed.get(each)!),
        steps,
      );
      paint(LOOKS.partial);
      remark(
        warning(
          stale,
          `Will not follow fully: it rests on the fixed value of ${names}`,
          `it rests on ${names}, which Excel cannot recompute`,
        ),
      );
    } else if (outcome.fixedLength) {
      remark({ value: "Shows #N/A if the number of elements changes", look: LOOKS.aside });
    } else if (home.spots[0].at.sheet === TABLES) {
      remark({ value: `On the sheet Tables, from row ${home.spots[0].at.row + 1}`, look: LOOKS.aside });
    }
  }
  return { steps, fixed };
}

function warning(stale: Term, usual: string, whenStale: string): Entry {
  return {
    value: usual,
    formula: call("IF", [stale, quoted(`${STALE}: ${whenStale}`), quoted(usual)]).text,
    look: LOOKS.doubt,
  };
}

function anyChanged(inputs: readonly Spot[], { grids }: Layout, steps: Steps): Term {
  const tests = inputs.map(({ at }) => {
    const [{ value }, { text }] = [entryAt(grids, at), reference(at)];
    if (value === null) return condition(`NOT(ISNA(${text}))`);
    if (typeof value !== "number") return condition(`NOT(EXACT(${text},${quoted(String(value)).text}))`);
    // Excel keeps 15 digits of a number in a formula.
    return condition(
      `ABS(${text}-(${constant(value).text}))>${constant(Number((1e-13 * Math.abs(value)).toPrecision(1))).text}`,
    );
  });
  return tests.length
    ? steps.store(call("IFERROR", [gathered("OR", tests, steps), "TRUE"], tests[0]))
    : condition("FALSE");
}
