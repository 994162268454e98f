import { describe, expect, it } from "vitest";
import { expand } from "../../src/export/word/tree.ts";
import { h } from "../../src/render/markup.ts";
import { runCalc, runFiles } from "../support.ts";
import { expectOneError, numbered, repeat } from "./support.ts";

const DOUBLING = repeat(60, (i) => `f${i}(x) = ${i ? `f${i - 1}(x) + f${i - 1}(x)` : "x"}`);

describe("one statement", () => {
  it.each([
    ["brackets", `x = ${"(".repeat(201)}1${")".repeat(201)}`, /nested more than 200 deep/],
    ["a long sum", `x = 1${" + 1".repeat(5000)}`, /more than 1000 operations.*sum\(/],
    ["a text of 9 MB", `x = "${"a".repeat(9e6)}"\ny = x`, /longer than 500000 characters/],
    ["a vector of 2 MB", `x = [${"1,".repeat(1e6)}1]\ny = x`, /longer than 500000 characters.*table/],
    ["a long name", `${"a".repeat(201)} = 1`, /name is longer than 200/],
    ["many arguments", `x = max(${"1,".repeat(200_000)}1)`, /more than 10000 arguments.*vector/],
    ["many parameters", `f(${repeat(1001, (i) => `p${i}`, ", ")}) = 1`, /more than 1000 items/],
    ["a long vector", "v = linspace(0, 1, 1e9)", /more than 1000000 elements/],
  ])("refuses %s", async (_, code, message) => {
    const results = await runCalc(`${code}\nother = 2`);
    expectOneError(results, message);
    expect(results.value("other")).toBe(2);
  });
});

describe("what multiplies", () => {
  const doubled = (first, next) => repeat(60, (i) => `x${i} = ${i ? next(`x${i - 1}`) : first}`);
  const utilisations = (count, sum) =>
    `a = 1\n${repeat(count, (i) => `check c${i}: ${i ? sum(`utilisation(c${i - 1})`) : "a"} < 2`)}`;

  it.each([
    ["cells", repeat(50_001, (i) => `x${i} = 1`), /more than 50000 cells/],
    ["terms", repeat(1000, (i) => `x${i} = 1${"+1".repeat(500)}`), /million names, numbers and signs/],
    ["repeated formulas", `x = 1${"+1".repeat(900)}\nshow x${", x".repeat(2000)}`, /million names/],
    ["figures", "draw beam(span = 2 m)\n".repeat(1001), /more than 1000 plots and diagrams/],
    ["calls", `${DOUBLING}\ny = f59(1)`, /ran out of its work budget/],
    [
      "functions",
      `${repeat(201, (i) => `f${i}(x) = ${i ? `f${i - 1}(x)` : "x"}`)}\ny = f200(1)`,
      /nested more than 200/,
    ],
    ["dimensions", doubled("1 m", (x) => `${x}*${x}`), /exponents.*too large/],
    ["texts", doubled('"ab"', (x) => `text(${x}, ${x})`), /longer than 10000 characters/],
    ["vectors", doubled("[1]", (x) => `concat(${x}, ${x})`), /more than 1000000 elements/],
    ["results", `v = linspace(0, 1, 1e6)\n${repeat(500, (i) => `y${i} = v`)}`, /3 million elements/],
    ["utilisations in a row", utilisations(1500, (u) => u), /more than 1000 operations/],
    ["a cycle", repeat(10_000, (i) => `x${i} = x${(i + 1) % 10_000}`), /x0 depends on itself.*… → x9999 → x0/],
  ])("stops %s", async (_, code, message) => {
    const { errors } = await runCalc(code);
    expect(errors[0].message).toMatch(message);
    expect(errors.filter((each) => message.test(each.message))).toHaveLength(1);
  });

  it.each([
    ["double at each level", 60, (i) => `a = use "./n${i + 1}.md"\nb = use "./n${i + 1}.md"`, /50000 cells/],
    ["are nested too deep", 201, (i) => `a = use "./n${i + 1}.md"`, /nested more than 200 deep/],
    ["repeat a long line", 1, () => repeat(2000, (i) => `a${i} = use "./n1.md"`), /million names/],
  ])("stops instances that %s", async (_, depth, write, message) => {
    const files = numbered(depth + 1, (i) => (i < depth ? write(i) : `x = 1 # ${"a".repeat(100_000)}`));
    expectOneError(await runFiles(files), message);
  });

  it("blames the shared budget once, and goes on with ordinary formulas", async () => {
    const { errors, value } = await runCalc(`${DOUBLING}\n${repeat(500, (i) => `y${i} = f59(${i})`)}\nz = f3(1)`);
    const own = expect.stringMatching(/this cell ran out/);
    expect(errors.map(({ message }) => message)).toEqual([own, own, expect.stringMatching(/budget that they share/)]);
    expect(value("z")).toBe(8);
  });

  it("breaks thousands of cycles that share a long chain", async () => {
    const count = 5000;
    const { errors, cells } = await runCalc(
      `${repeat(count, (i) => `h${i} = x0`)}\n${repeat(count, (i) => `x${i} = x${i + 1}`)}\nx${count} = sum([${repeat(count, (i) => `h${i}`, ", ")}])`,
    );
    expect(cells).toEqual([]);
    expect(errors.filter(({ message }) => !message.startsWith("circular definition"))).toEqual([]);
    expect(errors.some(({ message }) => /x5000 depends on itself \(x5000 → .* → x4999 → x5000\)/.test(message))).toBe(
      true,
    );
  });

  it("reports each of thousands of unknown names, with a hint for the first", async () => {
    const { errors } = await runCalc(repeat(5000, (i) => `value_${i} = valeu_${i}`));
    expect(errors).toHaveLength(5000);
    expect(errors[0].message).toContain("did you mean value_0?");
  });
});

it("refuses a Word file that would fill the memory", () => {
  const report = h("main", {}, Array(500).fill(h("p", {}, Array(1000).fill(h("mi", {}, "x")))));
  expect(() => expand(report)).toThrow(/Word file is limited.*a chapter at a time/);
});

describe("many files", () => {
  it("counts a picture each time that it is shown", async () => {
    const files = (count) => ({ "main.md": "![A](p.png)\n\n".repeat(count), "p.png": Buffer.alloc(1e6) });
    expect((await runFiles(files(30))).errors).toEqual([]);
    expectOneError(await runFiles(files(31)), /pictures take more than 30 MB/);
  });

  it("stops reading notebooks at their total", async () => {
    const files = numbered(6, (i) =>
      i ? `x = 1 # ${"a".repeat(6e6)}` : repeat(5, (n) => `import x as x${n} from "./n${n + 1}.md"`),
    );
    expectOneError(await runFiles(files), /n4\.md: the notebooks hold more than 20 MB/);
  });

  it("stops looking for files after a hundred are missing", async () => {
    const { errors } = await runFiles({ "main.md": repeat(3000, (i) => `![A](p${i}.png)\n`) });
    expect([errors.length, errors.at(-1).message]).toEqual([102, expect.stringMatching(/too many files before it/)]);
  });
});
