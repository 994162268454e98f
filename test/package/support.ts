import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { onTestFinished } from "vitest";
import { open } from "../browser/support.ts";
import { PACKAGE } from "../support.ts";

export const ELEMENT = path.join(PACKAGE, "dist/embedded/workings-notebook.js");

/** The fenced examples of docs/embedding.md in one language. */
export function examples(language) {
  const manual = readFileSync(path.join(PACKAGE, "docs/embedding.md"), "utf8");
  return [...manual.matchAll(/^(`{3,})(\w+)\n([^]*?)^\1$/gm)]
    .filter((found) => found[2] === language)
    .map((found) => found[3]);
}

/**
 * Opens `body` as the page of a static site on loopback, which also holds the element's script. A file is its
 * content, or a function that answers. The site names no character set, as many do not.
 */
export async function openSite(body, files = {}, options = {}) {
  const all = {
    "": `<!doctype html><html lang="en"><title>Host</title><link rel="icon" href="data:,">${body}`,
    "workings-notebook.js": readFileSync(ELEMENT),
    ...files,
  };
  const asked = [];
  const server = createServer((request, response) => {
    const name = decodeURIComponent(new URL(request.url, "http://localhost").pathname.slice(1));
    asked.push(name);
    if (!Object.hasOwn(all, name)) return response.writeHead(404).end();
    if (typeof all[name] === "function") return all[name](response);
    const type = name === "" ? "text/html" : name.endsWith(".js") ? "text/javascript" : "application/octet-stream";
    response.writeHead(200, { "Content-Type": type }).end(all[name]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { ...(await open(url, { ready: "workings-notebook .inset", ...options })), url, asked };
}
