import { lstat, mkdir, readFile, rename, rm } from "node:fs/promises";
import path from "node:path";
import { decodeText, encodeText } from "../../language/encoding.ts";
import { ReadError } from "../../language/read-error.ts";
import {
  SCENARIO_BYTES,
  scenarioFolder,
  scenarioPath,
  whyNotNamed,
  type Scenario,
  type ScenarioChange,
} from "../../language/scenario.ts";
import { LIBRARY } from "../../language/sources.ts";
import { listNotebooks, type Folder } from "../folder.ts";
import { holdsOnlyBooks, listScenarioFiles, nameOfFile, readScenarios } from "../scenarios.ts";
import { writeAtomically } from "../write.ts";
import { HttpError, readJson, sendJson, type Routes } from "./http.ts";
import { chaptersIn } from "./shelf.ts";
import { inTurn } from "./writable.ts";

export const SCENARIOS: Routes = {
  "GET /-/scenarios": async ({ response, url, folder, watch }) => {
    const book = url.searchParams.get("book") ?? "";
    if (`${book}/` === LIBRARY) return sendJson(response, { all: [] });
    const chapters = await chaptersIn(folder, book);
    const books = holdsOnlyBooks(await listNotebooks(folder)) ? ["", book] : [book];
    for (const each of books) await watch.follow(`./${scenarioFolder(each)}`);
    sendJson(response, await readScenarios(folder, books, chapters, watch.read));
  },
  "POST /-/scenarios": async ({ request, response, folder }) => {
    const change = asChange(await readJson(request, 4 * SCENARIO_BYTES));
    await inTurn(() => changeScenario(folder, change));
    sendJson(response, {});
  },
};

/** Rejects with an `HttpError` that tells the user why. */
export function changeScenario(folder: Folder, change: ScenarioChange): Promise<void> {
  return carryOut(folder, change).catch((error: NodeJS.ErrnoException) => {
    const cannot = `Cannot change ${scenarioPath((change.before ?? change.after)!)}`;
    if (error instanceof ReadError) throw new HttpError(422, `${cannot}: ${error.message}.`);
    throw error.code
      ? new HttpError(500, `${cannot} (${error.code}): check that its folder may be written to.`)
      : error;
  });
}

async function carryOut(folder: Folder, { before, after }: ScenarioChange): Promise<void> {
  const { book } = (before ?? after)!;
  if (`${book}/` === LIBRARY)
    throw new HttpError(403, "The library has no scenarios: use the cell in a notebook of your own.");
  // Only a real folder is listed as a book, so no link lies on the way to this one.
  if (book !== "") await chaptersIn(folder, book);
  const home = path.join(folder.base, scenarioFolder(book));
  await refuseLink(home, scenarioFolder(book));
  const files = await listScenarioFiles(folder, book);
  const refusal = whyNotNamed(
    { before, after },
    files.map((file) => ({ book, name: nameOfFile(file), text: "" })),
  );
  if (refusal) throw new HttpError(409, refusal);
  const target = after && path.join(home, `${after.name}.txt`);
  if (!before) {
    await mkdir(home, { recursive: true });
    return writeAtomically(target!, after!.text);
  }
  const found = files.find((file) => nameOfFile(file) === before.name);
  if (!found) throw new HttpError(409, `${scenarioPath(before)} is no longer there: save it as a new scenario.`);
  const file = path.join(home, found);
  await refuseLink(file, scenarioPath(before));
  const { text, format } = decodeText(await readFile(file));
  if (text !== before.text)
    throw new HttpError(
      409,
      `${scenarioPath(before)} has changed on disk, and is left as it is: look at it, and try again.`,
    );
  if (!after) return rm(file);
  if (after.text !== text) await writeAtomically(file, encodeText(after.text, format));
  if (after.name !== before.name) await rename(file, target!);
}

async function refuseLink(file: string, name: string): Promise<void> {
  const facts = await lstat(file).catch(() => undefined);
  if (facts && !facts.isFile() && !facts.isDirectory())
    throw new HttpError(
      403,
      `${name} is a symbolic link or a device, and nothing is written through one: put a copy in its place.`,
    );
}

function asChange(body: unknown): ScenarioChange {
  const { before, after } = (body ?? {}) as ScenarioChange;
  const isScenario = (each: Scenario): boolean =>
    [each?.book, each?.name, each?.text].every((field) => typeof field === "string");
  const given = [before, after].filter((each) => each !== undefined);
  if (given.length === 0 || !given.every(isScenario) || given[0].book !== given.at(-1)!.book)
    throw new HttpError(400, "A change gives a scenario of one book before it, after it, or both.");
  if (after && Buffer.byteLength(after.text) > SCENARIO_BYTES)
    throw new HttpError(413, `A scenario is at most ${SCENARIO_BYTES / 1e6} MB: put long lists in a table.`);
  return { before, after };
}
