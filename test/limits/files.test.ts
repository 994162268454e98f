import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { load } from "../../src/cli/load.ts";
import { writeAtomically } from "../../src/cli/write.ts";
import { workings } from "../browser/support.ts";
import { calc, runPath, scratch } from "../support.ts";
import { expectOneError } from "./support.ts";

const PRIVATE = { "private.md": calc("x = 4711"), "private.csv": "x\n4711", "private.svg": "<svg>4711</svg>" };
const naming = (name) =>
  `---\nlogo: ${name}.svg\n---\n\n![A](${name.replaceAll("\\", "\\\\")}.svg)\n\n` +
  calc(`import x from "${name}.md"\nb = use "${name}.md"\nt = table("${name}.csv")`);

describe("the files that a notebook may read", () => {
  it.each(["../private", "..\\private", "sub/../../private", "out/private", "link"])(
    "leave out %s, until --root takes it in",
    async (name) => {
      const folder = scratch({ ...PRIVATE, "book/main.md": naming(name) });
      symlinkSync(folder, path.join(folder, "book/out"));
      for (const type of ["md", "csv", "svg"])
        symlinkSync(`../private.${type}`, path.join(folder, `book/link.${type}`));
      const main = path.join(folder, "book/main.md");
      const { errors, program } = await runPath(main);
      expect(errors.map(({ message }) => /outside the folder.*--root/.test(message))).toEqual(Array(5).fill(true));
      expect(JSON.stringify(program.sources)).not.toContain("4711");
      expect((await load(main, { root: folder })).program.diagnostics).toEqual([]);
    },
  );

  it("leave out absolute paths, drives, shares and addresses", async () => {
    const outside = scratch(PRIVATE);
    for (const start of [outside, `file://${outside}`, "C:/data", "//share/data", "@cells/..", "@cells/../test"]) {
      const { cells, errors } = await runPath(scratch({ "main.md": calc(`import x from "${start}/private.md"`) }));
      expect(cells).toEqual([]);
      expectOneError({ errors }, /outside the folder|network|no such file/);
    }
  });

  it("do not grow when the notebook is itself a link", async () => {
    const folder = scratch({ ...PRIVATE, "book/own.md": calc("x = 1") });
    const [link, alias] = ["book/report.md", "book/alias.md"].map((name) => path.join(folder, name));
    symlinkSync("../private.md", link);
    symlinkSync("own.md", alias);
    await expect(load(link)).rejects.toThrow(/is a link to .*private\.md, outside its folder/);
    expect((await load(link, { root: folder })).program.cells).toHaveLength(1);
    expect((await runPath(alias)).value("x")).toBe(1);
  });

  it("keep a folder named @cells apart from the library", async () => {
    const { errors, value } = await runPath(
      scratch({
        "main.md": calc('import x from "./@cells/bearing-life.md"\ny = 2*x'),
        "@cells/bearing-life.md": calc('import z from "./other.md"\nx = z + 1'),
        "@cells/other.md": calc("z = 20"),
      }),
    );
    expect([errors, value("y")]).toEqual([[], 42]);
  });

  it("include no loop of links, pipe or oversized file", async () => {
    const folder = scratch({
      "main.md": calc('import x from "./loop.md"\nt = table("pipe.csv")\nb = use "./large.md"'),
      "large.md": "a".repeat(10_000_001),
    });
    symlinkSync("loop.md", path.join(folder, "loop.md"));
    symlinkSync(".", path.join(folder, "again"));
    execFileSync("mkfifo", [path.join(folder, "pipe.csv")]);
    const { errors } = await runPath(folder);
    expect(errors.filter(({ file }) => file === "main.md").map(({ message }) => message)).toEqual(
      [/no such file/, /not a file/, /limit of 10 MB/].map((each) => expect.stringMatching(each)),
    );
  });
});

describe("a failed export", () => {
  it("leaves the earlier file whole, and nothing beside it", () => {
    const cwd = scratch({ "main.md": calc(`x = ${"(".repeat(201)}`), "out.html": "earlier" });
    const { status, stderr } = workings(["export", "main.md", "-o", "out.html"], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringContaining("out.html is left as it was")]);
    expect([readFileSync(path.join(cwd, "out.html"), "utf8"), readdirSync(cwd)]).toEqual([
      "earlier",
      ["main.md", "out.html"],
    ]);
  });

  it("does not replace what is not a file", async () => {
    const pipe = path.join(scratch(), "out.html");
    execFileSync("mkfifo", [pipe]);
    await expect(writeAtomically(pipe, "new")).rejects.toThrow(/is not a file/);
    expect(statSync(pipe).isFIFO()).toBe(true);
  });
});
