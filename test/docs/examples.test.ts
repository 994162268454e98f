import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { ANNOTATIONS } from "../../src/compile/cells/annotations.ts";
import { parseDocument } from "../../src/language/markdown/parse.ts";
import { headingsOf } from "../../src/render/outline.ts";
import { workings } from "../browser/support.ts";
import { PACKAGE, runPath, scratch } from "../support.ts";

const PAGES = [
  "README.md",
  ...readdirSync(path.join(PACKAGE, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(path.join(PACKAGE, page), "utf8");
const fenced = (text, language) =>
  [...text.matchAll(new RegExp(`^(\`{3,})${language}\\n([^]*?)^\\1$`, "gm"))].map((found) => found[2]);

describe.each(PAGES)("%s", (page) => {
  const text = read(page);

  it("runs as a notebook, with no error or warning", async () => {
    const { errors, warnings } = await runPath(page);
    expect([...errors, ...warnings]).toEqual([]);
  });

  it("links only to files and headings that exist", () => {
    for (const [, file, heading] of text
      .replace(/^(`{3,})[^]*?^\1$|`[^`\n]*`/gm, "")
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const target = file ? path.join(path.dirname(page), file) : page;
      expect.soft(existsSync(path.join(PACKAGE, target)), target).toBe(true);
      if (heading) expect.soft(headingsOf(parseDocument(read(target))).map(({ id }) => id)).toContain(heading);
    }
  });

  it.for(fenced(text, "markdown"))("runs its whole notebook %#", async (notebook) => {
    const { errors, warnings } = await runPath(path.join(scratch({ "example.md": notebook }), "example.md"));
    expect([...errors, ...warnings]).toEqual([]);
  });

  // `serve` never ends, and a PDF needs a browser: their own tests run them.
  const commands = fenced(text, "sh").flatMap(
    (block) => block.match(/^(?:npx )?workings (?!serve|.*\.pdf)[^#\n>]*/gm) ?? [],
  );
  it.runIf(commands.length)("runs its commands", () => {
    const cwd = scratch();
    cpSync(path.join(PACKAGE, "notebooks"), path.join(cwd, "notebooks"), { recursive: true });
    symlinkSync(path.join(PACKAGE, "cells"), path.join(cwd, "cells"));
    for (const command of commands) {
      const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
      const { status, stderr } = workings(args.slice(args.indexOf("workings") + 1), { cwd });
      expect.soft(status, `${command}: ${stderr}`).toBe(0);
    }
  });
});

it("the language page lists every annotation", () => {
  for (const name of ANNOTATIONS.keys()) expect.soft(read("docs/language.md")).toContain(`\`@${name}`);
});

it("the README lists every page", () => {
  for (const page of PAGES.slice(1)) expect.soft(read("README.md")).toContain(`](${page})`);
});
