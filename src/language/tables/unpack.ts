import { Unzip, UnzipInflate } from "fflate";
import { LIMITS } from "../limits.ts";
import { ReadError, TooLargeError } from "../read-error.ts";

/** Deflate packs at most about 1000 to 1, so one step overshoots the limit by 16 MB or less. */
const STEP = 16_384;
const MOST_PARTS = 10_000;

/** The XML parts of a workbook, by path. Sizes are counted as the data comes, since those declared may be false. */
export function unpack(bytes: Uint8Array): Map<string, Uint8Array> {
  const pieces = new Map<string, Uint8Array[]>();
  let [size, parts] = [0, 0];
  const unzip = new Unzip((file) => {
    if (++parts > MOST_PARTS) throw tooLarge();
    if (!/\.(?:xml|rels)$/.test(file.name)) return;
    const chunks: Uint8Array[] = [];
    pieces.set(file.name, chunks);
    file.ondata = (error, chunk) => {
      if (error) throw error;
      size += chunk.length;
      if (size > LIMITS.tableBytes) throw tooLarge();
      chunks.push(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) unzip.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  return new Map([...pieces].map(([path, chunks]) => [path, join(chunks)]));
}

function tooLarge(): ReadError {
  return new TooLargeError(
    `the workbook unpacks to more than ${LIMITS.tableBytes / 1e6} MB: copy the table into a workbook of its own`,
  );
}

function join(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
