import { BudgetError } from "./errors.ts";

/** The work that one evaluation of one cell may do. A unit is about one arithmetic operation of a formula. */
export const CELL_BUDGET = 100_000_000;

const meter = { left: CELL_BUDGET };

/** Starts the meter afresh. Methods that call each other share it, so that their budgets cannot multiply. */
export function resetBudget(work = CELL_BUDGET): void {
  meter.left = work;
}

export function budgetLeft(): number {
  return meter.left;
}

export function spend(work: number): void {
  if ((meter.left -= work) < 0) {
    throw new BudgetError(
      "this cell ran out of its work budget: simplify it, shorten its interval, or move inner calculations to cells of their own",
    );
  }
}
