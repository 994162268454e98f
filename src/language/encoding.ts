import { codePageBytes, decodeCodePage, guessCodePage } from "./code-page.ts";
import { findLineEndings, restoreLineEndings, unifyLineEndings, type LineEndings } from "./line-endings.ts";
import { ReadError } from "./read-error.ts";

/** How a file was saved, as plain JSON. */
export interface TextFormat extends LineEndings {
  /** `utf-8`, `utf-16le`, `utf-16be`, `windows-1251`, `windows-1252`, or another code page that was asked for. */
  readonly encoding: string;
  /** Whether the file starts with a byte-order mark. */
  readonly mark: boolean;
}

const MARKS = { "utf-8": "\xef\xbb\xbf", "utf-16le": "\xff\xfe", "utf-16be": "\xfe\xff" };

/** How much of a file its code page is told by. */
const SAMPLE_BYTES = 10_000_000;

const SIGNATURES = {
  "PK\x03\x04": "a zip archive, such as a Word or Excel file",
  "\xd0\xcf\x11\xe0": "an old Word or Excel file",
  "%PDF-": "a PDF document",
  "\x89PNG": "a picture",
  "\xff\xd8\xff": "a picture",
  "\x1f\x8b": "a gzip archive",
};

/** The text has `\n` for every line ending. A byte-order mark overrules `encoding`. */
export function decodeText(bytes: Uint8Array, encoding?: string): { text: string; format: TextFormat } {
  const kind = Object.entries(SIGNATURES).find(([signature]) => startsWith(bytes, signature))?.[1];
  if (kind) throw new ReadError(`this is ${kind}, not text: save its contents as plain text in UTF-8`);
  const asked = encoding === undefined ? undefined : standardName(encoding, bytes);
  const [marked, mark = ""] = Object.entries(MARKS).find(([, mark]) => startsWith(bytes, mark)) ?? [];
  const body = bytes.subarray(mark.length);
  const name = marked ?? asked ?? guessEncoding(body);
  const text = name.startsWith("utf-") ? decodeUnicode(body, name) : decodeCodePage(body, name);
  if (isBinary(text)) throw notText();
  return { text: unifyLineEndings(text), format: { encoding: name, mark: mark !== "", ...findLineEndings(text) } };
}

export function encodeText(text: string, format: TextFormat): Uint8Array {
  const { encoding } = format;
  const whole = (format.mark ? "\ufeff" : "") + restoreLineEndings(text, format);
  const broken = whole.search(/\p{Surrogate}/u);
  if (broken >= 0) throw new ReadError(`line ${lineAt(whole, broken)} has half of a character: type it again`);
  if (encoding === "utf-8") return new TextEncoder().encode(whole);
  if (encoding.startsWith("utf-16")) {
    const view = new DataView(new ArrayBuffer(2 * whole.length));
    for (let at = 0; at < whole.length; at++) view.setUint16(2 * at, whole.charCodeAt(at), encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  }
  const table = codePageBytes(encoding);
  return new Uint8Array(whole.length).map((_, at) => {
    const byte = table.get(whole[at]);
    if (byte !== undefined) return byte;
    const [character] = whole.slice(at, at + 2);
    throw new ReadError(
      `line ${lineAt(whole, at)} has "${character}", which ${encoding} cannot hold: remove it, or save the file as UTF-8`,
    );
  });
}

/** Each character of `signature` stands for one byte. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}

function standardName(label: string, bytes: Uint8Array): string {
  const spelt = label.toLowerCase().replace(/^(?:windows|win|cp)?[- ]?(125\d)$/, "windows-$1");
  if (/^utf-?16$/.test(spelt)) return byteOrder(bytes);
  try {
    return new TextDecoder(spelt.replace(/^utf-?16-?/, "utf-16")).encoding;
  } catch {
    throw new ReadError(`unknown encoding "${label}": write "utf-8", "utf-16", "windows-1251" or "windows-1252"`);
  }
}

function guessEncoding(bytes: Uint8Array): string {
  if (bytes.includes(0)) {
    const encoding = byteOrder(bytes);
    const sample = new TextDecoder(encoding).decode(bytes.subarray(0, 4096));
    // Any text has spaces, digits or line endings; other data read two bytes at a time has next to none.
    if (bytes.length % 2 || sample.replace(/[^\t-\r -~]/g, "").length < sample.length / 20) throw notText();
    return encoding;
  }
  if (isUtf8(bytes)) return "utf-8";
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 100);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const text = new TextDecoder().decode(sample);
  if (isBinary(text)) throw notText();
  let balance = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 127) balance += text[at] === "\ufffd" ? -1 : 1;
  // UTF-8 with a few bad bytes is damaged, and a code page would garble all the rest of it.
  return balance > 0 ? "utf-8" : guessCodePage(sample);
}

/** The zero byte of an ASCII character comes second in little-endian order. */
function byteOrder(bytes: Uint8Array): string {
  const lead = bytes.subarray(0, 4096).reduce((sum, byte, at) => (byte ? sum : sum + (at % 2 ? 1 : -1)), 0);
  return lead >= 0 ? "utf-16le" : "utf-16be";
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeUnicode(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    if (isBinary(text)) throw notText();
    throw new ReadError(
      `line ${lineAt(text, text.indexOf("\ufffd"))} is not valid ${encoding.toUpperCase()}: ` +
        `the file is damaged or in another encoding. Correct that line, and save the file as UTF-8`,
    );
  }
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[^\P{Cc}\t-\r\x7f-\x9f]/gu)?.length ?? 0;
  return text.includes("\0") || controls > 2 + sample.length / 50;
}

function notText(): ReadError {
  return new ReadError("this is a binary file, not text: save its contents as plain text in UTF-8");
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) line++;
  return line;
}
