import { spend } from "../budget.ts";
import { type Method, roundingOf, sizeOf, type State } from "./state.ts";
import { DENSE, ERROR_3, ERROR_5, NODES, STAGES } from "./tableau.ts";

const TOLERANCE = 1e-10;
const END = 12;

/** Dormand and Prince's explicit Runge–Kutta method of order 8. */
export function explicitMethod(state: State): Method {
  const { rates, y, slope, next, nextSlope, error, terms, peak, floor } = state;
  const n = y.length;
  const stages = NODES.map((_, s) => (s === 0 ? slope : s === END ? nextSlope : new Float64Array(n)));
  const [point, lastPoint, coarse, zero] = [0, 1, 2, 3].map(() => new Float64Array(n));
  const highTerms = DENSE.map((_, k) => terms.subarray((3 + k) * n, (4 + k) * n));

  function locate(out: Float64Array, s: number, h: number): void {
    combine(out, y, stages, STAGES[s], h);
  }

  function attempt(h: number): number {
    spend(60 + 14 * n);
    for (let s = 1; s < END; s++) {
      const at = s === END - 1 ? lastPoint : point;
      locate(at, s, h);
      rates(state.t + NODES[s] * h, at, stages[s]);
    }
    locate(next, END, h);
    combine(error, zero, stages, ERROR_5, h);
    combine(coarse, zero, stages, ERROR_3, h);
    let fifth = 0;
    let third = 0;
    for (let i = 0; i < n; i++) {
      const allowed = TOLERANCE * sizeOf(state, i) + roundingOf(state, i, h);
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
    for (let k = 0; k < DENSE.length; k++) combine(highTerms[k], zero, stages, DENSE[k], h);
  }

  /** The last two stages lie at the same time, so their difference shows how the rates depend on the states. */
  function fastestRate(): number {
    let rise = 0;
    let run = 0;
    for (let i = 0; i < n; i++) {
      const size = Math.max(peak[i], floor[i]) || Infinity;
      rise += ((nextSlope[i] - stages[END - 1][i]) / size) ** 2;
      run += ((next[i] - lastPoint[i]) / size) ** 2;
    }
    return run && Math.sqrt(rise / run);
  }

  return { power: 8, longest: 1 / 280, attempt, complete, fastestRate };
}

/** out = base + h·Σ weight·stage. Most of the time goes here, so it takes four stages in each pass. */
function combine(out: Float64Array, base: Float64Array, stages: Float64Array[], weights: number[], h: number): void {
  const n = out.length;
  const first = h * weights[0];
  const slope = stages[0];
  for (let i = 0; i < n; i++) out[i] = first * slope[i];
  let s = 1;
  while (s < weights.length && weights[s] === 0) s++;
  for (; s + 3 < weights.length; s += 4) {
    const a = stages[s],
      b = stages[s + 1],
      c = stages[s + 2],
      d = stages[s + 3];
    const p = h * weights[s],
      q = h * weights[s + 1],
      r = h * weights[s + 2],
      u = h * weights[s + 3];
    for (let i = 0; i < n; i++) out[i] += p * a[i] + q * b[i] + r * c[i] + u * d[i];
  }
  for (; s < weights.length; s++) {
    const stage = stages[s];
    const weight = h * weights[s];
    for (let i = 0; i < n; i++) out[i] += weight * stage[i];
  }
  for (let i = 0; i < n; i++) out[i] += base[i];
}
