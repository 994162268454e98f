import type { IncomingMessage } from "node:http";
import { HttpError } from "./http.ts";

const OWN_NAMES = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

/** Any web page can send requests to loopback, or point its own host name at it. Only our own page gets an answer. */
export function guard({ headers, method, url }: IncomingMessage): void {
  const { host = "", origin } = headers;
  if (!OWN_NAMES.test(host)) throw new HttpError(403, "This server answers only at 127.0.0.1 or localhost.");
  const site = headers["sec-fetch-site"];
  const followsLink = method === "GET" && url === "/" && headers["sec-fetch-mode"] === "navigate";
  const foreign =
    (origin !== undefined && origin !== `http://${host}`) ||
    (site !== undefined && site !== "same-origin" && site !== "none");
  if (foreign && !followsLink) throw new HttpError(403, "This server refuses requests from other sites.");
  // A form on another site cannot send this type, and a script there must first ask, which we never grant.
  if (method !== "GET" && !headers["content-type"]?.startsWith("application/json")) {
    throw new HttpError(415, "A change is sent as application/json.");
  }
}
