import type { Cell, Notes, Program } from "../../compile/program.ts";
import { Failure, type Frame } from "../../compile/value.ts";
import { createRandom } from "../../numerics/random.ts";
import { outputsOf, readOutput, type Output } from "../outputs.ts";
import type { Work } from "../work.ts";
import { Distribution, type Summary } from "./distribution.ts";
import { drivenBy, isCheck, isNumber, isVariable, namedCells } from "./subjects.ts";
import { createPacer, createTrial, type Design } from "./trial.ts";

export type Scatter = NonNullable<Notes["scatter"]>;

export interface Plan {
  /** The inputs are drawn independently, each round its present value. */
  readonly scatter: ReadonlyMap<Cell, Scatter>;
  readonly samples: number;
  readonly seed: number;
  /** The results and checks of interest; by default all. */
  readonly wanted?: readonly Cell[];
}

export interface Simulation {
  readonly plan: Plan;
  /** The scattered inputs, then the numbers that they drive. One that no sample could evaluate has no summary. */
  readonly results: readonly (Output & { readonly summary?: Summary })[];
  /** Every check; those that the scatter does not reach have a certain verdict. */
  readonly checks: readonly (Risk & { readonly check: Cell })[];
  /** Of a sample in which any check does not pass. */
  readonly overall: Risk;
  /** The samples in which some result or check has no value. */
  readonly unevaluated: number;
  /** Why, once for each cell at fault. */
  readonly causes: readonly Failure[];
}

export interface Risk {
  /** The share of samples that did not pass: those that failed and those that could not be evaluated. */
  readonly failure: number;
  /** Its standard error, and its 95 % interval. */
  readonly error: number;
  readonly interval: readonly [low: number, high: number];
  readonly failed: number;
  readonly unevaluated: number;
}

export const MOST_SAMPLES = 100_000_000;

/** How many samples are held at once: for one result, and for all together. */
const [LEAST_BATCH, MOST_BATCH, MOST_HELD] = [4_096, 16_384, 4_000_000];
const Z_95 = 1.959964;

/** What the notebooks give with `@normal` and `@uniform`. */
export function scatterOf(program: Program): Map<Cell, Scatter> {
  const inputs = namedCells(program).filter((cell) => isVariable(cell) && cell.notes.scatter);
  return new Map(inputs.map((cell) => [cell, cell.notes.scatter!]));
}

export function simulate({ program, frame }: Design, plan: Plan): Work<Simulation> {
  return simulating({ program, frame: [...frame] }, plan);
}

function* simulating(design: Design, plan: Plan): Work<Simulation> {
  const { samples } = plan;
  const inputs = [...plan.scatter.keys()];
  const wanted = new Set(plan.wanted ?? namedCells(design.program));
  const driven = drivenBy(design.program, inputs).filter((cell) => wanted.has(cell));
  const outputs = [...inputs, ...driven].flatMap(outputsOf).filter(isNumber);
  const checks = [...wanted].filter(isCheck);
  const { frame, run } = createTrial(design, inputs, driven);
  const draw = sampler(plan, design.frame, frame);
  const capacity = Math.max(LEAST_BATCH, Math.min(MOST_BATCH, Math.floor(MOST_HELD / outputs.length)));
  const spreads = outputs.map(() => new Distribution(Math.min(samples, capacity)));
  const counts = checks.map(() => ({ failed: 0, unevaluated: 0 }));
  const overall = { failed: 0, unevaluated: 0 };
  const causes = new Map<number, Failure>();
  const full: Distribution[] = [];
  const due = createPacer();
  let unevaluated = 0;

  function takeSample(): void {
    let [failed, undecided, missing] = [false, false, false];
    for (let at = 0; at < outputs.length; at++) {
      const value = readOutput(outputs[at], frame) as number | undefined;
      if (value === undefined) missing = blame(outputs[at].cell) || missing;
      else if (spreads[at].add(value)) full.push(spreads[at]);
    }
    for (let at = 0; at < checks.length; at++) {
      const value = frame[checks[at].index];
      if (value === true) continue;
      counts[at][value === false ? "failed" : "unevaluated"]++;
      if (value === false) failed = true;
      else undecided = blame(checks[at]);
    }
    if (failed || undecided) overall[failed ? "failed" : "unevaluated"]++;
    if (missing || undecided) unevaluated++;
  }

  /** A blank field of a row has no value either, but is no fault. */
  function blame({ index }: Cell): boolean {
    const value = frame[index];
    if (value instanceof Failure && !causes.has(value.origin)) causes.set(value.origin, value);
    return value instanceof Failure;
  }

  for (let done = 0; done < samples; done++) {
    draw();
    run();
    takeSample();
    do {
      full.pop()?.flush();
      if (due()) yield done / samples;
    } while (full.length);
  }
  const results = [];
  for (const [at, output] of outputs.entries()) {
    results.push({ ...output, summary: spreads[at].summary() });
    if (due()) yield 1;
  }
  return {
    plan,
    results,
    checks: checks.map((check, at) => ({ check, ...riskOf(counts[at], samples, driven.includes(check)) })),
    overall: riskOf(overall, samples, driven.some(isCheck)),
    unevaluated,
    causes: [...causes.values()],
  };
}

/** Each input has a stream of its own, so that its draws are the same whichever others scatter, on the page or not. */
function sampler({ scatter, seed }: Plan, present: Frame, frame: Frame): () => void {
  const start = createRandom(seed).uniform();
  const taken = new Set<number>();
  const draws = [...scatter].map(([{ index, id }, { kind, size }]) => {
    let stream = 0;
    for (const sign of id.split("/").at(-1)!) stream = (Math.imul(stream, 31) + sign.codePointAt(0)!) >>> 0;
    while (taken.has(stream)) stream++;
    taken.add(stream);
    const { normal, uniform } = createRandom(start + stream / 2 ** 32);
    return { index, size, next: kind === "normal" ? normal : () => 2 * uniform() - 1 };
  });
  return () => {
    for (const { index, size, next } of draws) frame[index] = (present[index] as number) + size * next();
  };
}

/** Wilson's score interval, which unlike √(p(1 − p)/n) does not claim certainty when no sample fails. */
function riskOf(counts: Pick<Risk, "failed" | "unevaluated">, samples: number, scattered: boolean): Risk {
  const failure = (counts.failed + counts.unevaluated) / samples;
  if (!scattered) return { failure, error: 0, interval: [failure, failure], ...counts };
  const half = (z: number): number =>
    (z * Math.sqrt(samples * failure * (1 - failure) + (z * z) / 4)) / (samples + z * z);
  const centre = (samples * failure + Z_95 ** 2 / 2) / (samples + Z_95 ** 2);
  const interval = [failure === 0 ? 0 : centre - half(Z_95), failure === 1 ? 1 : centre + half(Z_95)] as const;
  return { failure, error: half(1), interval, ...counts };
}
