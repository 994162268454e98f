import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Program } from "../compile/program.ts";
import { COMMON_GLYPHS } from "../export/html/glyphs.ts";
import { createKit, type Kit } from "../export/html/kit.ts";
import { LIBRARIES } from "../export/html/libraries.ts";
import { walk } from "../language/document.ts";
import type { Sources } from "../language/sources.ts";
import { PACKAGE } from "./folder.ts";

/** What the build made for the browser. */
export const DIST = path.join(PACKAGE, "dist");

/** The page's code for an exported file, with the libraries that it uses, and the small font unless its TeX needs more. */
export async function loadKit(program: Program): Promise<Kit> {
  const { sources } = program;
  const folders = [...LIBRARIES.filter(({ isUsed }) => isUsed(program)).map(({ name }) => name), "exported"];
  const read = (folder: string, name: string): Promise<string> => readFile(path.join(DIST, folder, name), "utf8");
  const joined = async (name: string): Promise<string> =>
    (await Promise.all(folders.map((folder) => read(folder, name)))).join("\n");
  const code = LIBRARIES.map(({ global }) => `var ${global}={};`).join("") + (await joined("page.js"));
  const font = await readFile(path.join(DIST, "fonts", needsWholeFont(sources) ? "math.woff2" : "math-common.woff2"));
  return createKit(code, await read("exported", "page.css"), font, await joined("notices.txt"));
}

function needsWholeFont({ files }: Sources): boolean {
  let rare = false;
  for (const source of Object.values(files)) {
    if (source.kind !== "notebook") continue;
    walk(
      source.document.blocks.map(({ node }) => node),
      (element) =>
        (rare ||=
          element.type === "tex" && [...element.mathml].some((sign) => sign > "~" && !COMMON_GLYPHS.includes(sign))),
    );
  }
  return rare;
}
