import type { Cell } from "../../compile/program.ts";
import { FIELDS } from "../../render/notebook/notebook.ts";
import { titleOf } from "../../render/outline.ts";
import { checksOf } from "../../render/summary.ts";
import type { View } from "../../render/view.ts";
import { changedInputs, checkedChapters, errorsOf, leadingChapter } from "../facts.ts";
import { titleOfReport } from "../report.ts";
import { entryAt, LOOKS, words, type Entry } from "./grid.ts";
import { COLUMNS, type Layout } from "./layout.ts";
import type { Marked } from "./marks.ts";
import { reference, type Place } from "./term.ts";

/** The first sheet. Its verdicts and warnings are live. */
export function summaryRows(view: View, name: string, layout: Layout, { fixed }: Marked): Entry[][] {
  const meta = leadingChapter(view)?.document.meta ?? {};
  const section = (title: string, rows: readonly Entry[][], ...headers: string[]): Entry[][] =>
    rows.length
      ? [
          [],
          [words(title, LOOKS.heading)],
          ...(headers.length ? [headers.map((text) => words(text, LOOKS.header))] : []),
          ...rows,
        ]
      : [];
  const echo = (at: Place, look?: Entry["look"]): Entry => {
    const entry = entryAt(layout.grids, at);
    return entry.value === undefined
      ? {}
      : { value: entry.value, formula: reference(at).text, look: look ?? entry.look };
  };
  const lineOf = (cell: Cell): Place => layout.homes.get(cell)!.line;
  const named = (cell: Cell): Entry[] => [words(cell.notes.description, LOOKS.words), words(cell.name)];
  const remarkOf = (cell: Cell): Entry => echo({ ...lineOf(cell), column: COLUMNS.standing });
  const checks = checkedChapters(view).flatMap((chapter) => [
    [words(titleOf(chapter), LOOKS.group)],
    ...checksOf(chapter).map((cell) => {
      const { utilisation, spots } = layout.homes.get(cell)!;
      const verdict = spots.length ? echo({ ...lineOf(cell), column: COLUMNS.unit }) : words("no result", LOOKS.error);
      return [...named(cell), verdict, utilisation ? echo(utilisation.at, { format: '0.0" %"' }) : {}, remarkOf(cell)];
    }),
  ]);
  const changes = changedInputs(view).map(({ cell, present, own }) => [...named(cell), words(present), words(own)]);
  const values = [...fixed.keys()].map((cell) => [
    ...named(cell),
    words(layout.grids[lineOf(cell).sheet].name),
    {},
    remarkOf(cell),
  ]);
  const key = (look: Entry["look"], text: string): Entry[] => [words(text, { ...look, align: "left", wrap: true })];
  return [
    [words(titleOfReport(view, name), LOOKS.title)],
    ...(Object.keys(FIELDS) as (keyof typeof FIELDS)[])
      .filter((field) => meta[field])
      .map((field) => [words(`${FIELDS[field]}: ${meta[field]}`)]),
    ...section("How to read this workbook", [
      key(LOOKS.input, "An input. Change it, in the unit beside it."),
      key(LOOKS.result, "A formula. It follows the inputs."),
      ...(fixed.size
        ? [
            key(LOOKS.fixed, "A value only. Excel cannot compute it."),
            key(LOOKS.partial, "A formula that rests on such a value, and will not follow fully."),
          ]
        : []),
    ]),
    ...section(
      "Errors",
      errorsOf(view).map((error) => [words(error, LOOKS.error)]),
    ),
    ...section("Inputs that were changed before the export", changes, "Description", "Name", "Exported", "In the file"),
    ...section("Checks", checks, "Description", "Name", "Verdict", "Utilisation", "Remark"),
    ...section("Values that Excel cannot compute", values, "Description", "Name", "Sheet", "", "Remark"),
  ];
}
