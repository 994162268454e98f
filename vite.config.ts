import { defineConfig } from "vitest/config";

export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  builder: {
    async buildApp(builder) {
      await builder.build(builder.environments.cli);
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
        rolldownOptions: { input: "src/cli/workings.ts", output: { chunkFileNames: "[name]-[hash].js" } },
      },
    },
  },
  test: { include: ["test/**/*.test.ts"], testTimeout: 60_000, hookTimeout: 60_000 },
});
