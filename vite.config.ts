import { rm } from "node:fs/promises";
import { availableParallelism } from "node:os";
import type { EnvironmentOptions } from "vite";
import { defineConfig } from "vitest/config";
import { writeElement } from "./src/cli/build/element.ts";
import { writeFonts } from "./src/cli/build/fonts.ts";
import { libraryEnvironments, withoutLibraries, withoutUnused } from "./src/cli/build/libraries.ts";
import { notices } from "./src/cli/build/notices.ts";
import { writeTypes } from "./src/cli/build/types.ts";
import { LIBRARIES } from "./src/export/html/libraries.ts";

export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  build: { rolldownOptions: { checks: { bundlerTimings: false } } },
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
    // Browser tests mostly wait, so no core is kept back.
    maxWorkers: Math.min(8, Math.max(2, availableParallelism())),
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
