import { readFile } from "node:fs/promises";
import path from "node:path";
import { loadEngine } from "../engine.js";
import { inTurns, PACKAGE, report, spread, timed } from "../support.js";

const BOOK = path.join(PACKAGE, "notebooks/forging-machine");

/** What a slider of the forging machine's dynamics waits for, twice, once it rests. */
export async function measure() {
  const { gather, compile, runProgram, runCells, LIBRARY } = await loadEngine("language/sources");
  const read = (name) =>
    readFile(
      name.startsWith(LIBRARY) ? path.join(PACKAGE, "cells", name.slice(LIBRARY.length)) : path.join(BOOK, name),
    );
  const program = compile(await gather(["3-dynamics.md"], read));
  const frame = runProgram(program);
  const ode = program.cells.find(({ kind, statement }) => kind === "system" && statement.type === "ode");
  const [times] = await inTurns(30, [() => timed(() => runCells([ode], frame))]);
  if (!Array.isArray(frame[ode.index])) throw new Error("the ode has no solution");
  report("One forging blow, 18 states", spread(times));
}
