import path from "node:path";
import { DRIVES, figure, inTurns, median, PACKAGE, report, workings } from "../support.js";

const DYNAMICS = path.join(PACKAGE, "notebooks/forging-machine/3-dynamics.md");

/** Whole processes, with Node's own start. */
export async function measure() {
  const runs = await inTurns(
    9,
    [DRIVES, DYNAMICS].map((file) => () => workings("run", file).ms),
  );
  const [drives, dynamics] = runs.map(median);
  report("run, on the drives chapter", `${figure(drives)} ms`, drives <= 400);
  report("run, on the forging machine's dynamics", `${figure(dynamics)} ms`);
  const { ms, megabytes } = workings("simulate", DRIVES, "--samples", 1e6, "--json");
  report("A million samples of the drives chapter", `${figure(ms / 1000)} s, ${figure(megabytes)} MB`, megabytes < 300);
}
