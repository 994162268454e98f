import { createHash } from "node:crypto";
import type { Need } from "../../language/collect.ts";
import { readSource } from "../../language/gather.ts";
import { LIMITS } from "../../language/limits.ts";
import type { Revision, Saved, Served } from "../../language/saving.ts";
import type { Folder } from "../folder.ts";
import { HttpError, readJson, sendJson, type Exchange, type Routes } from "./http.ts";
import { carryScenarios } from "./renaming.ts";
import { saveCopy, saveNotebooks } from "./saving.ts";
import { inTurn } from "./writable.ts";

/** A notebook travels twice, as it was and as it is, and JSON makes each longer. */
const MOST_BYTES = 6 * LIMITS.fileBytes;

/** What the editor asks of the server. */
export const EDITING: Routes = {
  "GET /-/folder": ({ response, folder }) => sendJson(response, describe(folder)),
  "GET /-/source": async ({ response, url, watch }) => sendJson(response, await readSource(needOf(url), watch.read)),
  "POST /-/save": async (exchange) => {
    const { files, asUtf8 } = await readChange(exchange);
    if (!Array.isArray(files) || !files.every(isRevision))
      throw malformed("files, each with a path, a base and a text");
    const { folder, response } = exchange;
    const news = await inTurn(() => carryScenarios(folder, files, () => saveNotebooks(folder, files, asUtf8 === true)));
    sendJson(response, { news } satisfies Saved);
  },
  "POST /-/copy": async (exchange) => {
    const { path, side, text } = await readChange(exchange);
    if (typeof path !== "string" || typeof text !== "string" || (side !== "mine" && side !== "disk"))
      throw malformed("a path, a text and a side");
    sendJson(exchange.response, await inTurn(() => saveCopy(exchange.folder, path, side, text)));
  },
};

function describe({ base, file }: Folder): Served {
  return { id: createHash("sha256").update(base).digest("hex").slice(0, 16), file };
}

function needOf({ searchParams }: URL): Need {
  const { kind, path, ...options } = Object.fromEntries(searchParams);
  if (path === undefined || (kind !== "notebook" && kind !== "table" && kind !== "picture"))
    throw malformed("a kind and a path");
  return { kind, path, options };
}

async function readChange({ request, folder }: Exchange): Promise<Record<string, unknown>> {
  const change: Record<string, unknown> = Object(await readJson(request, MOST_BYTES));
  if (change.folder === describe(folder).id) return change;
  throw new HttpError(410, "Another folder is served at this address now: serve the earlier one again to save to it.");
}

function isRevision(given: unknown): given is Revision {
  const { path, base, text, renamed = [] } = Object(given);
  return (
    Array.isArray(renamed) &&
    [path, text, base === null ? "" : base, ...renamed.flatMap((each) => [each?.from, each?.to])].every(
      (each) => typeof each === "string",
    )
  );
}

function malformed(wanted: string): HttpError {
  return new HttpError(400, `The request needs ${wanted}.`);
}
