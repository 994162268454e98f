import { Problem } from "../../language/diagnostic.ts";
import type { StatementOf } from "../../language/statements.ts";
import { isEnergyUnit } from "../../units/choose.ts";
import { PLAIN } from "../../units/unit.ts";
import { findBuiltin } from "../builtins/catalogue.ts";
import { createContext, type Context } from "../expressions/context.ts";
import { explainUnknown, visitNames } from "../names/references.ts";
import { diagnose } from "../place.ts";
import { compilePlot } from "../plots/compile.ts";
import type { Cell } from "../program.ts";
import type { Typed } from "../type.ts";
import { compileAssignment } from "./assignment.ts";
import { compileCheck } from "./check.ts";
import { compileDrawing } from "./drawing.ts";
import { compileOde, compileState } from "./ode.ts";
import { readNotes } from "./notes.ts";
import { compileSolve, compileUnknown } from "./solve.ts";
import { compileTable } from "./table.ts";

export type Compiled = Typed & Pick<Cell, "utilisation" | "depth" | "sweeps">;

/** What a cell gains by being compiled. The cells that it reads must be compiled already. Throws a `Problem`. */
export function compileCell(cell: Cell): Partial<Cell> {
  const { statement } = cell;
  const target = statement && "target" in statement ? statement.target?.unit : undefined;
  const context = createContext(cell.formula?.scope ?? cell.scope, target && isEnergyUnit(target));
  const { type: found, evaluate, utilisation, depth, sweeps } = compileBody(cell, context);
  const result = found.kind === "trajectory" ? found.result : found;
  const unit = result.kind === "number" ? (result.unit ?? PLAIN) : cell.kind === "function" ? target : undefined;
  const notes = readNotes(cell, found, evaluate, context);
  // The audit puts a printed figure in a cell's place, so its value cannot be folded into its readers.
  const type = found.kind === "number" && notes.printed ? { ...found, constant: undefined } : found;
  const findings = notes.checked === undefined ? context.tally.warnings : [];
  return {
    type,
    unit,
    evaluate,
    utilisation,
    depth,
    sweeps,
    notes,
    warnings: findings.map((each) => diagnose(cell, each, "warning")),
  };
}

function compileBody(cell: Cell, context: Context): Compiled {
  const { statement } = cell;
  switch (statement?.type) {
    case "assignment":
      return compileAssignment(cell, statement, context);
    case "check":
      return compileCheck(statement.value, context);
    case "function":
      return compileFunction(cell, statement);
    case "solve":
      return cell.kind === "system" ? compileSolve(statement, context) : compileUnknown(cell, statement, context);
    case "ode":
      return cell.kind === "system" ? compileOde(statement, context) : compileState(cell, statement, context);
    case "draw":
      return compileDrawing(statement, context);
    case "plot":
      return compilePlot(statement, context);
    default:
      return cell.kind === "table" ? compileTable(cell, context) : { type: { kind: "other" }, evaluate: () => null };
  }
}

/** Dimensions wait for a call; names can be checked at once. */
function compileFunction(cell: Cell, { parameters, value }: StatementOf<"function">): Typed {
  const names = new Set<string>();
  for (const parameter of parameters) {
    if (names.has(parameter.name) || parameter.name === "pi") {
      throw new Problem(`${parameter.name} is already defined: rename this parameter`, parameter);
    }
    names.add(parameter.name);
  }
  visitNames(value, cell.scope, parameters, (use, named) => {
    if (!named && !(use.type === "name" && findBuiltin(use.name))) throw explainUnknown(use, cell.scope, names);
  });
  return { type: { kind: "function", cell }, evaluate: () => null };
}
