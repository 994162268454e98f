import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { inBrowser, open } from "../browser/support.ts";
import { editing } from "../editor/support.ts";
import { calc, PACKAGE, scratch } from "../support.ts";
import { install } from "./install.ts";
import { examples } from "./support.ts";

const BEARING = `# Bearing\n\n${calc('P = 10 kN\nb = use "bearing-life" with C = 100 kN, P = P, n = 100 rpm\nL = b.L_10 -> Mrev')}`;

const folder = mkdtempSync(path.join(tmpdir(), "workings-"));
let project;
beforeAll(() => void (project = install(folder)));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const installed = (name = "") => path.join(project, "node_modules/workings", name);
const text = (file) => readFileSync(file, "utf8");
const command = () => path.join(project, "node_modules/.bin/workings");
const run = (cwd, ...args) => spawnSync(command(), args, { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
const node = (...args) => spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });

async function serve(cwd, given) {
  const server = spawn(command(), ["serve", given, "--port", "0"], { cwd });
  onTestFinished(() => void server.kill());
  return new Promise((resolve, reject) => {
    server.stdout.once("data", (line) => resolve(/http:\S+/.exec(line)[0]));
    server.stderr.once("data", (line) => reject(new Error(String(line))));
  });
}

describe("the tarball", () => {
  it("brings no other package, and no source, test or source map", () => {
    expect(readdirSync(path.join(project, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["workings"]);
    const files = readdirSync(installed(), { recursive: true }).filter((name) => statSync(installed(name)).isFile());
    const wanted =
      /^(?:package\.json|LICENSE|README\.md|(?:cells|notebooks|docs)\/.*|dist\/.*\.(?:js|css|woff2|d\.ts|txt))$/;
    expect(files.filter((name) => !wanted.test(name))).toEqual([]);
    expect(files).toContain("LICENSE");
  });

  it.for([
    ["cli/notices.txt", ["commander", "docx", "nanoid", "markdown-it", "mathjs", "saxen", "internmap", "yaml"]],
    ["served/notices.txt", ["@codemirror/view", "lit-html", "STIX Two Math"]],
    ["exported/notices.txt", ["@observablehq/runtime", "lit-html", "STIX Two Math"]],
    ["plot/notices.txt", ["@observablehq/plot", "d3-scale", "internmap", "isoformat"]],
    ["mathjs/notices.txt", ["mathjs", "math.js"]],
    ["embedded/workings-notebook.js", ["markdown-it", "lit-html", "temml", "STIX Two Math"]],
    ["fonts/notices.txt", ["STIX Two Math"]],
  ])("credits what is bundled, in %s", ([file, names]) => {
    for (const name of names)
      expect.soft(new RegExp(`^${name}\\b`, "m").test(text(installed(`dist/${file}`))), name).toBe(true);
  });

  it("runs a notebook that uses the library of cells", () => {
    const { stdout } = run(scratch({ "b.md": BEARING }), "run", "b.md", "--set", "P=20kN", "--json");
    expect(JSON.parse(stdout).cells.find(({ name }) => name === "L").value).toBeCloseTo(5 ** 3, 9);
  });

  it.for([
    ["docx", "word/document.xml", "<m:oMath"],
    ["xlsx", "xl/worksheets/sheet1.xml", "<worksheet"],
  ])("exports .%s", ([format, part, mark]) => {
    const cwd = scratch({ "b.md": BEARING });
    expect(run(cwd, "export", "b.md", "-o", `b.${format}`).status).toBe(0);
    expect(strFromU8(unzipSync(readFileSync(path.join(cwd, `b.${format}`)))[part])).toContain(mark);
  });

  it("copies the books, serves them, and never copies over them", async () => {
    const cwd = scratch();
    expect(run(cwd, "--help").stdout).toContain("workings examples");
    expect(run(cwd, "examples").stdout).toContain("workings serve workings-examples");
    const shelf = await (await fetch(`${await serve(cwd, "workings-examples")}-/shelf`)).json();
    expect(shelf.map(({ id }) => id)).toEqual(expect.arrayContaining(readdirSync(path.join(PACKAGE, "notebooks"))));
    const own = path.join(cwd, "workings-examples/tour/index.md");
    writeFileSync(own, "Mine");
    expect(run(cwd, "examples")).toMatchObject({ status: 2, stderr: expect.stringContaining("is not empty") });
    expect(text(own)).toBe("Mine");
  });

  it("type-checks the manual's examples of the library strictly, and runs them", () => {
    const samples = [...examples("js"), ...examples("ts")];
    const element = `import "workings/element";
      export const passes = async () => (await document.querySelector("workings-notebook")?.get("ok"))?.value === true;
      // @ts-expect-error: the types are not "any"
      export const wrong = () => document.createElement("workings-notebook").set({ Q: null });`;
    const files = [...samples, element].map((code, index) => {
      writeFileSync(path.join(project, `example-${index}.ts`), code);
      return `example-${index}.ts`;
    });
    writeFileSync(path.join(project, "shaft.md"), examples("markdown")[0]);
    const tsc = path.join(PACKAGE, "node_modules/typescript/bin/tsc");
    const flags = "--strict --exactOptionalPropertyTypes --module nodenext --target es2022 --skipDefaultLibCheck";
    expect(node(tsc, ...flags.split(" "), ...files)).toMatchObject({ stdout: "", status: 0 });
    for (const [index, code] of [...samples, ""].entries()) {
      const stdout = [...code.matchAll(/console\.log.* \/\/ (.*\n)/g)].map(([, line]) => line).join("");
      expect(node(`example-${index}.js`)).toMatchObject({ stdout, stderr: "", status: 0 });
    }
  });
});

inBrowser("the installed command", () => {
  it("serves a notebook, and saves an edit", async () => {
    const cwd = scratch({ "b.md": BEARING });
    const { page, result } = await open(await serve(cwd, "b.md"));
    expect(await result("L")).toMatch(/^1 ?000 Mrev/);
    const editor = editing(page);
    await editor.openPanel();
    await editor.goToLine(4);
    await page.keyboard.insertText(" * 2");
    await editor.save();
    expect(text(path.join(cwd, "b.md"))).toBe(BEARING.replace("10 kN\n", "10 kN * 2\n"));
    await expect.poll(() => result("L")).toBe("125 Mrev");
  });

  it("exports a PDF", () => {
    const cwd = scratch({ "b.md": BEARING });
    expect(run(cwd, "export", "b.md", "-o", "b.pdf").status).toBe(0);
    expect(text(path.join(cwd, "b.pdf"))).toMatch(/^%PDF-[^]*\/Type \/Page\b/);
  });

  it("exports a live page that carries its notices", async () => {
    const cwd = scratch({ "b.md": BEARING + calc("k = 1 @range 0..2\nL_k = k*L\nplot L_k over k") });
    expect(run(cwd, "export", "b.md", "-o", "b.html").status).toBe(0);
    const { page, enter, result } = await open(pathToFileURL(path.join(cwd, "b.html")).href);
    await enter("P", "20");
    await expect.poll(() => result("L")).toBe("125 Mrev");
    const notices = await page.textContent(".licences pre");
    for (const bundle of ["exported", "plot"]) expect(notices).toContain(text(installed(`dist/${bundle}/notices.txt`)));
    expect(notices).toContain("SIL OPEN FONT LICENSE");
  });
});
