import js from "@eslint/js";
import ts from "typescript-eslint";

/** The folders of src/. Each may import from those before it, never from those after. */
const layers = ["units", "language", "numerics", "compile", "engine", "render", "export", "page", "cli"];

function importsOf(layer, index) {
  const patterns = layers.slice(index + 1).map((later) => ({
    regex: `^(\\.\\./)+${later}/`,
    message: `${layer}/ may not import from ${later}/: see docs/architecture.md.`,
  }));
  if (layer !== "cli") patterns.push({ regex: "^node:", message: "Only cli/ may use Node's modules." });
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default ts.config(
  { ignores: ["dist", "**/node_modules"] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { "no-eval": "error", "no-implied-eval": "error", "no-new-func": "error" } },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  // The benchmark runs partly in Node and partly in a page, with the globals of both.
  { files: ["test/bench/**"], rules: { "no-undef": "off" } },
  layers.map(importsOf),
);
