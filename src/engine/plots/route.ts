import type { Plan, Series } from "../../compile/plots/plan.ts";
import type { Cell, Program } from "../../compile/program.ts";
import { slice } from "../graph.ts";

/** How a change of x reaches the series of a sweep or an interval. */
export interface Route {
  /** The slot of the frame that holds x. */
  readonly slot: number;
  /** To be recomputed at each x. */
  readonly cells: readonly Cell[];
  /** The series that depend on x, or are parts of a stack. */
  readonly series: readonly Series[];
  /** All else that these are computed from. */
  readonly given: readonly Cell[];
}

const routes = new WeakMap<Plan, Route>();

export function routeOf(program: Program, plan: Plan): Route {
  if (!routes.has(plan)) routes.set(plan, findRoute(program, plan));
  return routes.get(plan)!;
}

function findRoute(program: Program, { abscissa, panels, style }: Plan): Route {
  const all = panels.flatMap((panel) => panel.series);
  const swept = abscissa.kind === "sweep" ? [abscissa.cell] : [];
  const cells = slice(
    program,
    swept,
    all.flatMap(({ value }) => value.reads),
  );
  const moving = new Set([...swept, ...cells]);
  const series = all.filter(
    ({ local, limit, value }) => local || (style.stacked && !limit) || value.reads.some((cell) => moving.has(cell)),
  );
  const given = new Set([...series.flatMap(({ value }) => value.reads), ...cells.flatMap(({ inputs }) => inputs)]);
  // A function has no value that would show a change in the cells that its body reads.
  for (const { kind, inputs } of given) if (kind === "function") for (const input of inputs) given.add(input);
  const slot = abscissa.kind === "interval" ? abscissa.slot : swept[0].index;
  return { slot, cells, series, given: [...given].filter((cell) => !moving.has(cell)) };
}
