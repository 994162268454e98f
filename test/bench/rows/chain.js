import { HyperFormula } from "hyperformula";
import { loadEngine } from "../engine.js";
import { A, chainNotebook, chainOf, L } from "../formulas.js";
import { figure, inTurns, median, report, requireSame, spread, timed } from "../support.js";

const [CELLS, ROUNDS, WARMING] = [10_000, 60, 10];

export async function measure() {
  const { programOf, findNamed, Live } = await loadEngine();
  const program = await programOf(chainNotebook(CELLS));
  const [force, last] = ["F", `x${CELLS}`].map((name) => findNamed(program, name));
  const live = new Live(program);
  const places = { F: "B1", L: "C1", a: "D1" };
  const rows = chainOf(CELLS, (row) => `A${row}`).map((text) => [`=${text.replace(/[FLa]/g, (name) => places[name])}`]);
  rows[0].push(1e4, L, A);
  const sheet = HyperFormula.buildFromArray(rows, { licenseKey: "gpl-v3" });

  const all = await inTurns(WARMING + ROUNDS, [
    (round) => timed(() => (live.set(force, 1000 + round), live.settled())),
    (round) => timed(() => sheet.setCellContents({ sheet: 0, col: 1, row: 0 }, 1000 + round)),
  ]);
  requireSame(live.frame[last.index], sheet.getCellValue({ sheet: 0, col: 0, row: CELLS - 1 }));
  const [ours, theirs] = all.map((times) => times.slice(WARMING));
  const ratio = median(ours) / median(theirs);
  report("Workings", spread(ours));
  report("HyperFormula", spread(theirs));
  report("Workings over HyperFormula", figure(ratio), ratio <= 2);
}
