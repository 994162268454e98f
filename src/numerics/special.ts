import { spend } from "./budget.ts";
import { EvaluationError } from "./errors.ts";
import { mathjs } from "./mathjs.ts";

/** Beyond this, 1 − erf would lose digits that the continued fraction keeps. */
const TAIL = 2.5;
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

export function erf(x: number): number {
  spend(5);
  return mathjs().erf(x);
}

export function normalPdf(z: number): number {
  return Math.exp((-z * z) / 2) / ROOT_TWO_PI;
}

export function normalCdf(z: number): number {
  if (Math.abs(z) < TAIL) return (1 + erf(z / Math.SQRT2)) / 2;
  const tail = normalPdf(z) * millsRatio(Math.abs(z));
  return z < 0 ? tail : 1 - tail;
}

export function normalQuantile(p: number): number {
  if (!(p > 0 && p < 1)) {
    throw new EvaluationError("a quantile needs a probability above 0 and below 1: write 95 % or 0.95, for example");
  }
  if (p > 0.5) return -normalQuantile(1 - p);
  const inTail = p < 0.006;
  let z = inTail ? -Math.sqrt(-2 * Math.log(p)) : 0;
  for (let iteration = 0; iteration < 30; iteration++) {
    const step = inTail ? tailStep(z, p) : (erf(z / Math.SQRT2) / 2 + (0.5 - p)) / normalPdf(z);
    z -= step;
    if (Math.abs(step) <= 1e-10 * Math.abs(z)) break;
  }
  return z;
}

/** Newton's step on the logarithm of the probability, which is nearly a parabola and cannot underflow. */
function tailStep(z: number, p: number): number {
  const ratio = millsRatio(-z);
  return (Math.log(ratio / ROOT_TWO_PI) - (z * z) / 2 - Math.log(p)) * ratio;
}

/** The upper tail over the density, by Laplace's continued fraction. */
function millsRatio(z: number): number {
  const terms = Math.ceil(12 + 450 / (z * z));
  spend(terms / 2);
  let denominator = z;
  for (let k = terms; k > 0; k--) denominator = z + k / denominator;
  return 1 / denominator;
}
