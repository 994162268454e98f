import { isJoined } from "../compile/cells/check.ts";
import { TOO_LARGE } from "../compile/expressions/logic.ts";
import { diagnose, PlacedError } from "../compile/place.ts";
import type { Cell, Program } from "../compile/program.ts";
import { Failure, type Data, type Frame, type Value } from "../compile/value.ts";
import { LIMITS, TOO_MUCH } from "../language/limits.ts";
import { budgetLeft, CELL_BUDGET, resetBudget, spend } from "../numerics/budget.ts";
import { BudgetError, EvaluationError } from "../numerics/errors.ts";
import { elementsOf } from "./elements.ts";

/** Values, in SI, that replace those of the file. */
export type Inputs = ReadonlyMap<Cell, Data>;

/** The work left to one pass over the cells, so that many costly cells cannot add up to a hang. */
export interface Pass {
  left: number;
  /** Why none is left, if it is not for the work done. */
  excess?: string;
}

export const NO_INPUTS: Inputs = new Map();
export const PASS_BUDGET = 2 * CELL_BUDGET;

/** What a cell may still do once its pass has run out: any ordinary formula. */
const LEAST_BUDGET = 2_000;

export function runProgram({ cells }: Program, inputs = NO_INPUTS): Frame {
  const frame: Frame = cells.map(() => null);
  const pass = startPass();
  let room: number = LIMITS.elements;
  for (const cell of cells) {
    const value = inputs.get(cell) ?? evaluateCell(cell, frame, pass);
    const count = elementsOf(cell, value);
    frame[cell.index] = count > room ? failure(cell, new BudgetError(TOO_MUCH.elements)) : value;
    if (count <= room) room -= count;
    else Object.assign(pass, { left: 0, excess: TOO_MUCH.elements });
  }
  return frame;
}

/** Recomputes some cells in place. They must be in the program's order. */
export function runCells(cells: readonly Cell[], frame: Frame): void {
  const pass = startPass();
  for (const cell of cells) frame[cell.index] = evaluateCell(cell, frame, pass);
}

export function startPass(): Pass {
  return { left: PASS_BUDGET };
}

/** A cell's value, or a `Failure`. The frame must hold the cells that it reads. */
export function evaluateCell(cell: Cell, frame: Frame, pass: Pass): Value {
  const { inputs, evaluate } = cell;
  for (let at = 0; at < inputs.length && !cell.error; at++) {
    const input = frame[inputs[at].index];
    if (typeof input === "object" && input instanceof Failure && !(cell.sweeps && input.diagnostic)) return input;
  }
  if (!evaluate) return new Failure(cell.index, cell.error);
  const budget = pass.left >= CELL_BUDGET ? CELL_BUDGET : Math.max(LEAST_BUDGET, pass.left);
  resetBudget(budget);
  try {
    const value = evaluate(frame);
    if (Array.isArray(value)) spend(elementsOf(cell, value));
    return isFinite(value, cell.unit?.factor) ? value : failure(cell, new EvaluationError(TOO_LARGE));
  } catch (error) {
    if (error instanceof BudgetError && budget < CELL_BUDGET / 2)
      return failure(cell, new BudgetError(pass.excess ?? TOO_MUCH.work));
    if (error instanceof EvaluationError || error instanceof BudgetError) return failure(cell, error);
    throw error;
  } finally {
    pass.left -= budget - budgetLeft();
  }
}

/** Of a check that has a value. */
export function utilisationOf({ utilisation, index, formula, scope }: Cell, frame: Frame): number | undefined {
  if (!utilisation || typeof frame[index] !== "boolean") return undefined;
  resetBudget(isJoined(formula!.expression) ? CELL_BUDGET / scope.shared.joinedChecks : CELL_BUDGET);
  try {
    return utilisation(frame);
  } catch (error) {
    if (error instanceof BudgetError) return undefined;
    throw error;
  }
}

/** In SI, and in a unit with this factor too: 1e308 m has no figure in millimetres. */
export function isFinite(value: Value, factor = 1): boolean {
  if (typeof value === "number") return Number.isFinite(value / factor);
  return !Array.isArray(value) || value.every((each) => isFinite(each, factor));
}

function failure(cell: Cell, error: Error): Failure {
  const span = (error instanceof PlacedError && error.span) || cell.formula?.expression || cell.span;
  return new Failure(cell.index, diagnose(cell, { message: error.message, span }));
}
