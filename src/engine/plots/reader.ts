import { TOO_LARGE } from "../../compile/expressions/logic.ts";
import type { Range, Term } from "../../compile/plots/plan.ts";
import type { Program } from "../../compile/program.ts";
import { Failure, type Data, type Frame } from "../../compile/value.ts";
import { budgetLeft, CELL_BUDGET, resetBudget, spend } from "../../numerics/budget.ts";
import { BudgetError, EvaluationError } from "../../numerics/errors.ts";
import { PASS_BUDGET, startPass } from "../evaluate.ts";
import type { Interval } from "./data.ts";

/** Evaluates the terms of one plot on a frame of its own, within the work of one pass. */
export class Reader {
  readonly program: Program;
  readonly frame: Frame;
  readonly pass = startPass();
  /** Why the latest term that failed has no value. */
  fault?: string;

  constructor(program: Program, frame: Frame) {
    this.program = program;
    this.frame = [...frame];
  }

  get spent(): number {
    return PASS_BUDGET - this.pass.left;
  }

  read({ reads, evaluate }: Term): Data | undefined {
    for (const { index } of reads) {
      const value = this.frame[index];
      if (value instanceof Failure) return void (this.fault = this.explain(value));
    }
    const budget = Math.max(2_000, Math.min(CELL_BUDGET, this.pass.left));
    resetBudget(budget);
    try {
      const value = evaluate(this.frame);
      if (typeof value === "object") spend(2 * value.length * (typeof value[0] === "object" ? value[0].length : 1));
      return typeof value === "number" && !Number.isFinite(value) ? void (this.fault = TOO_LARGE) : value;
    } catch (error) {
      if (error instanceof EvaluationError || error instanceof BudgetError) return void (this.fault = error.message);
      throw error;
    } finally {
      this.pass.left -= budget - budgetLeft();
    }
  }

  /** The numbers of a single value or a vector; none if it fails. */
  numbers(term: Term): number[] {
    return toNumbers(this.read(term));
  }

  interval(range: Range): Interval | undefined {
    const [a, b] = range.map((end) => this.read(end) as number | undefined);
    return a === undefined || b === undefined ? undefined : [Math.min(a, b), Math.max(a, b)];
  }

  private explain({ origin, diagnostic }: Failure): string {
    const name = this.program.cells[origin].name || "an equation";
    return diagnostic ? `${name} fails: ${diagnostic.message}` : `${name} is still being computed`;
  }
}

export function toNumbers(value: Data | undefined): number[] {
  if (typeof value !== "object") return value === undefined ? [] : toNumbers([value]);
  return typeof value[0] === "object"
    ? value.flatMap(toNumbers)
    : value.map((each) => (Number.isFinite(each) ? (each as number) : NaN));
}
