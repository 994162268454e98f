import { expect } from "vitest";
import { samplePlot } from "../../src/engine/plots/sample.ts";
import { finish } from "../../src/engine/work.ts";
import { runCalc } from "../support.ts";

/** Samples the one plot of a calc block. */
export async function plotOf(code, set = {}) {
  return sampled(await runCalc(code, set));
}

export function sampled({ program, frame }) {
  expect(program.diagnostics.map(({ message }) => message)).toEqual([]);
  const cell = program.cells.find(({ kind }) => kind === "plot");
  const data = finish(samplePlot(program, cell, frame));
  return { program, frame, cell, data, ...data, ...data.panels[0] };
}

/** Every point of a line lies on this function, to a share of the line's height. */
export function expectOn(xs, ys, f, share = 1e-9) {
  const height = Math.max(...xs.map((x) => Math.abs(f(x))));
  expect(ys).toHaveLength(xs.length);
  expect(Math.max(...xs.map((x, i) => Math.abs(ys[i] - f(x))))).toBeLessThanOrEqual(share * height);
}

export const SHAFT = `
F = 12 kN @range 2..30 # Load
L = 1.2 m # Span
d = 70 mm @range 50..100 @step 5
M = F*L/4
sigma = M/(pi*d^3/32) -> MPa # Bending stress
sigma_allow = 160 MPa
check strong: sigma <= sigma_allow
`;

export const stress = (F = 12e3, L = 1.2, d = 0.07) => (8 * F * L) / (Math.PI * d ** 3);
