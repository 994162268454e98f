import { confine, type Equations, type Guess, isIsolated, pose } from "./equations.ts";
import { largest } from "../linear/matrix.ts";
import { newton, SINGULAR, type System } from "./newton.ts";
import { createRandom, type Random } from "../random.ts";

const RESTARTS = 60;
const LOOKS_NEARER = 12;
const UNDETERMINED =
  "the equations do not fix a single solution: one may repeat or contradict the others, or only approach equality. Give each unknown an equation of its own";

/** Newton's method from the start, and then from points scattered ever farther around it. */
export function solveSystem(equations: Equations, guesses: readonly Guess[]): number[] {
  const system: System = {
    ...pose(equations),
    scales: guesses.map(({ start, end = 0 }) => Math.max(Math.abs(start), Math.abs(end)) || 1),
    confine: (x) => x.map((value, j) => confine(value, guesses[j])),
  };
  const random = createRandom(1);
  const origin = guesses.map(({ start, end = start }) => (start + end) / 2);
  const distance = (x: number[]): number => largest(x.map((value, j) => (value - origin[j]) / system.scales[j]));
  let best: number[] | undefined;
  let regular = false;
  let loose = 0;
  for (let restart = 0, last = RESTARTS; restart <= last && loose < 4; restart++) {
    const start = restart === 0 ? origin : guesses.map((guess) => scatter(guess, restart, random));
    const { root, condition } = newton(system, start, restart % 4 !== 3);
    regular ||= condition > 0 && condition < SINGULAR;
    if (!root) continue;
    if (!isSingle(system, root, condition)) {
      loose++;
      continue;
    }
    // A nearly singular Jacobian can throw an angle many turns away, so a far root is kept only if no nearer one shows.
    if (best && Math.abs(distance(root) / distance(best) - 1) < 1e-6) break;
    if (!best) last = restart + LOOKS_NEARER;
    if (!best || distance(root) < distance(best)) best = root;
    if (distance(best) < 3) break;
  }
  if (best) return best;
  throw system.failure(
    loose > 0 || !regular
      ? UNDETERMINED
      : "the search did not converge to a solution: check that the equations have one, and give starts nearer to it, or brackets that hold it",
  );
}

function isSingle(system: System, root: number[], condition: number): boolean {
  const own = root.map((value, j) => Math.abs(value) || system.scales[j]);
  const wide = own.map((size, j) => (size < 1e-6 * system.scales[j] ? system.scales[j] : size));
  return (
    (isIsolated(system, root, own) || isIsolated(system, root, wide)) && (condition < 1e6 || attracts(system, root))
  );
}

/** A singular Jacobian means a multiple root, which draws a nearby start back, or a family of roots, which does not. */
function attracts(system: System, root: number[]): boolean {
  const random = createRandom(2);
  const shifts = root.map((value, j) => 0.005 * (1 + random.uniform()) * (Math.abs(value) || system.scales[j]));
  return [1, -1].some((direction) => {
    const start = root.map((value, j) => value + direction * shifts[j]);
    const again = newton({ ...system, confine: (x) => x }, start, true).root;
    return again?.every((value, j) => Math.abs(value - root[j]) <= 1e-3 * shifts[j] + 1e-12 * system.scales[j]);
  });
}

/** The first restarts stay near the start and keep its sign; the last range over twelve orders of size either way. */
function scatter({ start, end }: Guess, restart: number, random: Random): number {
  if (end !== undefined) {
    const [near, far] = Math.abs(start) < Math.abs(end) ? [start, end] : [end, start];
    return near + (far - near) * (restart % 3 === 2 ? 1e-9 ** random.uniform() : random.uniform());
  }
  const decades = 0.1 + 12 * (restart / RESTARTS) ** 2;
  const sign = restart > 4 && random.uniform() < 0.35 ? -1 : 1;
  return sign * (start || 1) * 10 ** (decades * (2 * random.uniform() - 1));
}
