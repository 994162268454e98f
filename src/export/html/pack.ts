import { fromBase64, toBase64 } from "../../language/base64.ts";

const DIGITS = String.fromCharCode(...Array.from({ length: 87 }, (_, index) => 40 + index)).replace(/[<>]/g, "");

/** Gzip, then base 64: a third of the size, and nothing in it can close a `<script>`. */
export async function pack(text: string): Promise<string> {
  return toBase64(await gzip(text));
}

/**
 * Gzip, then base 85, which takes 23 kB less than base 64 for the page's code. The digits run from `(` to `~` without
 * `<` and `>`, and the first sign counts the bytes of padding. `UNPACK_DENSE` reads it.
 */
export async function packDensely(text: string): Promise<string> {
  const bytes = await gzip(text);
  const padded = new Uint8Array(4 * Math.ceil(bytes.length / 4));
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  let packed = String(padded.length - bytes.length);
  for (let at = 0; at < padded.length; at += 4) {
    for (let place = 4; place >= 0; place--) packed += DIGITS[Math.floor(words.getUint32(at) / 85 ** place) % 85];
  }
  return packed;
}

/** The text of a function from that text to its gzipped bytes. */
export const UNPACK_DENSE = `t=>{const d=new DataView(new ArrayBuffer((t.length-1)/5*4));for(let i=1,v=0;i<t.length;i++){const c=t.charCodeAt(i);v=v*85+c-40-(c>60)-(c>62);if(i%5==0)d.setUint32(i/5*4-4,v),v=0}return d.buffer.slice(0,d.byteLength-t[0])}`;

export function unpack(packed: string): Promise<string> {
  return new Response(new Blob([fromBase64(packed)]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

async function gzip(text: string): Promise<Uint8Array> {
  const zipped = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(zipped).arrayBuffer());
}
