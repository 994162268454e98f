import { compile } from "../../compile/compile.ts";
import type { Cell, Program } from "../../compile/program.ts";
import { renameInScenario } from "../../engine/scenario.ts";
import { gather } from "../../language/gather.ts";
import { folderOf } from "../../language/paths.ts";
import type { Revision } from "../../language/saving.ts";
import { scenarioPath } from "../../language/scenario.ts";
import { notebookId } from "../../language/sources.ts";
import { listNotebooks, readerOf, type Folder } from "../folder.ts";
import { readScenarios } from "../scenarios.ts";
import { changeScenario } from "./scenarios.ts";

/** Saves, then gives renamed inputs their new names in the saved scenarios. Resolves to what the user is told. */
export async function carryScenarios(
  folder: Folder,
  revisions: readonly Revision[],
  save: () => Promise<void>,
): Promise<string> {
  if (!revisions.some(({ renamed }) => renamed?.length)) return save().then(() => "");
  const before = await compileAll(folder);
  await save();
  const { entries } = before.sources;
  const books = new Set(["", ...(await listNotebooks(folder)).map(folderOf)]);
  const { all } = await readScenarios(folder, [...books], entries);
  const after = all.length ? await compileAll(folder) : before;
  const news: string[] = [];
  for (const scenario of all) {
    const text = renameInScenario(scenario, before, after, (cell) => idAfter(cell, revisions));
    if (text === scenario.text) continue;
    news.push(
      await changeScenario(folder, { before: scenario, after: { ...scenario, text } }).then(
        () => `${scenarioPath(scenario)} has the new name too.`,
        ({ message }: Error) => `${scenarioPath(scenario)} keeps the old name. ${message}`,
      ),
    );
  }
  return news.join(" ");
}

/** With the notebooks beside a single file, since a scenario speaks of its whole book. */
async function compileAll(folder: Folder): Promise<Program> {
  return compile(await gather(await listNotebooks({ ...folder, file: undefined }), readerOf(folder)));
}

function idAfter({ notebook, name }: Cell, revisions: readonly Revision[]): string {
  const renamed = revisions.find(({ path }) => path === notebook.path)?.renamed ?? [];
  return `${notebookId(notebook.path)}:${renamed.reduce((now, { from, to }) => (now === from ? to : now), name)}`;
}
