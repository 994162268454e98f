import { expect, it } from "vitest";
import { builtinGroups } from "../../src/compile/builtins/catalogue.ts";
import { signatureOf } from "../../src/compile/builtins/entry.ts";
import { PREFIXES, UNCLEAR_UNITS, UNIT_DEFINITIONS } from "../../src/units/definitions.ts";

const GENERATED = "This page is generated from the definitions by `npm run docs`.";

const code = (text) => `\`${text}\``;
const table = (headings, rows) =>
  [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

it("docs/functions.md lists the functions as they are defined", async () => {
  const groups = Object.entries(builtinGroups()).map(
    ([title, entries]) =>
      `## ${title}\n\n${table(
        ["Function", "Gives"],
        entries.map((each) => [code(signatureOf(each)), each.help]),
      )}`,
  );
  const opening = `A function of single values works on vectors and matrices element by element. An argument marked \`?\` may be left out.
[Numerical methods](numerics.md) gives the accuracy and limits of the calculus and the matrix functions. ${GENERATED}`;
  await expect(`${["# Functions", opening, ...groups].join("\n\n")}\n`).toMatchFileSnapshot("../../docs/functions.md");
});

it("docs/units.md lists the units as they are defined", async () => {
  const row = ({ names, cyrillic, title, size: [factor, unit], prefixes = [] }) => [
    [...names, ...cyrillic].map(code).join(" "),
    title,
    unit === undefined ? "base unit" : `${Number(factor.toPrecision(12))} ${unit && code(unit)}`.trim(),
    prefixes.join(" "),
  ];
  const systems = Object.entries({ si: "SI and general", technical: "Technical", us: "US customary" }).map(
    ([system, title]) =>
      `## ${title}\n\n${table(["Written", "Name", "Size", "Prefixes"], UNIT_DEFINITIONS.filter((each) => each.system === system).map(row))}`,
  );
  const prefixes = Object.entries(PREFIXES).map(([prefix, [power, ...spellings]]) => [
    [prefix, ...spellings].map(code).join(" "),
    `1e${power}`,
  ]);
  const page = [
    "# Units",
    `[The language](language.md#units) says how units are written and combined. ${GENERATED}`,
    ...systems,
    "## Prefixes",
    "A unit takes only the prefixes listed beside it, so that a name such as `dT` is never read as one. `µ` is the same as `u`.",
    table(["Prefix", "Factor"], prefixes),
    "## Words that are refused",
    table(
      ["Word", "Instead"],
      [...UNCLEAR_UNITS].map(([word, advice]) => [code(word), advice.replaceAll("*", "\\*")]),
    ),
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("../../docs/units.md");
});
