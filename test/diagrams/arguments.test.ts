import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { DIAGRAMS, ELEMENTS, STYLES } from "../../src/compile/diagrams/specs.ts";
import { faultOf } from "./draw.ts";

describe("a call that can never be drawn", () => {
  it.each([
    ["baem(span = 1 m)", "did you mean beam?"],
    ["beam(spam = 1 m)", "did you mean span?"],
    ["beam(loads = 1 N, at = 1 m)", "beam needs span"],
    ["beam(1 m, span = 2 m)", "span is given twice"],
    ["beam(span = 1 kN)", "span must be a length, but this is a force"],
    ["beam(span = [1, 2] m)", "span takes one value"],
    ["beam(span = 1 m, loads = 1 N)", "loads needs at"],
    ['beam(span = 1 m, fixed = "lfet")', "did you mean left?"],
    ['beam(span = 1 m, fixed = "left", supports = [0, 1] m)', "cannot both be given"],
    ["slings(width = 1 m, angle = 45)", "write 45 deg"],
    ["blocks(labels = [1, 2])", "labels must be a text"],
    ["tolerance_zones()", "give hole and shaft"],
    ["circle(0, 0, 1)", "write draw sketch(circle"],
    ["sketch(1)", "takes only elements"],
    ["sketch(cirle(0, 0, 1))", "did you mean circle?"],
    ["sketch(circle(0, 0, 1 m), line(0, 0, 1, 1))", "mixes lengths and plain numbers"],
    ['sketch(circle(0, 0, 1, style = "thin dahsed"))', "did you mean dashed?"],
  ])("%s", async (call, message) => expect(await faultOf(call)).toContain(message));
});

describe("values that cannot be drawn", () => {
  it.each([
    ["beam(span = 0)", "span must be above zero"],
    ["beam(span = 1 m, loads = 1 N, at = 2 m)", "off the beam"],
    ["beam(span = 1 m, loads = [1, 2] N, at = 1 m)", "at needs one value for each of the loads (2), but has 1"],
    ["beam(span = 1 m, supports = [1, 1] m)", "would tip"],
    ["slider_crank(crank = 2 m, rod = 1 m)", "make the rod longer"],
    ["slider_crank(crank = 1 m, rod = 2 m, offset = -1.5 m)", "plus the offset"],
    ["spring_chain([1, 2, 3] kg, 1 N/m)", "take 2 to 4 springs"],
    ["spring_chain([1, 2] kg, 1 N/m, ends = [[1, 3]])", "from 0 to 2"],
    ["spring_chain([1, 2] kg, 1 N/m, modes = [[1], [2]])", "transpose"],
    ["gear_pair([20.5, 40], 2 mm)", "whole numbers"],
    ["slings(1 m, 90 deg)", "between 0° and 90°"],
    ["tolerance_zones(hole = [25, 0] um, shaft = [1, 2] um)", "swap them"],
    ['blocks(["a", "b"], grid = [[1, 1]])', "place each block once"],
    ["sketch(circle([1, 2], [1, 2, 3], 1))", "but has 3"],
    ['sketch(circle(0, 0, 1, style = if 1 < 2 then "dahsed" else ""))', "did you mean dashed?"],
  ])("%s", async (call, message) => expect(await faultOf(call)).toContain(message));
});

it("has every diagram, element, argument and style in the manual", () => {
  const manual = readFileSync("docs/diagrams.md", "utf8");
  const quoted = new Set(manual.match(/`[^`\n]+`/g)!.flatMap((code) => code.match(/\w+/g) ?? []));
  const names = [...DIAGRAMS, ...ELEMENTS].flatMap((spec) => [spec, ...spec.parameters].map(({ name }) => name));
  expect([...names, ...STYLES].filter((name) => !quoted.has(name))).toEqual([]);
});
