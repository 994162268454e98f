import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { Failure } from "../../src/compile/value.ts";
import { runCells } from "../../src/engine/evaluate.ts";
import { downstream } from "../../src/engine/graph.ts";
import { isSettable } from "../../src/engine/inputs.ts";
import { near, runPath } from "../support.ts";

// Each line of a reference is one cell, with its value in SI. The references are model-derived, by a program that
// shares no code with the product; no licensed engineer has reviewed them.
const folder = new URL("reference/", import.meta.url);

describe.each(readdirSync(folder).map((file) => path.parse(file).name))("%s", (book) => {
  let running;
  const run = () => (running ??= runPath(`notebooks/${book}`));

  it("has no error and no warning", async () => {
    const { errors, warnings } = await run();
    expect([...errors, ...warnings]).toEqual([]);
  });

  it("gives the reference's values, verdicts and marks", async () => {
    const { cell } = await run();
    for (const line of readFileSync(new URL(`${book}.jsonl`, folder), "utf8")
      .trim()
      .split("\n")) {
      const { notebook, name, kind, value, approximate, verdict, claimed, note, assumed } = JSON.parse(line);
      const found = cell(`${notebook}:${name}`);
      const actual = kind === "check" ? found.value : found.si;
      expect.soft(near(actual, value, approximate ? 5e-3 : 1e-6), `${line}: got ${actual}`).toBe(true);
      expect.soft([found.kind, found.printed?.verdict, found.claimed], line).toEqual([kind, verdict, claimed]);
      expect.soft((!note || found.note) && (!assumed || found.assumed), line).toBeTruthy();
    }
  });

  it("has no slider that moves nothing, or that breaks a cell at either end", async () => {
    const { program, frame } = await run();
    for (const slider of program.cells.filter((each) => isSettable(each) && each.notes.range)) {
      const driven = downstream(program, [slider]);
      const ends = slider.notes.range.map((end) => {
        const moved = frame.with(slider.index, end);
        runCells(driven, moved);
        return driven.map(({ index }) => moved[index]);
      });
      const faults = ends.flat().flatMap((value) => (value instanceof Failure ? value.diagnostic.message : []));
      expect.soft(faults, slider.id).toEqual([]);
      const moves = driven.some(({ kind }, at) => kind !== "live" && ends[0][at] !== ends[1][at]);
      expect.soft(moves, `${slider.id} moves something`).toBe(true);
    }
  });
});

it("the tour has no error and no warning", async () => {
  const { errors, warnings, cells } = await runPath("notebooks/tour");
  expect([...errors, ...warnings]).toEqual([]);
  expect(cells.length).toBeGreaterThan(20);
});
