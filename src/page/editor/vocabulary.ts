import type { Completion } from "@codemirror/autocomplete";
import { builtinGroups } from "../../compile/builtins/catalogue.ts";
import { ANNOTATIONS } from "../../compile/cells/annotations.ts";
import { DIAGRAMS, ELEMENTS, type Spec } from "../../compile/diagrams/specs.ts";
import { PLOT_ANNOTATIONS } from "../../compile/plots/annotations.ts";
import { findUnit, unitNames } from "../../units/catalogue.ts";
import { findQuantity } from "../../units/quantities.ts";

// The completions that are the same in every notebook, from the tables that the checker reads.

const STATEMENTS = {
  check: "check ok: s <= s_max",
  import: 'import Q, n from "./2-drives.md"',
  show: "show Q",
  solve: "solve d from 50 mm: s(d) == s_max",
  ode: "ode x from 1 mm, t from 0 s..2 s: x' == -x/tau",
  plot: "plot s, s_max over Q",
  draw: "draw beam(span = L)",
};

export function statementWords(): Completion[] {
  return Object.entries(STATEMENTS).map(([label, info]) => ({ label, info, apply: `${label} ` }));
}

/** The words that may follow a value. They are listed so that a name or a unit is not put in their place. */
export function joiningWords(): Completion[] {
  return "and or if then else not over from with as use".split(" ").map((label) => ({ label, boost: -20 }));
}

export function functions(): Completion[] {
  const builtins = Object.values(builtinGroups()).flat();
  return [
    ...builtins.map(({ name, parameters, help }) => ({
      label: name,
      detail: `(${parameters.join(", ")})`,
      info: help,
      apply: `${name}(`,
    })),
    { label: "table", detail: '("loads.csv")', info: "A table from a CSV or xlsx file.", apply: 'table("' },
    { label: "pi", detail: "3.14159…" },
  ];
}

export function units(): Completion[] {
  return unitNames().map((label) => {
    const { title, dimension } = findUnit(label)!;
    return { label, detail: findQuantity(dimension)?.words.replace(/^an? /, ""), info: title, boost: -label.length };
  });
}

export function annotations(inPlot: boolean): Completion[] {
  return [...(inPlot ? PLOT_ANNOTATIONS : ANNOTATIONS)].map(([label, { example, help }]) => ({
    label,
    detail: example.slice(label.length + 2),
    info: help,
  }));
}

export function diagrams(): Completion[] {
  return DIAGRAMS.map(describeSpec);
}

/** The named arguments of a diagram or an element; for a sketch, its elements. */
export function argumentsOf(name: string): Completion[] {
  if (name === "sketch") return ELEMENTS.map(describeSpec);
  const parameters = [...DIAGRAMS, ...ELEMENTS].find((spec) => spec.name === name)?.parameters ?? [];
  return parameters.map(({ name, kind, help, required }) => ({
    label: name,
    detail: required ? kind : `${kind}, optional`,
    info: help,
    apply: `${name} = `,
    boost: required ? 30 : 20,
  }));
}

function describeSpec({ name, help, parameters }: Spec): Completion {
  const needed = parameters.filter(({ required }) => required).map((each) => each.name);
  return { label: name, detail: `(${needed.join(", ") || "…"})`, info: help, apply: `${name}(`, boost: 20 };
}
