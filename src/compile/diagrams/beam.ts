import { chooseUnit } from "../../units/choose.ts";
import { divide, FORCE, LENGTH, MOMENT } from "../../units/dimension.ts";
import type { Beam, Loading } from "./diagram.ts";
import { demand, type Given } from "./given.ts";
import { solveBeam } from "./statics.ts";

/** Places closer than this share of the span are one place, so that `0.1 m + 0.2 m` stands on a support at `0.3 m`. */
const SAME = 1e-9;

export function buildBeam(given: Given): Beam {
  const { si: span, unit: length } = given.positive("span");
  const known = [0, span];
  const places = (name: string): number[] =>
    given.numbers(name).map((x) => {
      const place = known.find((other) => Math.abs(other - x) <= SAME * span) ?? x;
      demand(place >= 0 && place <= span, `a place in ${name} is off the beam: keep it between 0 and the span`);
      known.push(place);
      return place;
    });
  given.match(given.numbers("loads").length, "loads", "at", "names");
  given.match(given.numbers("distributed").length, "distributed loads", "starts", "ends");
  given.match(given.numbers("couples").length, "couples", "couples_at");
  const [at, starts, ends, couplesAt, supports] = ["at", "starts", "ends", "couples_at", "supports"].map(places);
  const [fixed] = given.texts("fixed");
  if (given.has("supports")) {
    demand(supports.length === 2, 'supports needs two places; for a cantilever write fixed = "left" instead');
    demand(supports[0] !== supports[1], "the two supports stand at one place, so the beam would tip: move one");
  } else {
    supports.push(...(fixed ? [fixed === "left" ? 0 : span] : [0, span]));
  }
  const loading: Loading = {
    span,
    supports,
    loads: given.numbers("loads").map((size, i) => ({ x: at[i], size, name: given.texts("names")[i] })),
    spreads: given.numbers("distributed").map((size, i) => ({ start: starts[i] ?? 0, end: ends[i] ?? span, size })),
    couples: given.numbers("couples").map((size, i) => ({ x: couplesAt[i], size })),
  };
  const ordered = loading.spreads.every(({ start, end }) => start <= end);
  demand(ordered, "a distributed load ends before it starts: swap its values in starts and ends");
  const operands = ["loads", "distributed", "couples", "span"].flatMap((name) => given.unit(name) ?? []);
  const [shear, moment, spread] = [FORCE, MOMENT, divide(FORCE, LENGTH)].map((each) => chooseUnit(each, operands));
  const [wanted = "both"] = given.texts("diagrams");
  return {
    kind: "beam",
    ...loading,
    ...solveBeam(loading),
    diagrams: (["shear", "moment"] as const).filter((each) => wanted === each || wanted === "both"),
    units: { length, shear, moment, spread },
  };
}
