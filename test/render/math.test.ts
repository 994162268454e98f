import fc from "fast-check";
import { parseHTML } from "linkedom";
import { all, create } from "mathjs";
import { describe, expect, it } from "vitest";
import { toHtml } from "../../src/render/markup.ts";
import { renderMath } from "../../src/render/math/mathml.ts";
import { stepsOf } from "../../src/render/math/steps.ts";
import { splitName } from "../../src/render/math/symbol.ts";
import { stillView } from "../../src/render/view.ts";
import { formatNumber } from "../../src/units/figure.ts";
import { DEFINITIONS, expression, RUNS, VALUES } from "../expressions.ts";
import { runCalc } from "../support.ts";

const { evaluate } = create(all, { predictable: true });

/** Reads MathML as a person would: a fraction bar, a root sign and a raised position group, and nothing else does. */
function read(node) {
  const parts = [...node.children].map(read);
  switch (node.localName) {
    case "mfrac":
      return `{(${parts[0]})/(${parts[1]})}`;
    case "msup":
      return `${parts[0]}^(${parts[1]})`;
    case "msub":
      return parts.join("_");
    case "msqrt":
      return `sqrt(${parts[0]})`;
    case "mroot":
      return `cbrt(${parts[0]})`;
    default:
      if (node.textContent === "|") return node.getAttribute("form") === "prefix" ? "abs(" : ")";
      return parts.length ? parts.join("") : node.textContent.replace("\u202f", " ");
  }
}

async function shown(code, name, width = 1000) {
  const { program, ...rest } = await runCalc(code);
  const steps = stepsOf(program.notebooks[0].names.get(name), stillView(program));
  const html = (step) => `<div>${renderMath(step, width).map(toHtml).join("")}</div>`;
  return { ...rest, steps: steps.map((step) => read(parseHTML(html(step)).document.firstChild)) };
}

describe("the formula as shown", () => {
  it.each([1000, 9])(
    "means what was computed, with %d ems of room",
    { timeout: 60_000 + 100 * RUNS },
    async (width) => {
      const means = async (formula) => {
        const { steps, errors, si } = await shown(`${DEFINITIONS}\ny = ${formula}`, "y", width);
        fc.pre(errors.length === 0 && Math.abs(si("y")) > 1e-6 && Math.abs(si("y")) < 1e9);
        for (const step of steps) {
          // A fraction as a base would be misread, so the reader above must never meet one without brackets.
          expect(step).not.toMatch(/}\^/);
          const text = step
            .replaceAll("{", "(")
            .replaceAll("}", ")")
            .replace(/[⋅×]/g, "*")
            .replaceAll("−", "-")
            .replaceAll("π", "pi");
          // A wide cube root is written as a power, which mathjs cannot take below zero.
          const expected = evaluate(text, { ...VALUES });
          fc.pre(!Number.isNaN(expected) || !text.includes("^(1/3)"));
          expect(expected / si("y"), `${formula} shown as ${step}`).toBeCloseTo(1, 6);
        }
      };
      await fc.assert(fc.asyncProperty(expression, means), { seed: 3, numRuns: RUNS });
    },
  );

  it.each([
    ["a - (c + d)", "a−(c+d)", "2.5−(0.4+7)"],
    ["b^2", "b^(2)", "(−3)^(2)"],
    ["-b^2", "−b^(2)", "−(−3)^(2)"],
    ["a*b", "a⋅b", "2.5⋅(−3)"],
    ["a/c/d", "{(a)/(c⋅d)}", "{(2.5)/(0.4⋅7)}"],
    ["(a^2)^c", "(a^(2))^(c)", "(2.5^(2))^(0.4)"],
    ["(a/d)^2", "({(a)/(d)})^(2)", "({(2.5)/(7)})^(2)"],
  ])("sets %s", async (formula, ...steps) => {
    expect((await shown(`${DEFINITIONS}\ny = ${formula}`, "y")).steps).toEqual(steps);
  });

  it("puts numbers in with their units, in brackets under a power", async () => {
    expect((await shown("d = 20 mm\nA = pi*d^2/4", "A")).steps[1]).toBe("{(π⋅(20 mm)^(2))/(4)}");
  });

  it("puts a temperature into a power in kelvins", async () => {
    expect((await shown("T = 26.85 degC\nq = T^4", "q")).steps[1]).toBe("(300 K)^(4)");
  });

  it("leaves out a step that would repeat", async () => {
    expect((await shown("a = 2 m\nb = a -> mm", "b")).steps).toEqual(["a"]);
    expect((await shown("b = 2*3", "b")).steps).toEqual(["2⋅3"]);
  });

  it("shows enough digits to tell the sides of a check apart", async () => {
    expect((await shown("s = 100.001 MPa\ncheck ok: s <= 100000 kPa", "ok")).steps.at(-1)).toBe("100.001 MPa≤100 MPa");
  });
});

it.each([
  ["sigma_max", "σ", "max"],
  ["M_st_full", "M", "st,full"],
  ["Delta_phi", "Δ", "φ"],
  ["Р_дв", "Р", "дв"],
  ["_x", "_x", ""],
])("sets the name %s", (name, base, subscript) => expect(splitName(name)).toEqual({ base, subscript }));

it.each([
  [730.8135, "730.8"],
  [12527.4, "12\u202f527"],
  [0.000012341, "1.234×10⁻⁵"],
  [9999.96, "10\u202f000"],
  [-0.5, "−0.5"],
  [2.1e11, "2.1×10¹¹"],
])("writes %d with four digits", (value, text) => expect(formatNumber(value)).toBe(text));
