import path from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "vite";
import { PACKAGE, scratch } from "./support.js";

const MODULES = [
  "language/gather",
  "compile/compile",
  "engine/evaluate",
  "engine/inputs",
  "engine/live",
  "engine/work",
];

/** The exports of these modules of src/, bundled as the command is, with `programOf` for a notebook's text. */
export async function loadEngine(...more) {
  const exports = [...MODULES, ...more].map((name) => JSON.stringify(path.join(PACKAGE, `src/${name}.ts`)));
  const root = scratch({ "entry.js": exports.map((file) => `export * from ${file};`).join("\n") });
  await build({
    root,
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: { ssr: "entry.js", target: "node20", minify: true },
  });
  const engine = await import(pathToFileURL(path.join(root, "dist/entry.mjs")));
  const programOf = async (text) =>
    engine.compile(await engine.gather(["chain.md"], async () => new TextEncoder().encode(text)));
  return { ...engine, programOf };
}
