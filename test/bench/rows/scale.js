import path from "node:path";
import { loadEngine } from "../engine.js";
import { chainNotebook } from "../formulas.js";
import { figure, inTurns, median, report, scratch, timed, workings } from "../support.js";

/** Timed in one warm process, since start-up and cold code would hide most of the growth. */
export async function measure() {
  const { programOf, runProgram } = await loadEngine();
  const texts = [3000, 30_000].map((cells) => chainNotebook(cells));
  const all = await inTurns(
    11,
    texts.map((text) => () => timed(async () => runProgram(await programOf(text)))),
  );
  const [small, large] = all.map((times) => median(times.slice(2)));
  const { ms, megabytes } = workings("run", path.join(scratch({ "chain.md": texts[1] }), "chain.md"));
  report("Read, compile and run 3,000 cells", `${figure(small)} ms`);
  report("The same for 30,000", `${figure(large)} ms, ${figure(large / small)} times as long`, large <= 12 * small);
  report("workings run on the 30,000", `${figure(ms)} ms, ${figure(megabytes)} MB at the peak`, megabytes < 500);
}
