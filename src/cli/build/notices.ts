import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Plugin } from "vite";
import { LIBRARIES } from "../../export/html/libraries.ts";

export const FONT = "@fontsource/stix-two-math";

interface Work {
  readonly name: string;
  readonly text: string;
}

const COPYRIGHT = /^\s*Copyright (?:\(c\)|©|\d).*$/gim;

/** A package that is published as one file marks with such a comment each package that it has taken in. */
const TAKEN_IN = /^\/\/(?:#region)? (?:\.\.\/)*node_modules\/((?:@[\w.-]+\/)?[\w.-]+)\//gm;

/** Those that take in a dependency of theirs and leave no such mark. */
const UNMARKED: Readonly<Record<string, readonly string[]>> = {
  "@observablehq/plot": ["isoformat"],
  "d3-array": ["internmap"],
  "read-excel-file": ["saxen"],
};

/** Writes `notices.txt` beside each bundle, with the licence of every package that has code in it. */
export function notices(): Plugin {
  return {
    name: "notices",
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
      const works = [...new Set(modules.flatMap(packagesIn))].flatMap(worksOf);
      const own = { name: "Workings", text: readFileSync("LICENSE", "utf8") };
      const fonts = this.environment.config.consumer === "client" ? [font()] : [];
      const isLibrary = LIBRARIES.some(({ name }) => name === this.environment.name);
      const source = format([
        ...(isLibrary ? [] : [own, ...fonts]),
        ...works.sort((a, b) => a.name.localeCompare(b.name, "en")),
      ]);
      this.emitFile({ type: "asset", fileName: "notices.txt", source });
    },
  };
}

export function fontNotice(): string {
  return format([font()]);
}

function font(): Work {
  const text = readFileSync(createRequire(import.meta.url).resolve(`${FONT}/LICENSE`), "utf8");
  return { name: "STIX Two Math, whole or as a subset", text };
}

/** The folders of the packages that a module's code comes from. */
function packagesIn(module: string): string[] {
  const [, folder, own] = /^([^\0]*\/node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(module) ?? [];
  if (!folder) return [];
  const code = existsSync(module) ? readFileSync(module, "utf8") : "";
  const marked = [...code.matchAll(TAKEN_IN)].map(([, name]) => name);
  const inner = [...marked, ...(UNMARKED[own] ?? [])].map((name) => {
    const places = createRequire(module).resolve.paths(`${name}/package.json`) ?? [];
    const found = places.map((place) => path.join(place, name)).find(existsSync);
    if (!found) throw new Error(`${module} holds code of ${name}: install it, so that its licence can be read`);
    return found;
  });
  return [folder, ...inner];
}

/** Its licence, and the NOTICE file that the Apache licence has us pass on. */
function worksOf(folder: string): Work[] {
  const { name } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0) throw new Error(`${name} has no licence file, so it cannot be bundled`);
  return files.map((file) => ({ name, text: readFileSync(path.join(folder, file), "utf8") }));
}

/** Licences that differ only in their copyright lines share one text, since every export carries them. */
function format(works: readonly Work[]): string {
  const holders = new Map<string, Set<string>>();
  for (const { name, text } of works) {
    const terms = text.replace(COPYRIGHT, "").replace(/\s+/g, " ").trim();
    const lines = (text.match(COPYRIGHT) ?? []).map((line) => line.trim());
    holders.set(terms, (holders.get(terms) ?? new Set<string>()).add([name, ...lines].join(". ")));
  }
  return [...holders].map(([terms, names]) => `${[...names].join("\n")}\n\n${terms}\n`).join("\n\n");
}
