import { existsSync } from "node:fs";
import path from "node:path";
import { counted } from "../../language/counted.ts";
import { stillView } from "../../render/view.ts";
import type { UnitSystem } from "../../units/definitions.ts";
import { FORMATS } from "../formats.ts";
import { load, type LoadOptions } from "../load.ts";
import { printable, printDiagnostics } from "../print.ts";
import { scenariosOf } from "../scenarios.ts";
import { UsageError } from "../usage.ts";
import { writeAtomically } from "../write.ts";

export interface ExportOptions extends LoadOptions {
  readonly output: string;
  readonly units?: UnitSystem;
  /** Write although the notebook has errors. A new HTML file always is: it is live, and shows them in place. */
  readonly force?: boolean;
}

export async function exportCommand(given: string, options: ExportOptions): Promise<number> {
  const { output, force } = options;
  const extension = path.extname(output).slice(1).toLowerCase();
  const format = FORMATS.get(extension);
  if (!format)
    throw new UsageError(`cannot export to ${output}: end its name with .${[...FORMATS.keys()].join(", .")}`);
  const { folder, program, inputs } = await load(given, options);
  const view = stillView(program, inputs, { system: options.units });
  const errors = printDiagnostics(program, view.frame);
  if (errors && !force && (extension !== "html" || existsSync(output))) {
    console.error(
      `${output} ${existsSync(output) ? "is left as it was" : "is not written"}, because of ${counted(errors, "error")}: correct them, or add --force to write it with them`,
    );
    return 1;
  }
  const warn = (message: string): void => console.error(printable(`warning: ${message}`));
  const content = await format.make(view, path.basename(folder.base), {
    warn,
    scenarios: await scenariosOf(folder, program),
  });
  await writeAtomically(output, content).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`cannot write ${output} (${error.code}): check that its folder exists and may be written to`);
  });
  console.log(`Wrote ${output} (${Math.ceil(Buffer.byteLength(content) / 1000)} kB)`);
  return errors ? 1 : 0;
}
