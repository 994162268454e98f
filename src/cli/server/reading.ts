import { readFile } from "node:fs/promises";
import path from "node:path";
import { fontFace } from "../../export/html/kit.ts";
import { gather } from "../../language/gather.ts";
import { h, toHtml } from "../../render/markup.ts";
import { DIST } from "../bundles.ts";
import { HttpError, send, sendJson, type Exchange, type Routes } from "./http.ts";
import { chaptersIn, readShelf } from "./shelf.ts";

const MEDIA_TYPES: Readonly<Record<string, string>> = { js: "text/javascript", css: "text/css", woff2: "font/woff2" };

/** The page, and the notebooks that it shows. */
export const READING: Routes = {
  "GET /": ({ response, settings }) => {
    const head = h(
      "head",
      {},
      h("meta", { charset: "utf-8" }),
      h("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
      h("meta", { name: "settings", content: JSON.stringify(settings) }),
      h("title", {}, "Workings"),
      h("link", { rel: "icon", href: "data:," }),
      h("style", {}, { html: fontFace("/-/fonts/math.woff2") }),
      h("link", { rel: "stylesheet", href: "/-/served/page.css" }),
      h("script", { type: "module", src: "/-/served/page.js" }),
    );
    const body = h(
      "body",
      {},
      h("noscript", {}, "This page needs scripts. A file from workings export reads without them."),
    );
    send(response, "text/html; charset=utf-8", `<!doctype html>${toHtml(h("html", { lang: "en" }, head, body))}`);
  },
  "GET /-/shelf": async ({ response, folder, watch }) => sendJson(response, await readShelf(folder, watch.read)),
  "GET /-/sources": async ({ response, url, folder, watch }) =>
    sendJson(response, await gather(await chaptersIn(folder, url.searchParams.get("book") ?? ""), watch.read)),
  "GET /-/events": ({ response, watch }) => {
    response.writeHead(200, { "Content-Type": "text/event-stream" }).write("retry: 1000\n\n");
    response.on(
      "close",
      watch.subscribe(() => response.write("data: changed\n\n")),
    );
  },
};

/** A file of the page's own bundle. No file of the user's is ever served as it is. */
export async function sendAsset({ response, url }: Exchange): Promise<void> {
  const [, name, extension] = /^\/-\/((?:served|fonts)\/[\w-]+\.(js|css|woff2))$/.exec(url.pathname) ?? [];
  const content = name && (await readFile(path.join(DIST, name)).catch(() => undefined));
  if (!content) throw new HttpError(404, "There is no such page: the notebooks are at /.");
  send(response, MEDIA_TYPES[extension], content);
}
