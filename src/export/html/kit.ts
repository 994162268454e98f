import { toBase64 } from "../../language/base64.ts";
import { packDensely, UNPACK_DENSE } from "./pack.ts";

/** What every exported file carries besides its notebooks. */
export interface Kit {
  /** The page's code, packed. */
  readonly script: string;
  /** Allows that code and its loader, and no network. */
  readonly policy: string;
  /** With the font inside. */
  readonly styles: string;
  /** The licences of what is bundled. */
  readonly notices: string;
}

export const SCRIPT_ID = "workings-code";

/** Unpacks the page's code and runs it. The policy knows both by their hashes, so nothing else can run. */
export const LOADER = `new Response(new Blob([(${UNPACK_DENSE})(document.getElementById("${SCRIPT_ID}").textContent)]).stream().pipeThrough(new DecompressionStream("gzip"))).text().then(text=>document.body.append(Object.assign(document.createElement("script"),{text})))`;

export async function createKit(code: string, css: string, font: Uint8Array, notices: string): Promise<Kit> {
  const hashes = await Promise.all([LOADER, code].map(hashOf));
  return {
    script: await packDensely(code),
    policy: `default-src 'none'; script-src ${hashes.join(" ")}; style-src 'unsafe-inline'; img-src data:; font-src data:; base-uri 'none'; form-action 'none'`,
    styles: fontFace(`data:font/woff2;base64,${toBase64(font)}`) + css,
    notices,
  };
}

export function fontFace(url: string): string {
  return `@font-face{font-family:"Workings Math";src:url(${url})}`;
}

async function hashOf(code: string): Promise<string> {
  return `'sha256-${toBase64(new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(code))))}'`;
}
