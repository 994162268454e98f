const FORMS = [(x) => `${x}*1.001 + F`, (x) => `${x}*L/(L + a)`, (x) => `(${x} + F)/2`, (x) => `${x} - F*a/L`];

/** The values of `L` and `a`, in metres. */
export const [L, A] = [2, 0.05];

/** Formulas that each read the one before, in a syntax that all the peers share. `nameOf` counts from 1. */
export function chainOf(count, nameOf = (number) => `x${number}`) {
  return Array.from({ length: count }, (_, at) => FORMS[at % FORMS.length](at ? nameOf(at) : "F"));
}

/** A notebook with the inputs `F`, `L` and `a`, then the lines `above`, then the cells `x1`, `x2`, … */
export function chainNotebook(count, above = []) {
  const inputs = ["F = 10 kN @range 1..20 @step 0.01", `L = ${L} m`, `a = ${A} m`];
  return calc([...inputs, ...above, ...chainOf(count).map((formula, at) => `x${at + 1} = ${formula}`)]);
}

export function calc(lines) {
  return ["```calc", ...lines, "```", ""].join("\n");
}
