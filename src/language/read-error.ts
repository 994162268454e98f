/** A file that cannot be read or saved. The message gives the cause and the cure, and leaves out the file's name. */
export class ReadError extends Error {}

export function checkSize(bytes: number, mostBytes: number): void {
  if (bytes > mostBytes) throw new ReadError(`it is larger than the limit of ${mostBytes / 1e6} MB: split it`);
}

/** A file that proves too large only while it is being read. */
export class TooLargeError extends ReadError {}
