/** A file that cannot be read or saved. The message gives the cause and the cure, and leaves out the file's name. */
export class ReadError extends Error {}
