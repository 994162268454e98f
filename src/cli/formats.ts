import type { Scenarios } from "../language/scenario.ts";
import type { View } from "../render/view.ts";

export interface Format {
  readonly mediaType: string;
  /** `name` titles a book that has no index. */
  readonly make: (view: View, name: string, extras: Extras) => Promise<string | Uint8Array>;
}

export interface Extras {
  readonly scenarios?: Scenarios;
  /** Is told what a document lacks although it was made. */
  readonly warn: (message: string) => void;
}

const OFFICE = "application/vnd.openxmlformats-officedocument";

/** By extension. Each loads its own code when it is used. */
export const FORMATS: ReadonlyMap<string, Format> = new Map([
  ["html", { mediaType: "text/html; charset=utf-8", make: makeHtml }],
  ["pdf", { mediaType: "application/pdf", make: makePdf }],
  ["docx", { mediaType: `${OFFICE}.wordprocessingml.document`, make: makeWord }],
  ["xlsx", { mediaType: `${OFFICE}.spreadsheetml.sheet`, make: makeExcel }],
]);

/** A document for plots to be made in, where there is no browser. */
export async function blankDocument(): Promise<Document> {
  const { parseHTML } = await import("linkedom");
  return parseHTML("<!doctype html><html><body></body></html>").document;
}

async function makeHtml(view: View, name: string, { scenarios }: Extras): Promise<string> {
  const [{ exportHtml }, { loadKit }] = await Promise.all([import("../export/html/html.ts"), import("./bundles.ts")]);
  return exportHtml(view, name, await loadKit(view.program), await blankDocument(), scenarios);
}

async function makePdf(view: View, name: string): Promise<Uint8Array> {
  const [{ reportHtml }, { loadKit }, { printToPdf }] = await Promise.all([
    import("../export/pdf/report.ts"),
    import("./bundles.ts"),
    import("./pdf.ts"),
  ]);
  const { styles } = await loadKit(view.program);
  return printToPdf(reportHtml(view, name, styles, await blankDocument()));
}

async function makeWord(view: View, name: string, { warn }: Extras): Promise<Uint8Array> {
  const [{ exportWord }, { rasterise }] = await Promise.all([import("../export/word/word.ts"), import("./raster.ts")]);
  return exportWord(view, name, await blankDocument(), (drawings) => rasterise(drawings, warn));
}

async function makeExcel(view: View, name: string): Promise<Uint8Array> {
  return (await import("../export/excel/excel.ts")).exportExcel(view, name);
}
