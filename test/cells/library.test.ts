import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { runProgram } from "../../src/engine/evaluate.ts";
import { report } from "../../src/engine/report.ts";
import { PACKAGE, runCalc, runPath } from "../support.ts";

const read = (file) => readFileSync(path.join(PACKAGE, file), "utf8");
const names = readdirSync(path.join(PACKAGE, "cells")).map((file) => path.basename(file, ".md"));
const manual = read("docs/cells.md").split("\n");
const codeSpans = (text) => [...text.matchAll(/`(\w+)/g)].map(([, name]) => name);

describe.each(names)("%s", (name) => {
  const open = async () => {
    const { program } = await runPath(`cells/${name}.md`);
    return { program, cells: program.notebooks[0].cells };
  };

  test("explains itself", async () => {
    expect(read(`cells/${name}.md`)).toMatch(/^---\ntitle: .+## Range of validity.+## Worked example.+\{\{/s);
    const { cells } = await open();
    const stated = cells.filter(({ kind }) => ["input", "formula", "function", "check"].includes(kind));
    expect(stated.filter(({ notes }) => !notes.description).map((cell) => cell.name)).toEqual([]);
  });

  test("is listed in the manual with its real inputs and outputs", async () => {
    const { cells } = await open();
    const [, , , inputs, outputs] = manual.find((line) => line.startsWith(`| [${name}]`)).split("|");
    expect(codeSpans(inputs)).toEqual(cells.filter(({ notes }) => notes.required).map((cell) => cell.name));
    expect(cells.map((cell) => cell.name)).toEqual(expect.arrayContaining(codeSpans(outputs)));
  });

  test("has no error at either end of any slider", async () => {
    const { program, cells } = await open();
    for (const cell of cells) {
      for (const end of cell.notes.range ?? []) {
        const { errors } = report(program, runProgram(program, new Map([[cell, end]])), { verdicts: new Map() });
        expect(errors, `${cell.name} = ${end}`).toEqual([]);
      }
    }
  });
});

test("a figure of the worked example never stands in for a missing input", async () => {
  const { errors } = await runCalc('b = use "bearing-life" with C = 120 kN, P = 10 kN');
  expect(errors).toMatchObject([{ line: 2, message: expect.stringMatching(/missing input n\b/) }]);
});
