import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { solveBeam } from "../../src/compile/diagrams/statics.ts";
import type { Loading } from "../../src/compile/diagrams/diagram.ts";

function solve(loading: Partial<Loading>) {
  const statics = solveBeam({ span: 6, supports: [0, 6], loads: [], spreads: [], couples: [], ...loading });
  const sorted = statics.sections.toSorted((a, b) => a.moment - b.moment);
  return { ...statics, least: sorted[0], greatest: sorted.at(-1)! };
}

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 9));

describe("beam statics", () => {
  it("gives Pab/L under a point load", () => {
    const { reactions, greatest } = solve({ loads: [{ x: 2, size: 30 }] });
    expect([...reactions, greatest.x, greatest.moment]).toEqual(near(20, 10, 2, (30 * 2 * 4) / 6));
  });

  it("gives qL²/8 under a uniform load", () => {
    const { reactions, greatest } = solve({ spreads: [{ start: 0, end: 6, size: 4 }] });
    expect([...reactions, greatest.x, greatest.moment]).toEqual(near(12, 12, 3, (4 * 36) / 8));
  });

  it("finds the peak R²/2q of a part load, between its samples", () => {
    const R = (4 * 2.3 * (6 - 2.3 / 2)) / 6;
    const { greatest } = solve({ spreads: [{ start: 0, end: 2.3, size: 4 }] });
    expect([greatest.x, greatest.moment]).toEqual(near(R / 4, R ** 2 / 8));
  });

  it("pulls the far support down under a load on the overhang", () => {
    const { reactions, least } = solve({ supports: [0, 4], loads: [{ x: 6, size: 10 }] });
    expect([...reactions, least.x, least.moment]).toEqual(near(-5, 15, 4, -20));
  });

  it("jumps by a clockwise couple", () => {
    const { reactions, least, greatest } = solve({ couples: [{ x: 2, size: 12 }] });
    expect([...reactions, least.moment, greatest.moment]).toEqual(near(-2, 2, -4, 8));
  });

  it.each([
    [0, 6, -1],
    [6, 0, 1],
  ])("gives PL + qL²/2 at a clamp at %d", (fixed, tip, sense) => {
    const loading = { supports: [fixed], loads: [{ x: tip, size: 5 }], spreads: [{ start: 0, end: 6, size: 2 }] };
    const { reactions, clamp, least, greatest } = solve(loading);
    expect([...reactions, clamp, least.x, least.moment, greatest.moment]).toEqual(near(17, 66 * sense, fixed, -66, 0));
  });

  it("leaves no shear or moment from a load on a support", () => {
    const { sections } = solve({ span: 0.7, supports: [0.1, 0.7], loads: [{ x: 0.7, size: 1e5 / 3 }] });
    expect(sections.every(({ shear, moment }) => shear === 0 && moment === 0)).toBe(true);
  });

  it("has a moment that is the integral of the shear, and closes at a free end", () => {
    const [x, size] = [fc.integer({ min: 1, max: 59 }).map((n) => n / 10), fc.integer({ min: -50, max: 50 })];
    const spread = fc.tuple(x, x, size).map(([a, b, size]) => ({ start: Math.min(a, b), end: Math.max(a, b), size }));
    const loading = fc.record({
      supports: fc.uniqueArray(x, { minLength: 2, maxLength: 2 }),
      loads: fc.array(fc.record({ x, size }), { maxLength: 4 }),
      spreads: fc.array(spread, { maxLength: 3 }),
    });
    const property = fc.property(loading, (each) => {
      const { sections } = solve(each);
      let area = 0;
      const errors = sections.slice(1).map(({ x, shear, moment }, i) => {
        area += ((shear + sections[i].shear) / 2) * (x - sections[i].x);
        return Math.abs(moment - area);
      });
      expect(Math.max(...errors)).toBeLessThan(1e-6);
      expect(sections.at(-1)).toEqual({ x: 6, shear: 0, moment: 0 });
    });
    fc.assert(property, { seed: 1 });
  });
});
