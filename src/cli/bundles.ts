import { readFile } from "node:fs/promises";
import path from "node:path";
import { COMMON_GLYPHS } from "../export/html/glyphs.ts";
import { createKit, type Kit } from "../export/html/kit.ts";
import { walk } from "../language/document.ts";
import type { Sources } from "../language/sources.ts";
import { PACKAGE } from "./folder.ts";

/** What the build made for the browser. */
export const DIST = path.join(PACKAGE, "dist");

/** The page's code for an exported file, with the small font unless the notebooks' TeX needs more. */
export async function loadKit(sources: Sources): Promise<Kit> {
  const text = (name: string): Promise<string> => readFile(path.join(DIST, "exported", name), "utf8");
  const font = await readFile(path.join(DIST, "fonts", needsWholeFont(sources) ? "math.woff2" : "math-common.woff2"));
  return createKit(await text("page.js"), await text("page.css"), font, await text("notices.txt"));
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
