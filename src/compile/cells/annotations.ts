import type { CellKind } from "../program.ts";

/** An annotation of a cell. The checker and the editor's completion read this one entry. Plots have their own. */
export interface AnnotationSpec {
  readonly example: string;
  readonly help: string;
  /** The kinds of cell on which it means something; absent for all. */
  readonly on?: readonly CellKind[];
}

const INPUT = ["input"] as const;
const VALUE = ["input", "formula"] as const;

export const ANNOTATIONS: ReadonlyMap<string, AnnotationSpec> = new Map(
  Object.entries<AnnotationSpec>({
    range: { example: "@range 15..40", help: "Gives the input a slider.", on: INPUT },
    step: { example: "@step 5", help: "The slider's step.", on: INPUT },
    options: { example: "@options [16, 20, 24]", help: "Gives the input a drop-down.", on: INPUT },
    required: { example: "@required", help: "Every use of this notebook must give this input.", on: INPUT },
    normal: { example: "@normal 5", help: "Normal scatter, with this standard deviation.", on: INPUT },
    uniform: { example: "@uniform 5", help: "Uniform scatter, with this half-width.", on: INPUT },
    digits: { example: "@digits 3", help: "Significant digits shown." },
    hide: { example: "@hide", help: "Leaves the line off the page." },
    folded: { example: "@folded", help: "Shows the instance folded at first.", on: ["instance"] },
    ref: { example: '@ref "(2.4)"', help: "Where the source has it." },
    note: { example: '@note "why it differs"', help: "A remark for the reader." },
    assumed: { example: "@assumed", help: "The source lacks this value." },
    printed: { example: "@printed 216", help: "The figure that the source prints.", on: VALUE },
    within: { example: "@within 0.05 %", help: "How close a printed figure must be, in place of 1 %.", on: VALUE },
    claimed: { example: "@claimed pass", help: "The source's verdict: pass or fail.", on: ["check"] },
    checked: { example: '@checked "why it is right"', help: "Silences this line's warnings." },
    title: { example: '@title "The boom"', help: "A diagram's caption.", on: ["diagram"] },
  }),
);
