import { Problem } from "../../language/diagnostic.ts";
import { spend } from "../../numerics/budget.ts";
import { NONE } from "../../units/dimension.ts";
import { formatValue } from "../../units/figure.ts";
import { shownUnit } from "../cells/display.ts";
import { deepen } from "../expressions/check.ts";
import { elementwise, highestRank } from "../expressions/elementwise.ts";
import { asData } from "../expressions/kinds.ts";
import { findCell } from "../names/references.ts";
import { numberType } from "../type.ts";
import type { Scalar } from "../value.ts";
import { builtin, type Builtin } from "./entry.ts";

const LONGEST_TEXT = 10_000;

export function reportFunctions(): Builtin[] {
  return [
    builtin(
      "text(x, …)",
      "Texts and values with their units, joined into one text, element by element.",
      ({ args, name, context, fail }) => {
        const all = args.map((argument) => asData(argument, name));
        const units = all.map(({ type }) =>
          type.kind === "number" ? shownUnit(type, context.tally.units) : undefined,
        );
        const digits = all.map(({ node }) => findCell(node, context.scope)?.notes.digits);
        const join = (...values: Scalar[]): string => {
          const text = values.map((value, index) => formatValue(value, units[index], digits[index])).join("");
          spend(text.length + 50 * values.length);
          return text.length <= LONGEST_TEXT
            ? text
            : fail(`this text is longer than ${LONGEST_TEXT} characters: shorten it`);
        };
        return { type: { kind: "text", rank: highestRank(all) }, evaluate: elementwise(all, context, join) };
      },
    ),
    builtin(
      "utilisation(check)",
      "Demand over capacity in a check: above 1 when it fails.",
      ({ args: [{ node }], context, fail }) => {
        const { utilisation, depth = 0 } = findCell(node, context.scope) ?? {};
        if (!utilisation)
          throw new Problem("utilisation needs the name of a check that compares sizes with < or >", node);
        deepen(context, depth, node);
        return {
          type: numberType(NONE),
          evaluate: (frame) =>
            utilisation(frame) ?? fail("this check has no utilisation, as its sides differ in sign or one is zero"),
        };
      },
    ),
  ];
}
