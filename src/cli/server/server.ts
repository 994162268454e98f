import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import type { Settings } from "../../engine/inputs.ts";
import type { Folder } from "../folder.ts";
import { UsageError } from "../usage.ts";
import { EDITING } from "./editing.ts";
import { EXPORTING } from "./exporting.ts";
import { guard } from "./guard.ts";
import { HttpError, send, type Routes } from "./http.ts";
import { READING, sendAsset } from "./reading.ts";
import { SCENARIOS } from "./scenarios.ts";
import { watchFolder } from "./watch.ts";

const ROUTES: Routes = { ...READING, ...EDITING, ...SCENARIOS, ...EXPORTING };

const USUAL_PORT = 4310;

const HEADERS = new Map(
  Object.entries({
    "Content-Security-Policy":
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
  }),
);

export interface Serving {
  readonly url: string;
  readonly close: () => Promise<void>;
}

/** Listens on loopback. With no port it takes the usual one, or any if that is busy. */
export async function startServer(
  folder: Folder,
  { port, settings = {} }: { port?: number; settings?: Settings } = {},
): Promise<Serving> {
  const watch = watchFolder(folder);
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    response.setHeaders(HEADERS);
    try {
      guard(request);
      if (!URL.canParse(request.url ?? "", "http://localhost"))
        throw new HttpError(400, "This address cannot be read.");
      const url = new URL(request.url ?? "", "http://localhost");
      await (ROUTES[`${request.method} ${url.pathname}`] ?? sendAsset)({
        request,
        response,
        url,
        folder,
        settings,
        watch,
      });
    } catch (error) {
      const status = error instanceof HttpError ? error.status : error instanceof UsageError ? 400 : 500;
      if (response.headersSent) response.end();
      else send(response, "text/plain; charset=utf-8", error instanceof Error ? error.message : String(error), status);
    }
  };
  const server = createServer((request, response) => void answer(request, response));
  await listen(server, port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(server, 0);
    throw new UsageError(`cannot listen on port ${port} (${error.code}): choose another with --port`);
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
}
