import path from "node:path";
import { pathToFileURL } from "node:url";
import { compile, unit } from "mathjs";
import { loadEngine } from "../engine.js";
import { A, chainNotebook, chainOf, L } from "../formulas.js";
import { figure, inTurns, median, report, requireSame, scratch, timed } from "../support.js";

const FORMULAS = 200;
const [FROM, TO] = [1000, 20_000];

export async function measure() {
  const sides = [await byWorkings(), byMathjs(), await byJavaScript()];
  const all = await inTurns(
    7,
    sides.map(({ rows, sweep }) => async () => {
      let sum;
      const ms = await timed(() => (sum = sweep(rows)));
      return { ns: (1e6 * ms) / rows / FORMULAS, mean: sum / rows };
    }),
  );
  for (const [{ mean }] of all) requireSame(all[0][0].mean, mean);
  const [ours, mathjs, plain] = all.map((rounds) => median(rounds.map(({ ns }) => ns)));
  report("Workings", `${figure(ours)} ns a formula`);
  report("mathjs with units", `${figure(mathjs)} ns, ${figure(mathjs / ours)} times ours`, mathjs >= 100 * ours);
  report("JavaScript", `${figure(plain)} ns; ours is ${figure(ours / plain)} times that`);
}

async function byWorkings() {
  const { programOf, findNamed, runProgram, finish, sweep } = await loadEngine("engine/whatif/sweep");
  const program = await programOf(chainNotebook(FORMULAS));
  const [input, last] = ["F", `x${FORMULAS}`].map((name) => findNamed(program, name));
  const design = { program, frame: runProgram(program) };
  const sumOver = (count) => {
    let sum = 0;
    finish(sweep(design, [{ input, from: FROM, to: TO, count }], [last], (frame) => (sum += frame[last.index])));
    return sum;
  };
  return { rows: 50_000, sweep: sumOver };
}

function byMathjs() {
  const compiled = chainOf(FORMULAS).map((formula, at) => compile(`x${at + 1} = ${formula}`));
  const scope = new Map(Object.entries({ L: unit(L, "m"), a: unit(A, "m") }));
  return summing(300, (force) => {
    scope.set("F", unit(force, "N"));
    for (const formula of compiled) formula.evaluate(scope);
    return scope.get(`x${FORMULAS}`).toNumber("N");
  });
}

async function byJavaScript() {
  const lines = chainOf(FORMULAS).map((formula, at) => `const x${at + 1} = ${formula};`);
  const folder = scratch({ "chain.mjs": `export default (F, L, a) => {${lines.join("\n")} return x${FORMULAS};}` });
  const { default: chain } = await import(pathToFileURL(path.join(folder, "chain.mjs")));
  return summing(500_000, (force) => chain(force, L, A));
}

function summing(rows, evaluate) {
  const sweep = (count) => {
    let sum = 0;
    for (let row = 0; row < count; row++) sum += evaluate(FROM + ((TO - FROM) * row) / (count - 1));
    return sum;
  };
  return { rows, sweep };
}
