import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { fromTemplate, TEMPLATES } from "../../language/templates/templates.ts";
import { serveCommand, UsageError } from "../usage.ts";

export async function newCommand(given: string, options: { template?: string }): Promise<number> {
  const names = [...TEMPLATES.keys()];
  const template = TEMPLATES.get(options.template ?? names[0]);
  if (!template) throw new UsageError(`there is no template ${options.template}: choose from ${names.join(", ")}`);
  const file = path.extname(given) ? given : `${given}.md`;
  if (!/[^/\\]\.md$/i.test(file)) throw new UsageError(`${given} cannot be a notebook: give a name such as shaft.md`);
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, fromTemplate(template, file), { flag: "wx" });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw new UsageError(
      code === "EEXIST" && syscall === "open"
        ? `${file} already exists, and is left as it was: choose another name`
        : `cannot write ${file} (${code}): check that its folder may be written to`,
    );
  }
  console.log(`Wrote ${file}\nEdit it in the browser with: ${serveCommand(file)}`);
  return 0;
}
