import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { COMMON_GLYPHS } from "../../export/html/glyphs.ts";
import { FONT, fontNotice } from "./notices.ts";

const require = createRequire(import.meta.url);

/** The whole mathematics font, and the part of it that most exports need. */
export async function writeFonts(): Promise<void> {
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
