import { type Equations, type Guess, isIsolated, pose } from "./equations.ts";
import { newton, SINGULAR, type System } from "./newton.ts";
import { createRandom, type Random } from "./random.ts";

const RESTARTS = 48;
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
  let start = guesses.map(({ start, end = start }) => (start + end) / 2);
  let regular = false;
  let loose = 0;
  for (let restart = 0; restart <= RESTARTS && loose < 4; restart++) {
    for (const damped of [true, false]) {
      const { root, condition } = newton(system, start, damped);
      if (root && isIsolated(system, root, system.scales) && (condition < 1e6 || attracts(system, root))) return root;
      if (root) loose++;
      regular ||= condition > 0 && condition < SINGULAR;
    }
    start = guesses.map((guess) => scatter(guess, restart, random));
  }
  throw system.failure(
    loose > 0 || !regular
      ? UNDETERMINED
      : "the search did not converge to a solution: check that the equations have one, and give starts nearer to it, or brackets that hold it",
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

function confine(value: number, { start, end }: Guess): number {
  return end === undefined ? value : Math.max(Math.min(start, end), Math.min(Math.max(start, end), value));
}

/** The first restarts stay near the start and keep its sign; the last range over twelve orders of size either way. */
function scatter({ start, end }: Guess, restart: number, random: Random): number {
  if (end !== undefined) {
    const [near, far] = Math.abs(start) < Math.abs(end) ? [start, end] : [end, start];
    return near + (far - near) * (restart % 3 === 2 ? 1e-9 ** random.uniform() : random.uniform());
  }
  const decades = 0.1 + 12 * (restart / RESTARTS) ** 2;
  const sign = restart >= 4 && random.uniform() < 0.35 ? -1 : 1;
  return sign * (start || 1) * 10 ** (decades * (2 * random.uniform() - 1));
}
