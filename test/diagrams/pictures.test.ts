import { describe, expect, it } from "vitest";
import { gearOutline } from "../../src/render/diagrams/gear-pair.ts";
import { distance, hatching, corners, overlaps } from "../../src/render/geometry.ts";
import { isTurnable } from "../../src/render/diagrams/render.ts";
import { toHtml } from "../../src/render/markup.ts";
import { formatValue } from "../../src/units/figure.ts";
import { inSystem } from "../../src/units/systems.ts";
import { diagramOf, labelsOf, pictureOf, textsOf } from "./draw.ts";

const us = { show: (si, unit) => formatValue(si, inSystem(unit, "us")) };

describe("the figures in a picture", () => {
  it.each([
    ["beam(4 m, distributed = 3 kN/m)", ["RA = 6 kN", "RB = 6 kN", "−6 kN", "6 kN·m at 2 m"]],
    ['beam(2 m, fixed = "left", loads = 5 kN, at = 2 m)', ["R = 5 kN", "M = 10 kN·m", "−10 kN·m"]],
    ["beam(0.3 m, loads = 1 N, at = 0.1 m + 0.2 m)", ["RA = 0 N", "RB = 1 N"]],
    // At 90° the crank, the rod and the path form a 3-4-5 triangle.
    ["slider_crank(30 mm, 50 mm, 90 deg)", ["s = 40 mm", "stroke 60 mm"]],
    // √(20² − 12²) − √(13² − 12²)
    ["slider_crank(3.5 mm, 16.5 mm, offset = 12 mm)", ["stroke 11 mm"]],
    ["gear_pair([20, 50], 2 mm, 60 deg, speed = 1000 rpm)", ["d = 80 mm", "a = 140 mm", "n = 400 rpm"]],
    ["slings(2 m, 30 deg, weight = 10 kN)", ["S = 10 kN", "leg 1.155 m"]],
    ["slings(4 m, 60 deg, depth = 3 m, weight = 10 kN)", ["S = 2.887 kN", "leg 5 m", "4.33 m"]],
    ["tolerance_zones([0, 25] um, [43, 59] um)", ["Interference fit: 18 µm to 59 µm"]],
    ["tolerance_zones([0, 25] um, [-25, -9] um)", ["Clearance fit: 9 µm to 50 µm"]],
    ["tolerance_zones([0, 25] um, [2, 18] um)", ["Transition fit: 23 µm of clearance to 18 µm of interference"]],
    ["spring_chain([1, 2] kg, 5 N/m, modes = [[-4, 2]], frequencies = 3 Hz)", ["−0.5", "3 Hz", "5 N/m"]],
    ["sketch(dimension(0, 0, 30 mm, 40 mm))", ["50 mm"]],
    ['sketch(dimension(0, 0, 30 mm, 40 mm, side = ["below", "left"]))', ["30 mm", "40 mm"]],
  ])("%s", async (call, texts) => expect(textsOf(await pictureOf(call))).toEqual(expect.arrayContaining(texts)));

  it("names the critical jobs, and the ranges that leave their window", async () => {
    const words = async (call: string) => (await pictureOf(call)).attributes["aria-label"];
    expect(await words('gantt([1, 1, 2], [2, 3, 3], [2, 4, 3] h, ["a", "b", "c"])')).toMatch(
      /take 5\sh. Critical: a; c$/,
    );
    expect(await words("tolerance_zones(lower = [1, 2, 3] um, upper = [4, 5, 6] um, window = [2, 5] um)")).toMatch(
      /: 1, 3$/,
    );
  });

  it("follows the reader's units, on an axis too", async () => {
    expect(textsOf(await pictureOf("slider_crank(25.4 mm, 100 mm)", us))).toContain("stroke 2 in");
    expect(textsOf(await pictureOf("tolerance_zones(lower = 0, upper = 254 mm)", us))).toEqual(
      expect.arrayContaining(["in", "10"]),
    );
  });

  it("turns a slider-crank without changing its frame", async () => {
    const call = "slider_crank(30 mm, 100 mm, 90 deg, force = 1 kN)";
    expect([await diagramOf(call), await diagramOf("beam(1 m)")].map(isTurnable)).toEqual([true, false]);
    expect(textsOf(await pictureOf(call, { phase: Math.PI / 2 }))).toContain("s = 60 mm");
    const frames = new Set();
    for (let phase = 0; phase < 6.3; phase += 0.27) frames.add((await pictureOf(call, { phase })).attributes.viewBox);
    expect(frames.size).toBe(1);
  });
});

describe("geometry", () => {
  it("cuts teeth that are half a pitch thick, between the root and the tip circle", () => {
    const outline = gearOutline([0, 0], 100, 20, 10, Math.PI / 9, 0);
    const radii = outline.map((point) => distance(point, [0, 0]));
    expect([Math.min(...radii), Math.max(...radii)]).toEqual([expect.closeTo(87.5), expect.closeTo(110)]);
    const [a, b] = outline.filter((_, i) => Math.abs(radii[i] - 100) < 1e-9);
    expect(distance(a, b)).toBeCloseTo(200 * Math.sin(Math.PI / 40));
  });

  it("hatches an area evenly", () => {
    const length = hatching(corners([0, 0, 200, 100]), 10).reduce((sum, [a, b]) => sum + distance(a, b), 0);
    expect((length * 10) / Math.SQRT2).toBeCloseTo(200 * 100);
  });

  it("turns a rectangle about its centre, and repeats an element for a vector", async () => {
    const { shapes } = await diagramOf("sketch(rect(0, 0, 4, 2, angle = 90 deg), circle([1, 2, 3], 0, 1))");
    expect(shapes[0].points[0]).toEqual([expect.closeTo(3), expect.closeTo(-1)]);
    expect(shapes.slice(1).map(({ points }) => points[0][0])).toEqual([0.5, 1.5, 2.5]);
  });
});

describe("from the least value to the greatest, labels stay apart and in the picture", () => {
  it.each([
    'beam(10 m, supports = [0, 1 + 9*#]*1 m, loads = [253, 1e3*#, -3]*1 kN, at = [#, 1, 0.99]*10 m, names = ["Wheel", "Q", "P"], distributed = 2 kN/m, couples = 5 kN*m, couples_at = #*5 m)',
    "beam(1 m, loads = #*1 N, at = 0)",
    "slider_crank(1 mm + #*98 mm, 100 mm, #*400 deg, force = 10 MN)",
    'spring_chain([1, 1e4*#, 3, 4, 5]*1 kg*m^2, [1, 2, 3, 4, 5] MN*m/rad, ends = [[1, 2], [2, 3], [2, 4], [2, 5], [0, 1]], names = ["Motor", "Gear train", "Left flywheel", "Right flywheel", "Brake"], modes = [[1, #, -#, 0, 2]])',
    "gear_pair([4 + round(400*#), 17], 2 mm, speed = 1450 rpm)",
    'slings(11 m, 2 deg + #*86 deg, depth = 4 m, weight = 68.6 kN, name = "Frame of the roller table")',
    "tolerance_zones([0, 25]*1 um, ([-100, -99] + 200*#)*1 um, nominal = 350 mm)",
    "tolerance_zones(lower = [0, 1]*#*1 um, upper = [2, 3]*#*1 um, window = [1, 1.1]*#*1 um)",
    "gantt([1, 1, 2], [2, 3, 3], [2, 4, 0]*#*1000 h)",
    'blocks(["Motor", "Synchronising coupling", "Gearbox", "Wheel"], links = [[1, 2], [2, 3], [3, 4], [4, 1]], link_labels = [text(#*1e5 N*m), "a long remark on this link", "", "back"])',
    'sketch(rect(0, 0, 1, 20*#, "A long name for a body"), arrow(-1, 0, 0, 0, "The force from the left"), label(1, [0, #, 2*#], ["one", "two", "three"], side = "right"), dimension(0, 0, 1, 0, side = "below"))',
    'sketch(label(0, #, "alone"))',
  ])("%s", async (call) => {
    for (const share of [0, 0.01, 0.3, 0.5, 0.77, 1]) {
      const picture = await pictureOf(call.replaceAll("#", `(${share})`));
      const [left, top, width, height] = String(picture.attributes.viewBox).split(" ").map(Number);
      const boxes = labelsOf(picture);
      expect(toHtml(picture)).not.toMatch(/NaN|Infinity|undefined| id=| style=/);
      expect(width).toBeLessThan(650);
      expect(boxes.filter(({ box }, i) => boxes.slice(0, i).some((other) => overlaps(box, other.box)))).toEqual([]);
      expect(
        boxes.filter(({ box: [a, b, c, d] }) => a < left || b < top || c > left + width || d > top + height),
      ).toEqual([]);
    }
  });
});
