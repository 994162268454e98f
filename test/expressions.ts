import fc from "fast-check";

export const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
export const SEED = Number(process.env.FUZZ_SEED ?? 0);
export const VALUES = { a: 2.5, b: -3, c: 0.4, d: 7 };
export const DEFINITIONS = Object.entries(VALUES)
  .map(([name, value]) => `${name} = ${value}`)
  .join("\n");

/** Well-formed formulas on plain numbers, with brackets only where they happen to fall. mathjs reads them too. */
export const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 5, depthSize: "medium" },
    fc.constantFrom(...Object.keys(VALUES), "2", "3", "0.5", "1.25", "10", "pi"),
    {
      weight: 5,
      arbitrary: fc
        .tuple(tie("expression"), fc.constantFrom(" + ", " - ", " * ", " / ", "*", "/"), tie("expression"))
        .map((parts) => parts.join("")),
    },
    { weight: 3, arbitrary: tie("expression").map((inner) => `(${inner})`) },
    tie("expression").map((inner) => `-${inner}`),
    fc
      .tuple(tie("expression"), fc.constantFrom("2", "3", "-1", "c", "(a/d)", "(1 - b)"))
      .map(([base, power]) => `${base}^${power}`),
    fc
      .tuple(fc.constantFrom("sqrt", "abs", "sin", "cos", "atan", "cbrt"), tie("expression"))
      .map(([name, inner]) => `${name}(${inner})`),
    fc
      .tuple(fc.constantFrom("min", "max"), tie("expression"), tie("expression"))
      .map(([name, x, y]) => `${name}(${x}, ${y})`),
  ),
}));
