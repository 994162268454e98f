import { mergeConfig, type EnvironmentOptions, type Plugin } from "vite";
import { LIBRARIES, type Library } from "../../export/html/libraries.ts";

/** Plot reaches these from `plot()`, for maps and colour scales. Our plots have neither. */
const UNUSED = "(?:d3-geo|d3-scale-chromatic)";
/** Plot calls this one as it loads. */
const KEPT = "geoTransform";

/** A bundle for each library that an export may leave out. */
export function libraryEnvironments(): Record<string, EnvironmentOptions> {
  return Object.fromEntries(LIBRARIES.map((library) => [library.name, environmentOf(library)]));
}

/** Has a page find the libraries in their variables. */
export function withoutLibraries(page: EnvironmentOptions): EnvironmentOptions {
  const libraryAt = (id: string): Library | undefined =>
    LIBRARIES.find(({ module }) => id.replaceAll("\\", "/").endsWith(`/${module}`));
  const rolldownOptions = {
    external: (id: string) => libraryAt(id) !== undefined,
    output: { globals: (id: string) => libraryAt(id)!.global },
  };
  return mergeConfig(page, { build: { rolldownOptions } });
}

/** Puts a function that throws in the place of each export of the unused packages. */
export function withoutUnused(): Plugin {
  return {
    name: "without-unused",
    enforce: "pre",
    apply: "build",
    resolveId: { filter: { id: new RegExp(`^${UNUSED}$`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0${UNUSED}$`) },
      async handler(id) {
        const name = id.slice(1);
        const absent = Object.keys(await import(name)).filter((each) => each !== KEPT);
        return `function absent() { throw new Error("${name} is not in this build"); }
          export { ${absent.map((each) => `absent as ${each}`)} };
          export * from ${JSON.stringify((await this.resolve(name))!.id)};`;
      },
    },
  };
}

function environmentOf({ name, module, global }: Library): EnvironmentOptions {
  return {
    consumer: "client",
    build: {
      outDir: `dist/${name}`,
      modulePreload: false,
      rolldownOptions: {
        input: module,
        preserveEntrySignatures: "strict",
        output: { format: "iife", name: global, entryFileNames: "page.js" },
      },
    },
  };
}
