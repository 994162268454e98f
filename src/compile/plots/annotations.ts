import { Problem } from "../../language/diagnostic.ts";
import type { Annotation, Item } from "../../language/statements.ts";
import { nearest } from "../../units/nearest.ts";
import { ANNOTATIONS, type AnnotationSpec } from "../cells/annotations.ts";
import type { Notes } from "../program.ts";

export interface PlotAnnotationSpec extends AnnotationSpec {
  /** What follows its name. */
  readonly takes: "nothing" | "text" | "texts" | "axes" | "count" | "values" | "ranges" | "pair";
}

/** The items of each annotation that is given. */
export type Options = ReadonlyMap<string, readonly Item[]>;

export const MOST_SAMPLES = 5000;

/** The checker and the editor's completion read this one table. */
export const PLOT_ANNOTATIONS: ReadonlyMap<string, PlotAnnotationSpec> = new Map(
  Object.entries<PlotAnnotationSpec>({
    title: { takes: "text", example: '@title "Stress against load"', help: "A title over the plot." },
    x: { takes: "text", example: '@x "Crank angle"', help: "Names the x axis." },
    y: { takes: "texts", example: '@y "Stress"', help: "Names the y axis; with several texts, that of each panel." },
    xunit: { takes: "text", example: '@xunit "mm"', help: "The unit of the x axis." },
    log: { takes: "axes", example: "@log x, y", help: "Logarithmic axes; with no axis named, y." },
    yrange: { takes: "ranges", example: "@yrange 0..200", help: "The ends of the y axis." },
    limit: { takes: "values", example: '@limit 160 MPa as "Allowed"', help: "A labelled rule at a value of y." },
    mark: { takes: "values", example: '@mark 50 Hz as "Mains"', help: "A labelled rule at a value of x." },
    band: {
      takes: "ranges",
      example: '@band 20..40 as "Usual"',
      help: "Shades a range of y, or of x if only that fits.",
    },
    xband: { takes: "ranges", example: '@xband 20..40 as "Resonance"', help: "Shades a range of x." },
    points: {
      takes: "pair",
      example: '@points t.x, t.y as "Measured"',
      help: "Lays points over the plot: their x, then their y.",
    },
    steps: { takes: "nothing", example: "@steps", help: "Draws staircases." },
    dots: { takes: "nothing", example: "@dots", help: "Draws points with no line." },
    bars: { takes: "nothing", example: "@bars", help: "Draws bars." },
    stacked: { takes: "nothing", example: "@stacked", help: "Stacks the series on each other." },
    samples: { takes: "count", example: "@samples 500", help: "How many values of x are computed." },
    ref: { ...ANNOTATIONS.get("ref")!, takes: "text" },
    note: { ...ANNOTATIONS.get("note")!, takes: "text" },
    hide: { ...ANNOTATIONS.get("hide")!, takes: "nothing" },
    checked: { ...ANNOTATIONS.get("checked")!, takes: "text" },
  }),
);

const REPEATABLE = new Set(["values", "ranges", "pair"]);

/** Checks the form of each annotation. Those that are given several times are joined. */
export function readOptions(annotations: readonly Annotation[]): Options {
  const options = new Map<string, readonly Item[]>();
  for (const annotation of annotations) {
    const { name, items } = annotation;
    const spec = PLOT_ANNOTATIONS.get(name);
    if (!spec) {
      const near = nearest(name, PLOT_ANNOTATIONS.keys());
      const cure = near ? `did you mean @${near}?` : `it takes ${[...PLOT_ANNOTATIONS.keys()].join(", ")}`;
      throw new Problem(`a plot has no annotation @${name}: ${cure}`, annotation);
    }
    if (options.has(name) && !REPEATABLE.has(spec.takes))
      throw new Problem(`@${name} is given twice: remove one`, annotation);
    if (!fits(spec, items)) {
      const cause = spec.takes === "count" ? `takes a whole number from 2 to ${MOST_SAMPLES}` : "cannot be read";
      throw new Problem(`@${name} ${cause}: write it as ${spec.example}`, annotation);
    }
    options.set(name, [...(options.get(name) ?? []), ...items]);
  }
  return options;
}

export function textOf(options: Options, name: string, index = 0): string | undefined {
  const value = options.get(name)?.[index]?.value;
  return value?.type === "text" ? value.value : undefined;
}

export function isLogarithmic(options: Options, axis: "x" | "y"): boolean {
  const items = options.get("log");
  return items?.length === 0
    ? axis === "y"
    : Boolean(items?.some(({ value }) => value.type === "name" && value.name === axis));
}

/** What a plot has in common with other cells. */
export function plotNotes(annotations: readonly Annotation[]): Notes {
  const options = readOptions(annotations);
  const [title, ref, note, checked] = ["title", "ref", "note", "checked"].map((name) => textOf(options, name));
  return { title, ref, note, checked, hide: options.has("hide") || undefined };
}

function fits({ takes }: PlotAnnotationSpec, items: readonly Item[]): boolean {
  if (items.some(({ until }) => Boolean(until) !== (takes === "ranges"))) return false;
  if (!REPEATABLE.has(takes) && items.some(({ label }) => label !== undefined)) return false;
  const values = items.map(({ value }) => value);
  const [first] = values;
  switch (takes) {
    case "nothing":
      return !first;
    case "text":
      return values.length === 1 && first.type === "text";
    case "texts":
      return values.length > 0 && values.every(({ type }) => type === "text");
    case "axes":
      return values.every((value) => value.type === "name" && ["x", "y"].includes(value.name));
    case "count":
      return (
        values.length === 1 &&
        first.type === "number" &&
        Number.isInteger(first.value) &&
        first.value >= 2 &&
        first.value <= MOST_SAMPLES
      );
    case "pair":
      return values.length === 2;
    default:
      return values.length > 0;
  }
}
