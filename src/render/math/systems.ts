import type { Cell } from "../../compile/program.ts";
import type { Unknown } from "../../language/statements.ts";
import { fence, row, separated, token, type Box } from "./box.ts";
import { operatorBox } from "./layout.ts";
import { inSymbols } from "./steps.ts";
import { symbolBox } from "./symbol.ts";

/** The equations of a `solve` or an `ode`, and the conditions under which they are solved. */
export function systemBoxes({ statement, scope }: Cell): { equations: Box[]; conditions: Box } {
  const equals = operatorBox("==");
  const range = ({ name, start, end }: Unknown): Box =>
    end
      ? row(inSymbols(start, scope), operatorBox("<="), symbolBox(name.name), operatorBox("<="), inSymbols(end, scope))
      : row(symbolBox(name.name), token("text", " near "), inSymbols(start, scope));
  if (statement?.type === "solve") {
    const locals = statement.unknowns.map(({ name }) => name);
    return {
      equations: statement.equations.map(({ left, right }) =>
        row(inSymbols(left, scope, locals), equals, inSymbols(right, scope, locals)),
      ),
      conditions: joined(statement.unknowns.map(range)),
    };
  }
  if (statement?.type !== "ode") return { equations: [], conditions: row() };
  const { states, variable, equations } = statement;
  const locals = [...states, variable].map(({ name }) => name);
  const change = (name: string): Box => row(token("word", "d"), symbolBox(name));
  const origin = fence(inSymbols(variable.start, scope));
  return {
    equations: equations.map(({ name, rate }) =>
      row(
        { kind: "fraction", above: change(name.name), below: change(variable.name.name) },
        equals,
        inSymbols(rate, scope, locals),
      ),
    ),
    conditions: joined([
      ...states.map(({ name, start }) => row(symbolBox(name.name), origin, equals, inSymbols(start, scope))),
      range(variable),
    ]),
  };
}

function joined(boxes: readonly Box[]): Box {
  return row(...separated(boxes));
}
