import { forgive } from "../attempt.ts";
import { spend } from "../budget.ts";
import { dot, largest } from "../linear/matrix.ts";
import { JITTER, type State } from "./state.ts";

/** How the rates depend on the states, by forward differences; backward where a state is at the edge of its domain. */
export function rateJacobian({ rates, t, y, slope, floor }: State, h: number): number[][] {
  const n = y.length;
  spend(20 + n * n);
  const matrix = Array.from(y, () => new Array<number>(n).fill(0));
  const moved = y.slice();
  const out = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    const size = Math.max(Math.abs(y[j]), floor[j]) || Math.abs(h * slope[j]) || 1e-20;
    for (const shift of [1e-8 * size, -1e-8 * size]) {
      moved[j] = y[j] + shift;
      try {
        rates(t, moved, out);
      } catch (error) {
        forgive(error);
        continue;
      }
      for (let i = 0; i < n; i++) matrix[i][j] = (out[i] - slope[i]) / (moved[j] - y[j]) || 0;
      break;
    }
    moved[j] = y[j];
  }
  return matrix;
}

/** The size of the largest eigenvalue, roughly: the mean growth of a vector once the first products have turned it. */
export function spectralRadius(matrix: number[][]): number {
  spend(100 + 2 * matrix.length ** 2);
  let vector = matrix.map((_, i) => JITTER[i % JITTER.length]);
  let radius = 1;
  for (let product = 0; product < 10; product++) {
    const image = matrix.map((row) => dot(row, vector));
    const growth = largest(image);
    if (growth === 0) return 0;
    if (product >= 4) radius *= growth ** (1 / 6);
    vector = image.map((entry) => entry / growth);
  }
  return radius;
}
