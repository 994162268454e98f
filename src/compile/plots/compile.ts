import { Problem } from "../../language/diagnostic.ts";
import type { StatementOf } from "../../language/statements.ts";
import { explainUnknownUnit, tryParseUnit } from "../../units/parse.ts";
import { describeDimension } from "../../units/quantities.ts";
import { PLAIN } from "../../units/unit.ts";
import { convert } from "../cells/display.ts";
import type { Context } from "../expressions/context.ts";
import type { Cell } from "../program.ts";
import { describeType, type NumberType, type Typed } from "../type.ts";
import { checkOver, type Over } from "./abscissa.ts";
import { isLogarithmic, readOptions, textOf, type Options } from "./annotations.ts";
import { addOverlays } from "./overlays.ts";
import { groupPanels } from "./panels.ts";
import type { Plan, Style } from "./plan.ts";
import { checkSeries } from "./series.ts";

/** The cell's value is a `Plan`. Nothing is computed until that is sampled. */
export function compilePlot(statement: StatementOf<"plot">, context: Context): Typed & Pick<Cell, "sweeps"> {
  const options = readOptions(statement.annotations);
  const over = checkOver(statement, context);
  const series = statement.series.map((item) => checkSeries(item, over));
  const panels = groupPanels(series, statement.target, context);
  const style = styleOf(options, over, statement);
  const x = typeOfX(options, over, context);
  const overlays = addOverlays(options, panels, style.bars ? undefined : x, context);
  const samples = options.get("samples")?.[0].value;
  const xName = textOf(options, "x");
  const plan: Plan = {
    abscissa: over.abscissa,
    x: {
      label: xName === undefined ? over.label : { given: xName },
      unit: x?.unit ?? PLAIN,
      cell: options.has("xunit") ? undefined : over.cell,
      log: isLogarithmic(options, "x") && !style.bars,
    },
    panels: panels.map(({ type, cell, utilisation, ...rest }, index) => ({
      y: {
        label: { given: textOf(options, "y", index) ?? (utilisation ? "Utilisation" : undefined) },
        unit: type.unit ?? PLAIN,
        cell,
        log: isLogarithmic(options, "y"),
      },
      ...rest,
    })),
    ...overlays,
    style,
    samples: samples?.type === "number" ? samples.value : undefined,
  };
  return { type: { kind: "other" }, evaluate: () => plan, sweeps: over.abscissa.kind === "sweep" };
}

function styleOf(options: Options, { type, abscissa }: Over, statement: StatementOf<"plot">): Style {
  const [steps, dots, stacked] = ["steps", "dots", "stacked"].map((name) => options.has(name));
  const bars = options.has("bars") || !type || (stacked && abscissa.kind === "values");
  const clash = statement.annotations.find(({ name }) =>
    (bars ? ["steps", "dots"] : steps || stacked ? ["dots"] : []).includes(name),
  );
  if (clash)
    throw new Problem(
      `@${clash.name} does not go with ${bars ? "bars" : steps ? "@steps" : "@stacked"}: remove it`,
      clash,
    );
  if (stacked && isLogarithmic(options, "y")) {
    throw new Problem("parts do not add up on a logarithmic axis: remove @log or @stacked", statement);
  }
  return { steps, dots, bars, stacked };
}

function typeOfX(options: Options, { type }: Over, context: Context): NumberType | undefined {
  const node = options.get("xunit")?.[0].value;
  if (node?.type !== "text") return type;
  if (!type) throw new Problem("this plot has names along x, which have no unit: remove @xunit", node);
  const unit = tryParseUnit(node.value);
  if (!unit) throw new Problem(explainUnknownUnit(node.value), node);
  if (unit.dimension !== type.dimension) {
    throw new Problem(
      `x is ${describeType(type)}, but ${node.value} is ${describeDimension(unit.dimension)}: give a unit of x`,
      node,
    );
  }
  return convert({ node, type, evaluate: () => 0 }, { unit, parts: [], from: node.from, to: node.to }, context);
}
