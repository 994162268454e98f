/** A value that cannot be computed at these inputs. A search may step back from it and try elsewhere. */
export class EvaluationError extends Error {}

/** A cell has used up its work. Nothing but the code that evaluates the cell may catch it. */
export class BudgetError extends Error {}
