import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { splitStatements } from "../../src/language/parser/split.ts";
import { calc } from "../support.ts";

const read = (file) => readFileSync(new URL(file, import.meta.url), "utf8");
const WORDS = /[\p{L}_][\p{L}\d_]*|\d+(?:\.\d+)?|[^]/gu;
const EXTREMES = "0 (-1) 1 2 0.5 1000 1e-9 1e9 1e-300 1e300 1e308 5e-324 [0] [1,2,3] [[1,2],[3,4]]".split(" ");

/** The files that the statements of `OTHERS` name. */
export const FILES = {
  "own.md": calc('F = 1 kN @required\nA = 10 mm^2\ns = F/A -> MPa\ncheck ok: s <= 160 MPa\nt = table("t.csv")'),
  "t.csv": "name,P [kW],n [rpm]\nA,5.5,960\nB,7.5,1450\nC,11,2900\n",
};
const TABLE = "Table sizes: Sizes\n\n| d [mm] | m [kg] |\n|-|-|\n| 10 | 1 |\n| 20 | {{ 2 * 2 kg }} |\n\n";
const OTHERS = [
  'Q = 2 kN @range 1..5\nb = use "./own.md" with F = Q, A = 20 mm^2\ny = 2*b.s\nshow b, b.ok\nplot b.s, y over Q',
  'import s as s_0, t, ok from "./own.md"\nshow t, ok\nu = utilisation(ok)\nplot t.P over t.name @bars @limit 8 kW',
  't = table("t.csv", decimal = ".")\nP = 6 kW @range 1..12\nm = first(t, t.P >= P, last(t))\nf = filter(t, t.n > 1000 rpm)\nplot m.n over P @steps',
  "x = 15 mm @range 10..20\nm = interpolate(sizes.d, sizes.m, x)\nr = sizes[2]\nplot m over x @points sizes.d, sizes.m",
  "a = 2 m @range 1..4\nsolve x from 1 m, y from 0 m..9 m: x*y == a^2, x - y == 1 m\nplot x, y over a @samples 9",
  "k = 4 1/s^2 @range 1..9\node x from 1 mm, v from 0 m/s, t from 0 s..2 s: x' == v, v' == -k*x\ntop = maximum(x, 0 s, 2 s)\nplot x, v",
];

const cases = readdirSync(new URL("../cases/", import.meta.url))
  .flatMap((file) =>
    read(`../cases/${file}`)
      .split(/^== .*\n/m)
      .slice(1),
  )
  .map((text) => text.replace(/^\?.*\n?/gm, ""));
const figures = ["plots", "diagrams"].flatMap((page) => figuresOf(read(`../../docs/${page}.md`)));

export const token = fc.constantFrom(
  ...new Set([...cases, ...figures, ...OTHERS].join("\n").match(/[\p{L}_]+|[\d.]+|\S/gu)),
  ..."\n\n    ",
  ...["plot ", "draw ", "show ", " over ", "import ", "1e308", "\ud800"],
);

export const damagedCase = damaged(cases).map(calc);
export const damagedFigure = damaged(figures).map(calc);
export const damagedSystem = damaged(OTHERS).map((code) => TABLE + calc(code));

/** Most edits keep the grammar, so that the notebook goes on to be run and drawn. */
function damaged(seeds) {
  const swap = (pattern, choose) => (parts, at) => {
    const places = parts.flatMap((part, index) => (pattern.test(part) ? [index] : []));
    if (places.length) parts[places[at % places.length]] = choose(places.map((index) => parts[index]));
  };
  const edit = fc.oneof(
    fc.tuple(fc.nat(2), fc.option(token, { nil: "" })).map(([removed, added]) => (parts, at) => {
      parts.splice(at % parts.length, removed, added);
    }),
    { weight: 2, arbitrary: fc.constantFrom(...EXTREMES).map((number) => swap(/^\d/, () => number)) },
    fc.nat().map((which) => swap(/^\p{L}/u, (words) => words[which % words.length])),
  );
  const edits = fc.array(fc.tuple(edit, fc.noBias(fc.nat())), { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.noBias(fc.constantFrom(...seeds)), edits).map(([text, all]) => {
    const parts = text.match(WORDS);
    for (const [apply, at] of all) apply(parts, at);
    return parts.join("");
  });
}

/** Each plot and diagram of a page of the manual, with the statements that it needs. */
function figuresOf(page) {
  const code = [...page.matchAll(/^```calc\n([^]*?)^```/gm)].map(([, block]) => block).join("");
  const statements = splitStatements(code, 0).map((each) => each.code.trim());
  const isFigure = (statement) => /^(?:plot|draw) /.test(statement);
  const defines = (statement) =>
    [...statement.matchAll(/(?:^check |^)(\w+)|(\w+) from /g)].map((each) => each[1] ?? each[2]);
  return statements.filter(isFigure).map((figure) => {
    const needed = new Set([figure]);
    for (const statement of needed) {
      const words = statement.match(WORDS);
      for (const other of statements)
        if (!isFigure(other) && defines(other).some((name) => words.includes(name))) needed.add(other);
    }
    return [...needed].join("\n");
  });
}
