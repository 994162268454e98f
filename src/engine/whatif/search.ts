import { SHORT_PART } from "../../numerics/golden.ts";

/** `unknown` is where a check cannot be evaluated. */
export type State = "pass" | "fail" | "unknown";

/** One check at one value of an input. */
export interface Sample {
  readonly at: number;
  readonly state: State;
  readonly gauges: readonly number[];
}

/** A search asks for a value of the input by yielding it, and is answered with the sample there. */
export type Search = Generator<number, void, Sample>;

const PRECISION = 1e-11;
/** For each gauge. A choice from a catalogue can make a dip at every row. */
const MOST_DIPS = 24;
/** For each check, against one that flips without end. */
const MOST_EDGES = 400;

/** Looks between neighbours of one state for a window of another: where a gauge changes sign, or dips towards zero. */
export function* findWindows(samples: readonly Sample[]): Search {
  const floor = floorOf(samples);
  for (const gauge of samples[0].gauges.keys()) {
    const side = ({ gauges }: Sample): number => Math.sign(gauges[gauge]);
    const size = ({ gauges }: Sample): number => Math.abs(gauges[gauge]);
    const dips: Sample[][] = [];
    for (let at = 1; at < samples.length; at++) {
      const [a, b, c] = samples.slice(at - 1, at + 2);
      if (a.state !== b.state) continue;
      if (side(a) * side(b) < 0) yield* bisect(a, b, floor, (sample) => side(sample) === side(a));
      if (c?.state !== b.state || side(a) !== side(b) || side(b) !== side(c)) continue;
      const rises = [size(a) - size(b), size(c) - size(b)];
      if (Math.min(...rises) >= 0 && Math.max(...rises) > 1e-13 * size(b)) dips.push([a, b, c]);
    }
    dips.sort((a, b) => size(a[1]) - size(b[1]));
    for (const dip of dips.slice(0, MOST_DIPS)) yield* descend(dip, floor, (each) => side(dip[1]) * each.gauges[gauge]);
  }
}

/** Closes in on every change of state. `tidy` gives a round number near a value, which is tried last. */
export function* findEdges(samples: readonly Sample[], tidy: (value: number) => number): Search {
  const floor = floorOf(samples);
  const pairs = samples.slice(1).map((sample, at) => [samples[at], sample]);
  let edges = 0;
  for (const [low, high] of pairs) {
    if (low.state === high.state || edges++ > MOST_EDGES) continue;
    const [a, b] = yield* bisect(low, high, floor, ({ state }) => state === low.state);
    const round = tidy(a.at);
    if (round > a.at && round < b.at) yield round;
    pairs.push([b, high]);
  }
}

function* bisect(
  low: Sample,
  high: Sample,
  floor: number,
  likeLow: (sample: Sample) => boolean,
): Generator<number, Sample[], Sample> {
  while (apart(low, high, floor)) {
    const middle = yield low.at / 2 + high.at / 2;
    if (likeLow(middle)) low = middle;
    else high = middle;
  }
  return [low, high];
}

/** Golden-section search, which stops once the state changes. */
function* descend([low, best, high]: Sample[], floor: number, height: (sample: Sample) => number): Search {
  while (apart(low, high, floor)) {
    const upwards = high.at - best.at > best.at - low.at;
    const next = yield best.at + SHORT_PART * ((upwards ? high : low).at - best.at);
    if (next.state !== best.state) return;
    if (height(next) < height(best)) [low, best, high] = upwards ? [best, next, high] : [low, next, best];
    else [low, high] = upwards ? [low, next] : [next, high];
  }
}

function apart(low: Sample, high: Sample, floor: number): boolean {
  return high.at - low.at > Math.max(floor, PRECISION * Math.abs(low.at));
}

/** A relative precision alone would never be reached at zero. */
function floorOf(samples: readonly Sample[]): number {
  return 1e-20 * (samples.at(-1)!.at - samples[0].at);
}
