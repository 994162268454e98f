import { toSettings } from "../../engine/inputs.ts";
import type { Scenarios } from "../../language/scenario.ts";
import { describeBook } from "../../render/book.ts";
import { h, toHtml } from "../../render/markup.ts";
import { chaptersOf } from "../../render/outline.ts";
import type { View } from "../../render/view.ts";
import { saveTaste } from "../taste.ts";
import { LOADER, SCRIPT_ID, type Kit } from "./kit.ts";
import { pack } from "./pack.ts";
import { PAYLOAD_ID, type Payload } from "./payload.ts";
import { renderStill } from "./still.ts";

/** One file that reads with scripts off, and is live with them on. `name` titles a book that has no index. */
export async function exportHtml(
  view: View,
  name: string,
  kit: Kit,
  document: Document,
  scenarios?: Scenarios,
): Promise<string> {
  const { program, inputs } = view;
  const chapters = chaptersOf(program);
  const asked = new Set(chapters);
  const imports = program.notebooks.filter((each) => !asked.has(each)).map(({ path }) => path);
  const book = { ...describeBook("", name, chapters), imports };
  const payload: Payload = {
    book,
    sources: program.sources,
    settings: toSettings(inputs),
    taste: saveTaste(view.taste),
    scenarios,
  };
  const page = h(
    "html",
    { lang: "en" },
    h(
      "head",
      {},
      h("meta", { charset: "utf-8" }),
      h("meta", { "http-equiv": "Content-Security-Policy", content: kit.policy }),
      h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
      h("meta", { name: "generator", content: "Workings" }),
      h("link", { rel: "icon", href: "data:," }),
      h("title", {}, book.title),
      h("style", { id: "workings-styles" }, { html: kit.styles }),
    ),
    h(
      "body",
      {},
      renderStill(view, document),
      h(
        "footer",
        { class: "licences" },
        h("details", {}, h("summary", {}, "Made with Workings. Licences"), h("pre", {}, kit.notices)),
      ),
      h("script", { id: PAYLOAD_ID, type: "application/gzip" }, await pack(JSON.stringify(payload))),
      h("script", { id: SCRIPT_ID, type: "application/gzip" }, kit.script),
      h("script", {}, { html: LOADER }),
    ),
  );
  return `<!doctype html>\n${toHtml(page)}\n`;
}
