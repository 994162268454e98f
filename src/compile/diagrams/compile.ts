import { Problem } from "../../language/diagnostic.ts";
import type { Call, Expression } from "../../language/syntax.ts";
import { describeDimension } from "../../units/quantities.ts";
import { PLAIN, type Unit } from "../../units/unit.ts";
import type { Evaluate } from "../value.ts";
import { compileArguments, suggest, type Arguments, type CompileExpression } from "./arguments.ts";
import { buildBeam } from "./beam.ts";
import type { DiagramValue } from "./diagram.ts";
import { demand, Given, MOST_ITEMS, MOST_LABELS } from "./given.ts";
import { buildGearPair, buildSliderCrank, buildSlings, buildZones } from "./machines.ts";
import { buildBlocks, buildGantt, buildSpringChain } from "./networks.ts";
import { buildShapes } from "./shapes.ts";
import { DIAGRAMS, ELEMENTS, type Spec } from "./specs.ts";

const BUILDERS: Readonly<Record<string, (given: Given) => DiagramValue>> = {
  beam: buildBeam,
  slider_crank: buildSliderCrank,
  spring_chain: buildSpringChain,
  gear_pair: buildGearPair,
  slings: buildSlings,
  tolerance_zones: buildZones,
  gantt: buildGantt,
  blocks: buildBlocks,
};

/** Throws a `Problem` for a call that can never be drawn; the result throws an `EvaluationError` for such values. */
export function compileDiagram(call: Call, compile: CompileExpression): Evaluate<DiagramValue> {
  const name = calleeOf(call);
  if (ELEMENTS.some((element) => element.name === name)) {
    throw new Problem(`${name} is an element of a sketch: write draw sketch(${name}(…))`, call.callee);
  }
  const spec = findSpec(call, DIAGRAMS, "diagram");
  if (name === "sketch") return compileSketch(call, compile);
  const args = compileArguments(call, spec, compile);
  if (name === "tolerance_zones" && !args.has("hole") && !args.has("lower")) {
    throw new Problem("tolerance_zones has nothing to draw: give hole and shaft, or lower and upper", call.callee);
  }
  return (frame) => BUILDERS[name](new Given(args, frame));
}

function compileSketch(call: Call, compile: CompileExpression): Evaluate<DiagramValue> {
  const misfit = (place: Expression): Problem =>
    new Problem("a sketch takes only elements, as in sketch(circle(0, 0, d), line(0, 0, d, 0))", place);
  if (call.named.length > 0 || call.args.length === 0) throw misfit(call.named[0]?.name ?? call);
  const elements = call.args.map((element) => {
    if (element.type !== "call") throw misfit(element);
    const spec = findSpec(element, ELEMENTS, "element");
    return { name: spec.name, args: compileArguments(element, spec, compile) };
  });
  const unit = unitOfCoordinates(elements.map(({ args }) => args));
  return (frame) => {
    const shapes = elements.flatMap(({ name, args }) => buildShapes(name, new Given(args, frame)));
    demand(shapes.length <= MOST_ITEMS, `the sketch has ${shapes.length} elements: draw at most ${MOST_ITEMS}`);
    const labels = shapes.filter(({ kind, label }) => label || kind === "dimension").length;
    demand(labels <= MOST_LABELS, `the sketch has ${labels} labels: draw at most ${MOST_LABELS}`);
    return { kind: "sketch", shapes, unit };
  };
}

/** The unit of the first coordinate, once all are known to share its dimension. */
function unitOfCoordinates(elements: readonly Arguments[]): Unit {
  let first: { expression: Expression; words: string; unit?: Unit } | undefined;
  for (const { parameter, expression, type } of elements.flatMap((args) => [...args.values()])) {
    if (parameter.kind !== "coordinate" || type.kind !== "number" || type.zero) continue;
    const words = describeDimension(type.dimension);
    first ??= { expression, words, unit: type.unit };
    if (words === first.words) continue;
    throw new Problem(
      "this sketch mixes lengths and plain numbers: give every coordinate a unit, or none",
      expression,
      [
        { from: first.expression.from, to: first.expression.to, text: first.words },
        { from: expression.from, to: expression.to, text: words },
      ],
    );
  }
  return first?.unit ?? PLAIN;
}

function findSpec(call: Call, specs: readonly Spec[], what: string): Spec {
  const name = calleeOf(call);
  const names = specs.map((spec) => spec.name);
  if (!names.includes(name)) throw new Problem(`unknown ${what} ${name}: ${suggest(name, names)}`, call.callee);
  return specs[names.indexOf(name)];
}

function calleeOf({ callee }: Call): string {
  return callee.type === "name" ? callee.name : `.${callee.member.name}`;
}
