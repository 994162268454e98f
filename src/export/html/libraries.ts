import type { Program } from "../../compile/program.ts";
import { parseParts } from "../../language/parse.ts";

/** A part of the page's code that is built on its own, and that an export carries only if it may be called. */
export interface Library {
  /** Its folder in `dist/`. */
  readonly name: string;
  readonly module: string;
  /** The variable through which the page finds it. */
  readonly global: string;
  readonly isUsed: (program: Program) => boolean;
}

/** The statements and functions that can reach mathjs. */
const NUMERICAL = /(?<![\p{L}_])(?:solve|ode|linsolve|inverse|det|erf|normal_cdf|normal_quantile)\b/u;

export const LIBRARIES: readonly Library[] = [
  {
    name: "plot",
    module: "src/render/plots/marks.ts",
    global: "workingsPlot",
    isUsed: ({ cells }) => cells.some(({ kind }) => kind === "plot"),
  },
  { name: "mathjs", module: "src/numerics/mathjs-factories.ts", global: "workingsMathjs", isUsed: isNumerical },
];

function isNumerical({ sources }: Program): boolean {
  return Object.values(sources.files).some(
    (source) =>
      source.kind === "notebook" &&
      parseParts(source.document).some(({ element }) =>
        NUMERICAL.test(source.document.text.slice(element.from, element.to)),
      ),
  );
}
