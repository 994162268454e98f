import { gather, type ReadFile } from "../../language/gather.ts";
import { LIMITS } from "../../language/limits.ts";
import { checkSize, ReadError } from "../../language/read-error.ts";
import { LIBRARY, safelyDecoded, type Sources } from "../../language/sources.ts";
import { nearest } from "../../units/nearest.ts";

const CELLS = new Map(
  Object.entries(
    import.meta.glob<string>("../../../cells/*.md", { query: "?raw", import: "default", eager: true }),
  ).map(([path, text]) => [path.slice(path.lastIndexOf("/") + 1, -".md".length), text]),
);

/** The name of a notebook that stands inside its element. */
const INLINE = "inline.md";

/** The notebook at an address, and what it names in its own folder. It alone may be redirected, as a CDN does. */
export async function gatherAddress(src: string): Promise<Sources> {
  const response = await request(src, "follow");
  const address = new URL(response.url);
  const name = safelyDecoded(address.pathname.split("/").at(-1)!);
  const bytes = await readBody(response, LIMITS.fileBytes);
  return gatherFrom(/^[^/\\]+\.md$/i.test(name) ? name : INLINE, bytes, address.href);
}

/** A notebook's text, and what it names in the page's folder. */
export function gatherText(text: string): Promise<Sources> {
  return gatherFrom(INLINE, new TextEncoder().encode(text), document.baseURI);
}

async function gatherFrom(entry: string, bytes: Uint8Array, base: string): Promise<Sources> {
  const read: ReadFile = async (path, mostBytes) => {
    if (path === entry) return (checkSize(bytes.length, mostBytes), bytes);
    if (path.startsWith(LIBRARY)) return readCell(path.slice(LIBRARY.length, -".md".length));
    return readBody(await request(addressOf(path, base), "manual"), mostBytes);
  };
  const sources = await gather([entry], read);
  const own = sources.files[entry];
  if (own.kind === "unreadable") throw new ReadError(own.reason);
  return sources;
}

function readCell(name: string): Uint8Array {
  if (CELLS.has(name)) return new TextEncoder().encode(CELLS.get(name));
  const near = nearest(name, [...CELLS.keys()]);
  throw new ReadError(
    `the library has no such cell: ${near ? `did you mean ${near}?` : 'for a notebook of your own, write "./name.md"'}`,
  );
}

/** Each part is escaped, so that `%2e%2e`, `?` and `#` are only letters of a name. */
function addressOf(path: string, base: string): string {
  const parts = path.split("/");
  if (parts[0] === "" || parts[0].includes(":") || parts.includes(".."))
    throw new ReadError("it is outside the notebook's folder: move it there");
  if (!/^(?:https?|file):/.test(base)) throw new ReadError("this notebook has no folder: serve it from a web server");
  return new URL(parts.map(encodeURIComponent).join("/"), base).href;
}

async function request(address: string, redirect: RequestRedirect): Promise<Response> {
  const response = await fetch(address, { redirect, cache: "no-cache" }).catch(() => {
    throw new ReadError(
      location.protocol === "file:"
        ? "a page opened from disk may not read files: put it on a web server, or write the Markdown inside the element"
        : "the request failed: check the address and the connection, and that another site allows it by CORS",
    );
  });
  if (response.type === "opaqueredirect")
    throw new ReadError("the server redirects it, perhaps out of the notebook's folder: put the file itself there");
  if (!response.ok) throw new ReadError(`the server answers ${response.status}: check the path`);
  return response;
}

async function readBody({ body }: Response, mostBytes: number): Promise<Uint8Array> {
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      checkSize(size, mostBytes);
      output.enqueue(chunk);
    },
  });
  const buffer = await new Response(body?.pipeThrough(limited)).arrayBuffer().catch(() => {
    checkSize(size, mostBytes);
    throw new ReadError("the connection broke off: load the page again");
  });
  const bytes = new Uint8Array(buffer);
  // The server of a single-page application answers every unknown path with that page.
  if (/^\s*<(?:!doctype html|html)/i.test(new TextDecoder().decode(bytes.subarray(0, 200))))
    throw new ReadError("the server sends a web page in its place: check the path");
  return bytes;
}
