import type { Program } from "../compile/program.ts";
import type { Frame } from "../compile/value.ts";
import { diagnosticsOf, documentOf, placeOf } from "../engine/report.ts";
import { excerpt } from "../language/position.ts";

const MOST_SHOWN = 100;

/** Writes the errors and warnings to standard error, each with its line underlined. Gives the number of errors. */
export function printDiagnostics(program: Program, frame: Frame): number {
  const all = diagnosticsOf(program, frame);
  for (const diagnostic of all.slice(0, MOST_SHOWN)) {
    const { file, message } = diagnostic;
    const document = documentOf(program, file);
    const heading = `${placeOf(program, diagnostic)}  ${diagnostic.severity === "warning" ? "warning: " : ""}${message}`;
    const place = document && diagnostic.to > 0 ? `\n${excerpt(document, diagnostic).replace(/^/gm, "  ")}` : "";
    console.error(printable(heading + place));
  }
  if (all.length > MOST_SHOWN) console.error(`and ${all.length - MOST_SHOWN} more: run --json lists them all`);
  return all.filter(({ severity }) => severity === "error").length;
}

/** A notebook's text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
}
