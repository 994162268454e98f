import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import path from "node:path";
import { onTestFinished } from "vitest";
import { openFolder } from "../../src/cli/folder.ts";
import { startServer } from "../../src/cli/server/server.ts";

/** Starts a server on loopback until the test ends. Whatever the headers say, every request goes to it alone. */
export async function start(given, root) {
  const { url, close } = await startServer(await openFolder(given, root), { port: 0 });
  onTestFinished(close);
  const { port } = new URL(url);
  const ask = (address, { body, headers } = {}) =>
    new Promise((resolve, reject) => {
      const all = { ...(body !== undefined && { "content-type": "application/json" }), ...headers };
      const method = body === undefined ? "GET" : "POST";
      request({ host: "127.0.0.1", port, path: address, method, headers: all, agent: false }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, text });
      })
        .on("error", reject)
        .end(typeof body === "object" ? JSON.stringify(body) : body);
    });
  const folder = JSON.parse((await ask("/-/folder")).text).id;
  const post = (address, body, headers) => ask(address, { body: { folder, ...body }, headers });
  return { port, ask, post, save: (path, base, text) => post("/-/save", { files: [{ path, base, text }] }) };
}

/** The text of every plain file below a folder. */
export function contents(folder) {
  return Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isFile()) return [[entry.name, readFileSync(file, "utf8")]];
      return entry.isDirectory()
        ? Object.entries(contents(file)).map(([name, text]) => [`${entry.name}/${name}`, text])
        : [];
    }),
  );
}
