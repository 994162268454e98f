import { HyperFormula } from "hyperformula";
import { loadEngine } from "../engine.js";
import { A, calc, chainOf, L } from "../formulas.js";
import { figure, inTurns, median, report, requireSame, spread, timed } from "../support.js";

const [CELLS, ROUNDS, WARMING] = [10_000, 60, 10];

/** Formulas in a chain share variables of the runtime. An input for each, as in a real calculation, lets fewer share. */
export async function measure() {
  const engine = await loadEngine();
  await compare(engine, "", () => "");
  await compare(engine, ", an input for each cell", (name) => ` + ${name}`);
}

async function compare({ programOf, findNamed, Live }, title, plus) {
  const lines = chainOf(CELLS).flatMap((text, at) => [`e${at} = 1 N`, `x${at + 1} = ${text}${plus(`e${at}`)}`]);
  const program = await programOf(calc(["F = 10 kN", `L = ${L} m`, `a = ${A} m`, ...lines]));
  const [force, last] = ["F", `x${CELLS}`].map((name) => findNamed(program, name));
  const live = new Live(program);
  const places = { F: "C1", L: "D1", a: "E1" };
  const rows = chainOf(CELLS, (row) => `A${row}`).map((text, at) => [
    `=${text.replace(/[FLa]/g, (name) => places[name])}${plus(`B${at + 1}`)}`,
    1,
  ]);
  rows[0].push(1e4, L, A);
  const sheet = HyperFormula.buildFromArray(rows, { licenseKey: "gpl-v3" });

  const all = await inTurns(WARMING + ROUNDS, [
    (round) => timed(() => (live.set(force, 1000 + round), live.settled())),
    (round) => timed(() => sheet.setCellContents({ sheet: 0, col: 2, row: 0 }, 1000 + round)),
  ]);
  requireSame(live.frame[last.index], sheet.getCellValue({ sheet: 0, col: 0, row: CELLS - 1 }));
  const [ours, theirs] = all.map((times) => times.slice(WARMING));
  const ratio = median(ours) / median(theirs);
  report(`Workings${title}`, `${spread(ours)}; ${figure(ratio)} of the peer's time`, ratio <= 2);
  report(`HyperFormula${title}`, spread(theirs));
}
