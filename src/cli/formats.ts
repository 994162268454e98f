import type { Scenarios } from "../language/scenario.ts";
import type { View } from "../render/view.ts";

export interface Format {
  readonly mediaType: string;
  /** `name` titles a book that has no index. */
  readonly make: (view: View, name: string, scenarios?: Scenarios) => Promise<string | Uint8Array>;
}

/** By extension. Each loads its own code when it is used. */
export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ["html", { mediaType: "text/html; charset=utf-8", make: makeHtml }],
]);

/** A document for plots to be made in, where there is no browser. */
export async function blankDocument(): Promise<Document> {
  const { parseHTML } = await import("linkedom");
  return parseHTML("<!doctype html><html><body></body></html>").document;
}

async function makeHtml(view: View, name: string, scenarios?: Scenarios): Promise<string> {
  const [{ exportHtml }, { loadKit }] = await Promise.all([import("../export/html/html.ts"), import("./bundles.ts")]);
  return exportHtml(view, name, await loadKit(view.program.sources), await blankDocument(), scenarios);
}
