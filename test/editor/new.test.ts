import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fromTemplate, TEMPLATES } from "../../src/language/templates/templates.ts";
import { workings } from "../browser/support.ts";
import { runFiles, scratch } from "../support.ts";

test.for([...TEMPLATES])("the template %s runs clean, and its checks pass", async ([, template]) => {
  const { errors, warnings, cells, program } = await runFiles({
    "a.md": fromTemplate(template, "in/2-drum_shaft: #1.md"),
  });
  expect([...errors, ...warnings, ...cells.filter(({ value }) => value === false)]).toEqual([]);
  expect(program.notebooks[0].document.meta.title).toBe("Drum shaft: #1");
});

test("new writes a notebook that passes check, and never replaces a file", () => {
  const cwd = scratch({ "old.md": "mine" });
  expect(workings(["new", "job/rod"], { cwd }).status).toBe(0);
  expect(workings(["check", "job/rod.md"], { cwd }).status).toBe(0);
  for (const args of [["old.md"], ["rod.txt"], ["x.md", "--template", "none"]])
    expect(workings(["new", ...args], { cwd }).status).toBe(2);
  expect(readFileSync(path.join(cwd, "old.md"), "utf8")).toBe("mine");
  expect(readdirSync(cwd)).toEqual(["job", "old.md"]);
});
