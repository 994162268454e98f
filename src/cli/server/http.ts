import type { IncomingMessage, ServerResponse } from "node:http";
import type { Settings } from "../../engine/inputs.ts";
import type { Folder } from "../folder.ts";
import type { Watch } from "./watch.ts";

/** One request, with what the server knows. */
export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly url: URL;
  readonly folder: Folder;
  /** From `--set` and `--scenario`. */
  readonly settings: Settings;
  readonly watch: Watch;
}

/** By method and path: `GET /-/shelf`. */
export type Routes = Readonly<Record<string, (exchange: Exchange) => Promise<void> | void>>;

/** A request that is refused. The page shows the message. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function send(response: ServerResponse, mediaType: string, body: string | Uint8Array, status = 200): void {
  response.writeHead(status, { "Content-Type": mediaType }).end(body);
}

export function sendJson(response: ServerResponse, value: unknown, status = 200): void {
  send(response, "application/json", JSON.stringify(value), status);
}

export async function readJson(request: IncomingMessage, mostBytes: number): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    if ((size += chunk.length) <= mostBytes) chunks.push(chunk);
  }
  if (size > mostBytes) throw new HttpError(413, `The request is larger than ${mostBytes / 1e6} MB.`);
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new HttpError(400, "The request is not JSON.");
  }
}
