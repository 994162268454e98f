/** A command that cannot be carried out as it was given. It is shown as one line, and exits with 2. */
export class UsageError extends Error {}

export function wholeNumber(option: string, text: string, least: number, most: number): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new UsageError(`${option} ${text}: give a whole number from ${least} to ${most}`);
}

/** The command that opens a path in the browser, as it is typed in a shell. */
export function serveCommand(path: string): string {
  return `workings serve ${/\s/.test(path) ? `"${path}"` : path}`;
}
