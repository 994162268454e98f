import { schedule } from "../../numerics/network.ts";
import { PLAIN } from "../../units/unit.ts";
import type { Blocks, Gantt, Pair, SpringChain } from "./diagram.ts";
import { demand, toIndex, type Given } from "./given.ts";

const MOST_NODES = 60;

export function buildSpringChain(given: Given): SpringChain {
  const [masses, springs] = [given.numbers("masses"), given.numbers("springs")];
  const count = countNodes("masses", masses);
  given.match(count, "masses", "names");
  const ends = given.has("ends") ? given.links("ends", 0, count) : endsInLine(count, springs.length);
  given.match(ends.length, "rows of ends", "springs");
  const shapes = given.rows("modes");
  given.match(shapes.length, "modes", "frequencies");
  const unit = given.unit("masses") ?? PLAIN;
  const modes = shapes.map((shape, index) => {
    demand(shape.length === count, `each row of modes needs ${count} amplitudes, one a mass: try transpose(modes)`);
    const largest = Math.max(...shape.map(Math.abs));
    demand(largest > 0, `mode ${index + 1} is all zeros: give it a shape`);
    // An eigenvector's sign is arbitrary, and would flip the picture as a slider moves.
    const sign = Math.sign(shape.find((amplitude) => Math.abs(amplitude) > 1e-6 * largest)!);
    const frequency = given.measure("frequencies");
    return {
      shape: shape.map((amplitude) => (sign * amplitude) / largest),
      frequency: frequency && { ...frequency, si: given.numbers("frequencies")[index] },
    };
  });
  return {
    kind: "spring_chain",
    torsional: unit.dimension.exponents.get("m")?.[0] === 2,
    masses: masses.map((si, index) => ({ si, unit, name: given.texts("names")[index] ?? "" })),
    springs: springs.map((si, index) => ({ si, unit: given.unit("springs") ?? PLAIN, ends: ends[index] })),
    modes,
  };
}

export function buildGantt(given: Given): Gantt {
  const [from, to, durations] = ["from_event", "to_event", "durations"].map((name) => given.numbers(name));
  given.match(from.length, "jobs", "to_event", "durations", "names");
  const { length, starts, slack } = schedule(from, to, durations);
  const jobs = durations.map((duration, index) => ({
    name: given.texts("names")[index] ?? `${from[index]}–${to[index]}`,
    start: starts[index],
    duration,
    slack: slack[index] > 1e-9 * length ? slack[index] : 0,
  }));
  return { kind: "gantt", jobs, length: { si: length, unit: given.unit("durations") ?? PLAIN } };
}

export function buildBlocks(given: Given): Blocks {
  const labels = given.texts("labels");
  const count = countNodes("labels", labels);
  const ends = given.has("links") ? given.links("links", 1, count) : endsInLine(count, count - 1);
  given.match(count, "blocks", "values");
  given.match(ends.length, "links", "link_labels");
  const stressed = given.numbers("highlight").map((number) => toIndex("highlight", number, 0, count));
  const grid = given.has("grid")
    ? given.rows("grid").map((row) => row.map((number) => toIndex("grid", number, 0, count)))
    : undefined;
  const blocks = labels.map((label, index) => {
    const times = grid?.flat().filter((each) => each === index).length ?? 1;
    demand(times === 1, `block ${index + 1} stands ${times} times in grid: place each block once`);
    return { label, value: given.texts("values")[index] ?? "", highlight: stressed.includes(index) };
  });
  const links = ends.map((pair, index) => ({ ends: pair, label: given.texts("link_labels")[index] ?? "" }));
  return { kind: "blocks", blocks, links, grid };
}

function countNodes(name: string, { length }: readonly unknown[]): number {
  demand(length > 0 && length <= MOST_NODES, `${name} has ${length} values: give from 1 to ${MOST_NODES}`);
  return length;
}

/** The first spring to spare grounds the left end, and the second the right. */
function endsInLine(masses: number, springs: number): Pair[] {
  const spare = springs - masses + 1;
  demand(
    spare >= 0 && spare <= 2,
    `${masses} masses in a line take ${masses - 1} to ${masses + 1} springs, not ${springs}: for branches, give ends`,
  );
  const first = spare > 0 ? -1 : 0;
  return Array.from({ length: springs }, (_, i) => [first + i, first + i + 1 < masses ? first + i + 1 : -1]);
}
