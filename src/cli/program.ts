import { Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { InputError } from "../engine/inputs.ts";
import { check, run } from "./commands/run.ts";
import { printable } from "./print.ts";
import { UsageError } from "./usage.ts";

/** Resolves to the exit code. */
type Action<Options> = (path: string, options: Options) => Promise<number>;

/** Carries out a command line, and resolves to its exit code. A command's code is loaded only when it is run. */
export async function main(args: readonly string[]): Promise<number> {
  let code = 0;
  const workings = new Command("workings")
    .description("A calculation notebook: one Markdown file is the report and the spreadsheet, with its units checked.")
    .version(version)
    .addHelpText("after", "\nTo begin: workings examples, then workings serve workings-examples")
    .exitOverride();
  const onPath = (name: string, description: string): Command =>
    workings
      .command(name)
      .description(description)
      .argument("<path>", "a notebook, a folder of them (a book), or a folder of books")
      .option("--set <name=value>", "change an input: Q=120kN, Q=120 or 2-drives:Q=120kN; may be repeated", repeated)
      .option("--scenario <name>", "take the inputs of a saved scenario; --set goes on top")
      .option("--root <folder>", "let notebooks read files anywhere in this folder");

  const exitWith =
    <Options>(command: Action<Options>) =>
    async (path: string, options: Options): Promise<void> =>
      void (code = await command(path, options));

  onPath("run", "print the results; exit 1 on an error").option("--json", "print them as JSON").action(exitWith(run));
  onPath("check", "exit 1 on an error or a failed check").action(exitWith(check));
  workings
    .command("new")
    .description("write a notebook to start from; it never replaces a file")
    .argument("<file>", "its name, such as shaft.md")
    .option("--template <name>", "calculation (the default), beam, selection or blank")
    .action(exitWith(lazily(async () => (await import("./commands/new.ts")).newCommand)));
  workings
    .command("examples")
    .description("copy the tour and the five books into a new folder, to read and to change")
    .argument("[folder]", "its name", "workings-examples")
    .action(exitWith(lazily(async () => (await import("./commands/examples.ts")).examples)));
  onPath("serve", "show the live page on this computer; it follows the files as they change")
    .option("--port <n>", "the port on 127.0.0.1 (default: 4310, or any free one)")
    .action(exitWith(lazily(async () => (await import("./commands/serve.ts")).serve)));
  onPath("export", "write one interactive HTML file, or a PDF, Word or Excel file")
    .requiredOption("-o, --output <file>", "its name, ending in .html, .pdf, .docx or .xlsx")
    .addOption(
      new Option("--units <system>", "show values in these units, not as written").choices(["si", "us", "technical"]),
    )
    .option("--force", "write a document, or replace an earlier file, although the notebook has errors")
    .action(exitWith(lazily(async () => (await import("./commands/export.ts")).exportCommand)));
  onPath("sweep", "print the results over a range of one input, or a grid of two, as CSV")
    .option("--vary <name=a..b>", "an input and its range: Q=50..150 or Q=5tf..15tf; twice for a grid", repeated)
    .option("--steps <n>", "the number of values from A to B (default: 11); may be given for each --vary", repeated)
    .option("--only <names>", "list only these results, with commas between them", repeated)
    .option("--json", "print them as JSON")
    .action(exitWith(lazily(async () => (await import("./commands/sweep.ts")).sweep)));
  onPath("margins", "print how far each input with a range can move before a check flips")
    .option("--json", "print them as JSON")
    .action(exitWith(lazily(async () => (await import("./commands/margins.ts")).margins)));
  onPath("simulate", "print the spread of results and each check's failure probability, from @normal and @uniform")
    .option("--samples <n>", "the number of samples", "10000")
    .option("--seed <s>", "the same seed gives the same result", "1")
    .option("--json", "print them as JSON")
    .action(exitWith(lazily(async () => (await import("./commands/simulate.ts")).simulate)));

  try {
    await workings.parseAsync(args, { from: "user" });
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const usage = error instanceof UsageError || error instanceof InputError;
    console.error(printable(`workings: ${error instanceof Error ? error.message : error}`));
    if (process.env.WORKINGS_DEBUG) console.error(error);
    return usage ? 2 : 1;
  }
}

function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function lazily<Options>(load: () => Promise<Action<Options>>): Action<Options> {
  return async (path, options) => (await load())(path, options);
}
