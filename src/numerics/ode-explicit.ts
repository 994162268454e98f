import { spend } from "./budget.ts";
import { type Method, sizeOf, type State } from "./ode-state.ts";
import { DENSE, ERROR_3, ERROR_5, NODES, STAGES } from "./ode-tableau.ts";

const TOLERANCE = 1e-10;
const END = 12;

/** Dormand and Prince's explicit Runge–Kutta method of order 8. */
export function explicitMethod(state: State): Method {
  const { rates, y, slope, next, nextSlope, error, terms, noise, peak } = state;
  const n = y.length;
  const stages = NODES.map((_, s) => (s === 0 ? slope : s === END ? nextSlope : new Float64Array(n)));
  const [point, lastPoint, coarse] = [0, 1, 2].map(() => new Float64Array(n));

  function combine(out: Float64Array, weights: number[], h: number, offset = 0): void {
    for (let i = 0; i < n; i++) out[offset + i] = 0;
    for (let s = 0; s < weights.length; s++) {
      if (weights[s] === 0) continue;
      const weight = h * weights[s];
      const stage = stages[s];
      for (let i = 0; i < n; i++) out[offset + i] += weight * stage[i];
    }
  }

  function locate(out: Float64Array, s: number, h: number): void {
    combine(out, STAGES[s], h);
    for (let i = 0; i < n; i++) out[i] += y[i];
  }

  function attempt(h: number): number {
    spend(60 + 14 * n);
    for (let s = 1; s < END; s++) {
      const at = s === END - 1 ? lastPoint : point;
      locate(at, s, h);
      rates(state.t + NODES[s] * h, at, stages[s]);
    }
    locate(next, END, h);
    combine(error, ERROR_5, h);
    combine(coarse, ERROR_3, h);
    let fifth = 0;
    let third = 0;
    for (let i = 0; i < n; i++) {
      const allowed = TOLERANCE * sizeOf(state, i) + 10 * h * noise[i];
      if (!Number.isFinite(allowed)) return Infinity;
      fifth = Math.max(fifth, Math.abs(error[i]) / allowed);
      third = Math.max(third, Math.abs(coarse[i]) / allowed);
    }
    return fifth && fifth * (fifth / Math.hypot(fifth, 0.1 * third));
  }

  function complete(h: number): void {
    spend(30 + 12 * n);
    rates(state.t + h, next, nextSlope);
    for (let s = END + 1; s < NODES.length; s++) {
      locate(point, s, h);
      rates(state.t + NODES[s] * h, point, stages[s]);
    }
    for (let i = 0; i < n; i++) {
      const change = next[i] - y[i];
      terms[i] = change;
      terms[n + i] = h * slope[i] - change;
      terms[2 * n + i] = 2 * change - h * (slope[i] + nextSlope[i]);
    }
    for (let k = 0; k < DENSE.length; k++) combine(terms, DENSE[k], h, (3 + k) * n);
  }

  /** The last two stages lie at the same time, so their difference shows how the rates depend on the states. */
  function fastestRate(): number {
    let rise = 0;
    let run = 0;
    for (let i = 0; i < n; i++) {
      if (peak[i] === 0) continue;
      rise += ((nextSlope[i] - stages[END - 1][i]) / peak[i]) ** 2;
      run += ((next[i] - lastPoint[i]) / peak[i]) ** 2;
    }
    return run && Math.sqrt(rise / run);
  }

  return { power: 8, longest: 1 / 280, attempt, complete, fastestRate };
}
