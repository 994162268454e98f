import { spend } from "../budget.ts";
import { type Factors, factorise, substitute } from "../linear/lu.ts";
import { rateJacobian, spectralRadius } from "./jacobian.ts";
import { type Method, roundingOf, sizeOf, type State } from "./state.ts";

/** For the cubic between the steps. The steps themselves are two orders better. */
const TOLERANCE = 1e-8;
const NODES = [(4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1];
/** The eigenvalues of the inverse of the method's matrix, γ and α ± iβ, and the change of basis to them and back. */
const [GAMMA, ALPHA, BETA] = [3.637834252744496, 2.6810828736277523, 3.050430199247411];
const TO_MODAL = [
  [4.178718591551904, 0.32768282076106237, 0.5233764454994495],
  [-4.178718591551904, -0.32768282076106237, 0.47662355450055044],
  [0.5028726349457868, -2.571926949855605, 0.5960392048282249],
];
const FROM_MODAL = [
  [0.09443876248897524, -0.1412552950209542, 0.03002919410514742],
  [0.2502131229653333, 0.20412935229379994, -0.3829421127572619],
  [1, 1, 0],
];
const MOST_ITERATIONS = 8;

interface Matrices {
  h: number;
  real: Factors;
  /** The complex system, as a real one of twice the size. */
  pair: Factors;
}

/** The implicit Radau IIA method of order 5, for stiff systems (Hairer and Wanner, section IV.8). */
export function implicitMethod(state: State): Method {
  const { rates, y, slope, next, nextSlope, error, terms } = state;
  const n = y.length;
  const vector = (): Float64Array => new Float64Array(n);
  /** The changes of the states up to each node, and the rates there. */
  const [Z, F] = [NODES.map(vector), NODES.map(vector)];
  const [point, real, pair] = [vector(), vector(), new Float64Array(2 * n)];
  let jacobian: number[][] = [];
  let jacobianTime = NaN;
  let jacobianStep = 0;
  let lastStep = 0;
  let isStale = true;
  let radius = 0;
  let matrices: Matrices | undefined;

  function attempt(h: number): number {
    for (;;) {
      // A Jacobian from a far faster phase would hide both a failure to converge and the error.
      if ((isStale || h > 10 * jacobianStep) && jacobianTime !== state.t) {
        jacobian = rateJacobian(state, h);
        radius = spectralRadius(jacobian);
        [jacobianTime, jacobianStep, matrices] = [state.t, h, undefined];
      }
      if (!matrices || Math.abs(matrices.h - h) > 1e-6 * h) matrices = factoriseFor(jacobian, h);
      isStale = true;
      if (collocate(h, matrices)) break;
      if (jacobianTime === state.t) return Infinity;
    }
    fitCubic();
    for (let i = 0; i < n; i++) point[i] = y[i] + cubic(i, 0.4);
    rates(state.t + 0.4 * h, point, F[0]);
    // The usual estimate looks only at the start, and would not see the cubic stray from a stiff state between nodes.
    return Math.max(defect(0.4, F[0], h, matrices), defect(0, slope, h, matrices));
  }

  function allowed(i: number, h: number): number {
    return TOLERANCE * sizeOf(state, i) + roundingOf(state, i, h / (1 + h * Math.abs(jacobian[i][i])));
  }

  /** Newton's iteration, with the Jacobian held fixed. */
  function collocate(h: number, factors: Matrices): boolean {
    predict(h);
    let previous = 0;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const correction = correct(h, factors);
      const rate = correction / previous;
      if (correction < 1e-6 || (rate < 1 && correction < 1 && (rate / (1 - rate)) * correction < 0.001)) {
        isStale = iteration > 3 || (iteration > 0 && rate > 0.01 && correction > 1e-4);
        return true;
      }
      if (!(correction < Infinity) || (iteration > 1 && rate >= 1)) return correction < 0.01;
      previous = correction;
    }
    return false;
  }

  /** Carries the cubic of the last step on, if that step ended here. */
  function predict(h: number): void {
    for (let s = 0; s < 3; s++) {
      const share = 1 + (NODES[s] * h) / lastStep;
      for (let i = 0; i < n; i++) Z[s][i] = lastStep ? cubic(i, share) - terms[i] : 0;
    }
    lastStep = 0;
  }

  function cubic(i: number, share: number): number {
    return share * (terms[i] + (1 - share) * (terms[n + i] + share * terms[2 * n + i]));
  }

  /** Returns the size of the correction over the error allowed. */
  function correct(h: number, factors: Matrices): number {
    spend(30 + 8 * n);
    for (let s = 0; s < 3; s++) {
      for (let i = 0; i < n; i++) point[i] = y[i] + Z[s][i];
      rates(state.t + NODES[s] * h, point, F[s]);
    }
    for (let i = 0; i < n; i++) {
      const [u, v] = [modal(1, Z, i) / h, modal(2, Z, i) / h];
      real[i] = modal(0, F, i) - (GAMMA * modal(0, Z, i)) / h;
      pair[i] = modal(1, F, i) - (ALPHA * u + BETA * v);
      pair[n + i] = modal(2, F, i) - (ALPHA * v - BETA * u);
    }
    const first = substitute(factors.real, real);
    const others = substitute(factors.pair, pair);
    let worst = 0;
    for (let i = 0; i < n; i++) {
      let most = 0;
      for (let s = 0; s < 3; s++) {
        const change = FROM_MODAL[s][0] * first[i] + FROM_MODAL[s][1] * others[i] + FROM_MODAL[s][2] * others[n + i];
        Z[s][i] += change;
        most = Math.max(most, Math.abs(change));
      }
      next[i] = y[i] + Z[2][i];
      worst = Math.max(worst, most / allowed(i, h));
    }
    return worst;
  }

  function fitCubic(): void {
    terms.fill(0);
    for (let i = 0; i < n; i++) {
      const first = (Z[0][i] / NODES[0] - Z[2][i]) / (1 - NODES[0]);
      const second = (Z[1][i] / NODES[1] - Z[2][i]) / (1 - NODES[1]);
      terms[i] = Z[2][i];
      terms[2 * n + i] = (second - first) / (NODES[1] - NODES[0]);
      terms[n + i] = first - NODES[0] * terms[2 * n + i];
    }
  }

  /** The error, over what is allowed, that follows from the cubic's slope at `share` of the step not being `rate`. */
  function defect(share: number, rate: Float64Array, h: number, factors: Matrices): number {
    spend(10 + 3 * n);
    for (let i = 0; i < n; i++) {
      real[i] = rate[i] - (terms[i] + (1 - 2 * share) * terms[n + i] + share * (2 - 3 * share) * terms[2 * n + i]) / h;
    }
    error.set(substitute(factors.real, real));
    let worst = 0;
    for (let i = 0; i < n; i++) worst = Math.max(worst, Math.abs(error[i]) / allowed(i, h));
    return worst;
  }

  function complete(h: number): void {
    rates(state.t + h, next, nextSlope);
    lastStep = h;
  }

  return { power: 4, longest: 1 / 420, attempt, complete, fastestRate: () => radius };
}

function modal(k: number, stages: Float64Array[], i: number): number {
  return TO_MODAL[k][0] * stages[0][i] + TO_MODAL[k][1] * stages[1][i] + TO_MODAL[k][2] * stages[2][i];
}

function factoriseFor(jacobian: number[][], h: number): Matrices {
  const shifted = (shift: number): number[][] =>
    jacobian.map((row, i) => row.map((entry, j) => (i === j ? shift / h : 0) - entry));
  const coupling = (i: number, value: number): number[] => jacobian.map((_, j) => (i === j ? value / h : 0));
  const block = shifted(ALPHA);
  const upper = block.map((row, i) => row.concat(coupling(i, BETA)));
  const lower = block.map((row, i) => coupling(i, -BETA).concat(row));
  return { h, real: factorise(shifted(GAMMA)), pair: factorise([...upper, ...lower]) };
}
