import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { EnvironmentOptions } from "vite";
import { defineConfig } from "vitest/config";
import { COMMON_GLYPHS } from "./src/export/html/glyphs.ts";

const require = createRequire(import.meta.url);
const FONT = "@fontsource/stix-two-math";

export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  builder: {
    async buildApp(builder) {
      await rm("dist", { recursive: true, force: true });
      const bundles = ["cli", "served", "exported"].map((name) => builder.build(builder.environments[name]));
      await Promise.all([...bundles, writeFonts()]);
      for (const name of ["cli", "served", "exported"]) await writeNotices(name);
    },
  },
  environments: {
    // Every dependency is bundled: the command starts faster, and the installed package needs no other.
    cli: {
      consumer: "server",
      resolve: { noExternal: true },
      build: {
        outDir: "dist/cli",
        target: "node20",
        minify: true,
        license: { fileName: "licences.json" },
        rolldownOptions: { input: "src/cli/workings.ts", output: { chunkFileNames: "[name]-[hash].js" } },
      },
    },
    served: page("served", "es"),
    exported: page("exported", "iife"),
  },
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/setup.ts",
    // As it is published, mathjs is a thousand modules, which every test file would load again.
    deps: { optimizer: { ssr: { enabled: true, include: ["mathjs"] } } },
    expect: { poll: { timeout: 10_000 } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});

function page(name: string, format: "es" | "iife"): EnvironmentOptions {
  return {
    consumer: "client",
    build: {
      outDir: `dist/${name}`,
      // The colours use light-dark(), which must reach the browser as it is written.
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: 2000,
      license: { fileName: "licences.json" },
      rolldownOptions: {
        input: `src/page/hosts/${name}.ts`,
        output: {
          format,
          entryFileNames: "page.js",
          chunkFileNames: "[name]-[hash].js",
          assetFileNames: "page[extname]",
        },
      },
    },
  };
}

/** The whole mathematics font, and the part of it that most exports need. */
async function writeFonts(): Promise<void> {
  const subset: (font: Buffer, text: string, options: object) => Promise<Buffer> = require("subset-font");
  const font = await readFile(require.resolve(`${FONT}/files/stix-two-math-latin-400-normal.woff2`));
  await mkdir("dist/fonts", { recursive: true });
  await writeFile("dist/fonts/math.woff2", font);
  await writeFile(
    "dist/fonts/math-common.woff2",
    await subset(font, COMMON_GLYPHS, { targetFormat: "woff2", noHinting: true }),
  );
}

/** The licences of a bundle's packages. Those that differ only in their copyright lines share one text. */
async function writeNotices(bundle: string): Promise<void> {
  const list = `dist/${bundle}/licences.json`;
  const packages: { name: string; identifier?: string; text?: string }[] = [
    { name: "Workings", text: await readFile("LICENSE", "utf8") },
    { name: "STIX Two Math", text: await readFile(require.resolve(`${FONT}/LICENSE`), "utf8") },
    ...JSON.parse(await readFile(list, "utf8")),
  ];
  const holders = new Map<string, string[]>();
  for (const { name, identifier, text = `Licence: ${identifier}` } of packages) {
    const copyright = /^\s*Copyright (?:\(c\)|©|\d).*$/gim;
    const terms = text.replace(copyright, "").replace(/\s+/g, " ").trim();
    const lines = (text.match(copyright) ?? []).map((line) => line.trim());
    holders.set(terms, [...(holders.get(terms) ?? []), [name, ...lines].join(". ")]);
  }
  await writeFile(
    `dist/${bundle}/notices.txt`,
    [...holders].map(([terms, names]) => `${names.join("\n")}\n\n${terms}\n`).join("\n\n"),
  );
  await rm(list);
}
