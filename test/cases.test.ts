import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { near, runCalc } from "./support.ts";

// "== title" starts a case, the lines below it are a calc block, and those that start with "?" are expectations:
//   ? [si] NAME = VALUE [~TOLERANCE] [or flagged /pattern/]     ? unit NAME /pattern/
//   ? error|warning [LINE] [/pattern/]                          ? printed NAME VERDICT
// A case that expects no error and no warning must give none. A pattern with a capital letter in it minds case.
const folder = new URL("cases/", import.meta.url);

for (const file of readdirSync(folder)) {
  describe(file, () => {
    for (const text of readFileSync(new URL(file, folder), "utf8").split(/^== /m).slice(1)) {
      const [title, ...lines] = text.trimEnd().split("\n");
      const expected = lines.filter((line) => line.startsWith("? ")).map((line) => line.slice(2));
      it(title, async () => {
        const result = await runCalc(lines.filter((line) => !line.startsWith("? ")).join("\n"));
        expect(expected.length).toBeGreaterThan(0);
        if (!expected.some((line) => /^error| or flagged /.test(line))) expect(result.errors).toEqual([]);
        if (!expected.some((line) => /^error|^warning| or flagged /.test(line))) expect(result.warnings).toEqual([]);
        for (const line of expected) judge(line, result);
      });
    }
  });
}

function judge(line, { cell, errors, warnings }) {
  const says = (pattern) => (each) => new RegExp(pattern, /[A-Z]/.test(pattern) ? "s" : "is").test(each.message);
  let found;
  if ((found = /^(error|warning)(?: (\d+))?(?: \/(.+)\/)?$/.exec(line))) {
    const [, kind, number, pattern = ""] = found;
    const all = (kind === "error" ? errors : warnings).filter((each) => !number || each.line === Number(number) + 1);
    expect.soft(all.some(says(pattern)), `${line}: ${JSON.stringify(all)}`).toBe(true);
  } else if ((found = /^unit (\S+) \/(.+)\/$/.exec(line))) {
    expect.soft(cell(found[1]).unit, line).toMatch(new RegExp(found[2]));
  } else if ((found = /^printed (\S+) (\w+)$/.exec(line))) {
    expect.soft(cell(found[1]).printed.verdict, line).toBe(found[2]);
  } else {
    const [, si, name, value, tolerance = 1e-6, flag] =
      /^(si )?(\S+) = (.+?)(?: ~(\S+))?(?: or flagged \/(.+)\/)?$/.exec(line);
    if (flag && [...errors, ...warnings].some(says(flag))) return;
    const actual = cell(name)[si ? "si" : "value"];
    expect
      .soft(near(actual, JSON.parse(value), Number(tolerance)), `${line}: got ${JSON.stringify(actual)}`)
      .toBe(true);
  }
}
