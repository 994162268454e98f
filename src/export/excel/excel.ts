import type { View } from "../../render/view.ts";
import { LOOKS, words, type Grid } from "./grid.ts";
import { layOut, STEPS, SUMMARY, TABLES } from "./layout.ts";
import { fillIn } from "./marks.ts";
import { summaryRows } from "./summary.ts";
import { writeWorkbook } from "./write.ts";

/** Inputs, and formulas that refer to them, in the units shown. `name` titles a book that has no index. */
export function exportExcel(view: View, name: string): Promise<Uint8Array> {
  const grids = makeGrids(view, name);
  const order = [...grids.keys()].filter((sheet) => sheet !== TABLES && sheet !== STEPS);
  return writeWorkbook(
    grids,
    [...order, TABLES, STEPS].filter((sheet) => grids[sheet].rows.length > (grids[sheet].sticky ?? 0)),
  );
}

function makeGrids(view: View, name: string): Grid[] {
  const layout = layOut(view);
  const marked = fillIn(view, layout);
  const steps = marked.steps.rows.map(({ owner, formulas }) => [
    words(owner),
    ...formulas.map((formula) => ({ formula })),
  ]);
  const heading = [
    [words("Steps", LOOKS.title)],
    [words("Parts of other sheets’ formulas: lookups, long formulas, and the tests for values that are out of date.")],
    [words("First needed by", LOOKS.header), words("Value", LOOKS.header)],
  ];
  return layout.grids
    .with(SUMMARY, { ...layout.grids[SUMMARY], rows: summaryRows(view, name, layout, marked) })
    .with(STEPS, { ...layout.grids[STEPS], rows: steps.length ? [...heading, ...steps] : [] });
}
