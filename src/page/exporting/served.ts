import type { Order } from "../../export/order.ts";
import { saveTaste } from "../../export/taste.ts";
import { download } from "../download.ts";
import { postJson } from "../hosts/request.ts";
import { exportPanel } from "./panel.ts";
import { PRINT } from "./print.ts";
import type { Outlet } from "./selection.ts";

export const SERVED_EXPORT = exportPanel(
  [
    throughServer("pdf", "PDF", "With a title block, contents, page numbers and the summary of checks."),
    throughServer("docx", "Word", "With equations that can be edited."),
    throughServer("xlsx", "Excel", "Inputs, and live formulas that refer to them."),
    throughServer("html", "HTML", "One interactive file that works offline."),
    PRINT,
  ],
  "Edits that are not yet saved are included.",
);

function throughServer(format: string, title: string, help: string): Outlet {
  const make: Outlet["make"] = async ({ program: { sources }, settings, taste, scenarios, name, stem }) => {
    const texts = Object.entries(sources.files).flatMap(([path, source]) =>
      source.kind === "notebook" ? [[path, source.document.text]] : [],
    );
    const order: Order = {
      format,
      name,
      entries: sources.entries,
      texts: Object.fromEntries(texts),
      settings,
      scenarios,
      taste: saveTaste(taste),
    };
    const response = await postJson("/-/export", order);
    download(`${stem}.${format}`, await response.blob());
    const warning = decodeURIComponent(response.headers.get("Workings-Warning") ?? "");
    return `Made ${stem}.${format}${warning && `, but ${warning}`}.`;
  };
  return { title, help, make };
}
