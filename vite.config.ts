import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { EnvironmentOptions } from "vite";
import { defineConfig } from "vitest/config";
import { writeElement } from "./build/element.ts";
import { libraryEnvironments, withoutLibraries, withoutUnused } from "./build/libraries.ts";
import { FONT, fontNotice, notices } from "./build/notices.ts";
import { writeTypes } from "./build/types.ts";
import { COMMON_GLYPHS } from "./src/export/html/glyphs.ts";
import { LIBRARIES } from "./src/export/html/libraries.ts";

const require = createRequire(import.meta.url);

export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  plugins: [notices(), withoutUnused()],
  builder: {
    async buildApp(builder) {
      await rm("dist", { recursive: true, force: true });
      const names = ["cli", "served", "exported", "embedded", ...LIBRARIES.map(({ name }) => name)];
      const bundles = names.map((name) => builder.build(builder.environments[name]));
      await Promise.all([...bundles, writeFonts(), writeTypes()]);
      await writeElement();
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
        rolldownOptions: {
          input: ["src/cli/workings.ts", "src/cli/library.ts"],
          preserveEntrySignatures: "strict",
          output: { chunkFileNames: "[name]-[hash].js" },
        },
      },
    },
    served: page("served", "es"),
    exported: withoutLibraries(page("exported", "iife")),
    ...libraryEnvironments(),
    embedded: page("embedded", "iife"),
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
      rolldownOptions: {
        input: `src/page/hosts/${name}.ts`,
        // Only Vite's helper for loading chunks reads it, and a single file has none.
        transform: format === "iife" ? { define: { "import.meta": "{}" } } : {},
        output: {
          format,
          charset: name === "embedded" ? "ascii" : "utf8",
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
  await writeFile("dist/fonts/notices.txt", fontNotice());
  await writeFile("dist/fonts/math.woff2", font);
  await writeFile(
    "dist/fonts/math-common.woff2",
    await subset(font, COMMON_GLYPHS, { targetFormat: "woff2", noHinting: true }),
  );
}
