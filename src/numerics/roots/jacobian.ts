import { spend } from "../budget.ts";
import type { Problem, Residuals } from "./equations.ts";
import { transpose } from "../linear/matrix.ts";

export interface Jacobian {
  matrix: number[][];
  /** For each equation, the residual that moving the unknowns in their tenth digit would explain. */
  tolerances: number[];
}

interface Difference {
  step: number;
  slope: number;
  /** The larger of the changes to either side. Unlike the slope it does not vanish at a double root. */
  change: number;
}

/** The cube root of the rounding error, which is best for central differences. */
const STEP = 6e-6;

/**
 * Central differences, or one-sided ones at the edge of the equations' domain. An unknown that is zero, or far from its
 * final size, gives no hint of a good step; a `thorough` Jacobian tries ever longer ones for each entry.
 */
export function jacobian(
  problem: Problem,
  x: readonly number[],
  here: Residuals,
  scales: readonly number[],
  thorough: boolean,
): Jacobian {
  const tolerances = here.noise.slice();
  const columns = x.map((value, j) => {
    const step = STEP * Math.abs(value) || 1e-20;
    const at = (h: number): Difference[] => differences(problem, x, here, j, h);
    const plain = at(step);
    const isFelt = value !== 0 && plain.some((entry, i) => entry.change > 1e4 * here.noise[i]);
    const column = thorough || !isFelt ? climb(at, plain, here.noise) : plain;
    const trusted = Math.abs(value) < 1e-9 * scales[j] ? Math.max(step, 1e-6 * STEP * scales[j]) : step;
    column.forEach((entry, i) => (tolerances[i] += 1e-4 * entry.change * Math.min(1, trusted / entry.step) || 0));
    return column.map((entry) => entry.slope || 0);
  });
  return { matrix: transpose(columns), tolerances };
}

function differences(problem: Problem, x: readonly number[], here: Residuals, j: number, step: number): Difference[] {
  spend(30 + 5 * x.length);
  const [low, high] = [x[j] - step, x[j] + step];
  const below = problem.at(x.with(j, low));
  const above = problem.at(x.with(j, high));
  const width = (above ? high : x[j]) - (below ? low : x[j]);
  return here.values.map((value, i) => {
    const down = (below ?? here).values[i];
    const up = (above ?? here).values[i];
    return { step, slope: (up - down) / width, change: Math.max(Math.abs(up - value), Math.abs(down - value)) };
  });
}

/** Each entry takes the shortest step whose slope the next step confirms, or else the shortest that rises above noise. */
function climb(at: (step: number) => Difference[], plain: Difference[], noise: number[]): Difference[] {
  const first = plain[0].step;
  let previous = plain;
  const chosen = previous.slice();
  const rungsAboveNoise = noise.map(() => 0);
  const open = new Set(noise.keys());
  for (let step = 1e3 * first; open.size > 0 && step < Math.max(1e30, 1e30 * first); step *= 1e3) {
    const current = at(step);
    for (const i of open) {
      const entry = previous[i];
      if (!(entry.change > 1e4 * noise[i])) continue;
      const confirmed = Math.abs(current[i].slope - entry.slope) <= 1e-3 * Math.abs(entry.slope);
      if (rungsAboveNoise[i]++ === 0 || confirmed) chosen[i] = entry;
      if (confirmed || rungsAboveNoise[i] > 2) open.delete(i);
    }
    if (current.every((entry) => Number.isNaN(entry.slope))) break;
    previous = current;
  }
  return chosen;
}
