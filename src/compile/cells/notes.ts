import { Problem } from "../../language/diagnostic.ts";
import type { Annotation, Item } from "../../language/statements.ts";
import type { Expression } from "../../language/syntax.ts";
import { NONE } from "../../units/dimension.ts";
import { nearest } from "../../units/nearest.ts";
import { asInterval, PLAIN, toSi } from "../../units/unit.ts";
import { createContext, warn, type Context } from "../expressions/context.ts";
import { plotNotes } from "../plots/annotations.ts";
import type { Cell, Notes, Printed } from "../program.ts";
import { isData, type NumberType, type PlainType, type Type } from "../type.ts";
import type { Data, Evaluate } from "../value.ts";
import { ANNOTATIONS } from "./annotations.ts";
import { readFixed } from "./fixed.ts";
import { positionAmong } from "./solve.ts";

type Writable = { -readonly [Field in keyof Notes]: Notes[Field] };

const DEFAULT_WITHIN = 0.01;

/** In an instance, what shapes a control or audits a source belongs to the notebook's own example, and is left out. */
const KEPT_IN_INSTANCES = new Set(["digits", "hide", "folded", "ref", "note", "assumed", "checked", "required"]);

/** Reads a cell's annotations. `evaluate` gives an input's value. */
export function readNotes(cell: Cell, type: Type, evaluate: Evaluate, context: Context): Notes {
  const { statement, scope, kind } = cell;
  const checked =
    scope.owner?.notes.checked ?? scope.owner?.statement?.annotations.find(({ name }) => name === "checked");
  const notes: Writable = checked === undefined ? { ...cell.notes } : { ...cell.notes, checked: "" };
  if (kind === "plot") return { ...notes, ...plotNotes(statement!.annotations) };
  const all = (statement?.annotations ?? []).filter(({ name }) => !scope.owner || KEPT_IN_INSTANCES.has(name));
  all.forEach((annotation, index) => {
    const { name } = annotation;
    const spec = ANNOTATIONS.get(name);
    if (!spec) {
      const near = nearest(name, ANNOTATIONS.keys());
      throw new Problem(
        `unknown annotation @${name}: ${near ? `did you mean @${near}?` : `there are ${[...ANNOTATIONS.keys()].join(", ")}`}`,
        annotation,
      );
    }
    if (all.findIndex((other) => other.name === name) < index)
      throw new Problem(`@${name} is given twice: remove one`, annotation);
    if (!spec.on || spec.on.includes(kind)) Object.assign(notes, readNote(annotation, all, cell, type, evaluate));
    else if (kind !== "system")
      warn(
        context,
        `@${name} does nothing on a ${kind}: it belongs on ${spec.on[0] === "input" ? "an input" : `a ${spec.on[0]}`}`,
        annotation,
      );
  });
  return notes;
}

function readNote(
  annotation: Annotation,
  all: readonly Annotation[],
  cell: Cell,
  type: Type,
  evaluate: Evaluate,
): Notes {
  const { name, items } = annotation;
  const misuse = (cause = `@${name} cannot be read`): Problem =>
    new Problem(`${cause}: write it as ${ANNOTATIONS.get(name)!.example}`, annotation);
  if (["hide", "folded", "assumed", "required"].includes(name)) {
    if (items.length) throw misuse();
    return { [name]: true };
  }
  const { value, until } = itemFor(cell, annotation) ?? {};
  if (!value || Boolean(until) !== (name === "range")) throw misuse();
  const data = (): NumberType | PlainType => {
    if (isData(type) && type.rank === 0 && (type.kind === "number" || name === "options")) return type;
    throw new Problem(
      `@${name} needs a cell that is a single number: remove it, or give the number a cell of its own`,
      annotation,
    );
  };
  const fixed = (node: Expression, interval = false): number =>
    readFixed(node, data(), "this cell", createContext(cell.scope), interval) as number;
  switch (name) {
    case "range": {
      const range = [fixed(value), fixed(until!)] as const;
      if (range[0] >= range[1]) throw misuse("a range goes from its low end to its high end");
      return { range };
    }
    case "step":
    case "normal":
    case "uniform": {
      const share =
        value.type === "number" && value.unit?.unit.text === "%" && (data() as NumberType).dimension !== NONE;
      const size = share ? (value.value / 100) * Math.abs(evaluate([]) as number) : fixed(value, true);
      if (size < 0 || (size === 0 && name === "step")) throw misuse(`@${name} needs a size above zero`);
      if (name !== "step" && all.some((other) => other.name === (name === "normal" ? "uniform" : "normal"))) {
        throw new Problem("an input has one distribution: keep @normal or @uniform", annotation);
      }
      return name === "step" ? { step: size } : { scatter: { kind: name, size } };
    }
    case "options":
      return {
        options: readFixed(value, { ...data(), rank: 1 }, "a list of options", createContext(cell.scope)) as Data[],
      };
    case "digits":
      if (value.type !== "number" || !Number.isInteger(value.value) || value.value < 1 || value.value > 15)
        throw misuse("@digits takes a whole number from 1 to 15");
      return { digits: value.value };
    case "claimed":
      if (value.type !== "name" || !["pass", "fail"].includes(value.name)) throw misuse("@claimed takes pass or fail");
      return { claimed: value.name === "pass" };
    case "within":
      if (value.type !== "number" || value.unit?.unit.text !== "%" || value.value < 0)
        throw misuse("@within needs its % sign");
      return {};
    case "printed": {
      const within = all.find((other) => other.name === "within")?.items[0]?.value;
      if (value.type !== "number") throw misuse("@printed takes one figure");
      fixed(value);
      return {
        printed: readPrinted(
          value,
          cell,
          data() as NumberType,
          within?.type === "number" ? within.value / 100 : DEFAULT_WITHIN,
        ),
      };
    }
    default:
      if (value.type !== "text") throw misuse(`@${name} takes a text in double quotes`);
      return { [name]: value.value };
  }
}

/** On a `solve` with several unknowns, `@printed` takes a figure for each. */
function itemFor(cell: Cell, { name, items }: Annotation): Item | undefined {
  const unknowns = name === "printed" && cell.statement?.type === "solve" ? cell.statement.unknowns : undefined;
  return items.length === (unknowns?.length ?? 1) ? items[unknowns ? positionAmong(unknowns, cell) : 0] : undefined;
}

function readPrinted(
  figure: Extract<Expression, { type: "number" }>,
  { kind, statement }: Cell,
  type: NumberType,
  within: number,
): Printed {
  const chosen = kind === "input" || statement?.type !== "assignment" || statement.target;
  if (!chosen && !figure.unit && type.dimension !== NONE) {
    throw new Problem(
      `a printed figure is in the cell's unit: fix that unit with ->, as in -> ${type.unit?.text}`,
      figure,
    );
  }
  const written = figure.unit?.unit ?? type.unit ?? PLAIN;
  const unit = type.heat?.weight === 0 ? asInterval(written) : written;
  const [, decimals = "", power = "0"] = /^-?\d*(?:\.(\d*))?(?:e(.+))?$/.exec(figure.digits) ?? [];
  const size = Math.abs(figure.value);
  const lastDigit = figure.digits.includes("/") ? 0 : 10 ** (Number(power) - decimals.length);
  const tolerance = Math.max(size === 0 ? lastDigit : Math.min(lastDigit, size / 2), within * size);
  return { text: figure.digits, unit, si: toSi(figure.value, unit), tolerance: tolerance * unit.factor };
}
