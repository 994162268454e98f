import { token, type Box } from "./box.ts";

const NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega";
const LETTERS = "αβγδεζηθικλμνξοπρστυφχψω";

const GREEK = new Map([
  ...NAMES.split(" ").flatMap((name, index): [string, string][] => [
    [name, LETTERS[index]],
    [name[0].toUpperCase() + name.slice(1), LETTERS[index].toUpperCase()],
  ]),
  ["eps", "ε"],
  ["lam", "λ"],
]);

/** `sigma_max` is σ with the subscript max; further parts join the subscript after commas. */
export function splitName(name: string): { base: string; subscript: string } {
  const parts = name.split("_");
  if (parts.includes("")) return { base: name, subscript: "" };
  const [base, ...rest] = parts.map((part) => part.replace(/^[a-z]+(?=\d*$)/i, inGreek));
  return { base, subscript: rest.join(",") };
}

export function symbolBox(name: string): Box {
  const { base, subscript } = splitName(name);
  const main = token([...base].length === 1 ? "letter" : "word", base);
  return subscript ? { kind: "subscript", base: main, index: token("word", subscript) } : main;
}

/** A long Greek name is also known after a capital or a d: `Hbeta`, `dsigma`. */
function inGreek(word: string): string {
  const joined = /^[A-Zd](?:[a-z]{4,}|tau|phi|rho)$/.test(word) && GREEK.get(word.slice(1));
  return GREEK.get(word) ?? (joined ? word[0] + joined : word);
}
