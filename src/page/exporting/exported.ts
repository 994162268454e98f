import { exportHtml } from "../../export/html/html.ts";
import { SCRIPT_ID, type Kit } from "../../export/html/kit.ts";
import { download } from "../download.ts";
import { exportPanel } from "./panel.ts";
import { PRINT } from "./print.ts";
import { viewOf, type Outlet } from "./selection.ts";

const COPY: Outlet = {
  title: "Save a copy with these inputs",
  help: "An HTML file like this one, which opens at the present values.",
  async make(selection, { host }) {
    const page = await exportHtml(viewOf(selection), selection.name, ownKit(), document, selection.scenarios);
    download(`${selection.stem}.html`, page, "text/html");
    host.scenarios.kept?.(selection.scenarios.all);
    return `Made ${selection.stem}.html.`;
  },
};

export const OWN_EXPORT = exportPanel(
  [PRINT, COPY],
  "For Word or Excel, save the source below and run workings export on it.",
);

/** What this file carries is what its copy needs. */
function ownKit(): Kit {
  const text = (selector: string): string => document.querySelector(selector)!.textContent;
  return {
    script: text(`#${SCRIPT_ID}`),
    policy: document.querySelector<HTMLMetaElement>("meta[http-equiv]")!.content,
    styles: text("#workings-styles"),
    notices: text(".licences pre"),
  };
}
