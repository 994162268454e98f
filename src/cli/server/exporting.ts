import path from "node:path";
import { compile } from "../../compile/compile.ts";
import { fromSettings } from "../../engine/inputs.ts";
import { SYSTEM_NAMES } from "../../export/facts.ts";
import type { Order } from "../../export/order.ts";
import { restoreTaste } from "../../export/taste.ts";
import { gather, type ReadFile } from "../../language/gather.ts";
import { stillView, type Taste } from "../../render/view.ts";
import { FORMATS } from "../formats.ts";
import { HttpError, readJson, send, type Routes } from "./http.ts";

const MOST_BYTES = 50e6;

/** A document of what the page shows. Nothing is written to the folder: the browser saves the answer. */
export const EXPORTING: Routes = {
  "POST /-/export": async ({ request, response, folder, watch }) => {
    const order = readOrder(await readJson(request, MOST_BYTES));
    const format = FORMATS.get(order.format);
    if (!format) throw new HttpError(400, `Choose one of these formats: ${[...FORMATS.keys()].join(", ")}.`);
    const read: ReadFile = async (name, mostBytes) =>
      Object.hasOwn(order.texts, name) ? Buffer.from(order.texts[name]) : watch.read(name, mostBytes);
    const program = compile(await gather(order.entries, read));
    const { inputs, faults } = fromSettings(program, order.settings);
    if (faults.length) throw new HttpError(400, `These inputs cannot be applied: ${faults.join("; ")}.`);
    const warnings: string[] = [];
    const view = stillView(program, inputs, readTaste(order));
    const content = await format.make(view, order.name || path.basename(folder.base), {
      scenarios: order.scenarios,
      warn: (text) => warnings.push(text),
    });
    response.setHeader("Workings-Warning", encodeURIComponent(warnings.join(" ")));
    send(response, format.mediaType, content);
  },
};

function readOrder(body: unknown): Order {
  const { format, name, entries, texts, settings, taste, scenarios } = Object(body);
  const allText = (value: unknown): boolean =>
    typeof value === "object" && value !== null && Object.values(value).every((each) => typeof each === "string");
  if (![[format, name], entries, texts, settings].every(allText) || !Array.isArray(entries) || entries.length === 0)
    throw new HttpError(400, "This is not a request for a document: reload the page, and try again.");
  return {
    format,
    name,
    entries,
    texts,
    settings,
    taste: Object(taste),
    scenarios: Array.isArray(scenarios?.all) ? scenarios : undefined,
  };
}

function readTaste({ taste }: Order): Taste {
  const unknown = new HttpError(400, "These units are not known: choose others under Units, and try again.");
  if (taste.system !== undefined && !Object.hasOwn(SYSTEM_NAMES, taste.system)) throw unknown;
  try {
    return restoreTaste(taste);
  } catch {
    throw unknown;
  }
}
