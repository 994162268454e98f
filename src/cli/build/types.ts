import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";

/** The files of `src/` whose exports are public. They may name no type from any other. */
const PUBLIC = ["cli/library", "engine/public", "page/embedded/public"];

/** Writes the package's `.d.ts` files. Each is made from its own text alone, which takes no type check. */
export async function writeTypes(): Promise<void> {
  const { default: ts } = await import("typescript");
  for (const name of PUBLIC) {
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(await readFile(`src/${name}.ts`, "utf8"), {
      reportDiagnostics: true,
    });
    if (diagnostics.length)
      throw new Error(`src/${name}.ts: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`);
    await mkdir(path.dirname(`dist/types/${name}`), { recursive: true });
    await writeFile(`dist/types/${name}.d.ts`, outputText.replaceAll('.ts";', '.js";'));
  }
}
